using System.Reflection;
using System.Runtime.Versioning;
using SchemaGen.Parsing;

namespace SchemaGen.NetStandard.Tests;

public class BuildTests
{
    [Fact]
    public void The_library_under_test_is_the_netstandard_build() =>
        Assert.Equal(".NETStandard,Version=v2.0", typeof(Utf8XmlReader).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName);
}
