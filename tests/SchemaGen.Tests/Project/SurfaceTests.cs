using System.ComponentModel;
using System.Reflection;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Project;

public class SurfaceTests
{
    private static readonly Type[] Visible =
        [.. typeof(DomNode).Assembly.GetExportedTypes().Where(type => type.GetCustomAttribute<EditorBrowsableAttribute>()?.State != EditorBrowsableState.Never)];

    private static readonly MethodInfo[] Readers =
        [.. Visible.SelectMany(type => type.GetMethods()).Where(method => method.Name is "Load" or "Parse")];

    [Fact]
    public void Every_Load_and_Parse_has_a_Try_twin() => AssertTwins(Readers, name => "Try" + name);

    [Fact]
    public void Every_Load_of_a_stream_has_an_async_twin() => AssertTwins([.. Readers.Where(method => InputOf(method) == typeof(Stream))], name => name + "Async");

    [Fact]
    public void No_public_name_is_also_one_of_System_Xml()
    {
        Type[] framework = [.. typeof(System.Xml.XmlReader).Assembly.GetExportedTypes(), .. typeof(System.Xml.Linq.XElement).Assembly.GetExportedTypes()];

        // System.Xml's XPathItem is in System.Xml.XPath, which a user of XPathQuery has no need to import.
        var names = Visible.Select(type => type.Name).Except(["XPathItem"]);

        Repository.AssertNone(names.Intersect(framework.Select(type => type.Name)));
    }

    private static Type InputOf(MethodInfo method) => method.GetParameters()[0].ParameterType;

    private static void AssertTwins(MethodInfo[] methods, Func<string, string> nameOfTwin)
    {
        Assert.NotEmpty(methods);
        Repository.AssertNone(
            from method in methods
            where !method.DeclaringType.GetMethods().Any(twin => twin.Name == nameOfTwin(method.Name) && InputOf(twin) == InputOf(method))
            select $"{method.DeclaringType}: {method}");
    }
}
