using System.Reflection;
using System.Text.RegularExpressions;
using SchemaGen.Diagnostics;

namespace SchemaGen.Tests.Project;

/// <summary>The library's kinds of fault are all that it, the generator, the analyzers and the tool can report.</summary>
public class CodeTests
{
    private static readonly FaultKind[] Kinds =
    [
        .. typeof(FaultKind).Assembly.GetTypes()
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(FaultKind))
            .Select(field => (FaultKind)field.GetValue(null)),
    ];

    [Fact]
    public void Each_kind_of_fault_has_a_code_of_its_own()
    {
        Assert.Distinct(Kinds.Select(kind => kind.Code));
        Assert.All(Kinds, kind => Assert.Matches("^SG[1-7][0-9]{3}$", kind.Code));
    }

    [Fact]
    public void The_diagnostics_page_gives_the_meaning_and_a_remedy_of_every_code()
    {
        var listed = Regex.Matches(Repository.Read("docs/diagnostics.md").Text, @"(?m)^\| (SG\d+ \| [^|]+) \| [^|]+ \|$").Select(row => row.Groups[1].Value).ToList();
        var known = Kinds.Select(kind => $"{kind.Code} | {kind.Title}").ToList();

        Repository.AssertNone([.. known.Except(listed).Select(row => "add: " + row), .. listed.Except(known).Select(row => "remove: " + row)]);
    }

    [Theory]
    [InlineData("src", "*.cs")]
    [InlineData("generators", "*.cs")]
    [InlineData("docs", "*.md")]
    public void No_other_code_is_named(string folder, string pattern) => Repository.AssertNone(
        from file in Repository.Files(folder, pattern)
        from code in Regex.Matches(file.Text, @"\bSG[0-9]{4}\b")
        where !Kinds.Any(kind => kind.Code == code.Value)
        select $"{file.Path}: {code.Value}");
}
