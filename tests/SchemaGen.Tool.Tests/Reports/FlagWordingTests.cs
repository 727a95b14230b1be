using System.Text.RegularExpressions;
using SchemaGen.Parsing;
using SchemaGen.Schemas;
using SchemaGen.Tool.Reports;

namespace SchemaGen.Tool.Tests.Reports;

public class FlagWordingTests : ToolTest
{
    private const string Entities = "<!DOCTYPE r [<!ENTITY a 'aaaaaaaaaa'><!ENTITY b '&a;&a;&a;'>]><r>&b;&b;</r>";

    [Theory]
    [InlineData("<r><n/></r>", "depth=1", "depth=2", "")]
    [InlineData("<r a='' b=''/>", "attributes=1", "attributes=2", "")]
    [InlineData("<root/>", "name-length=3", "name-length=4", "")]
    [InlineData("<r>0123456789 0123456789</r>", "token-length=10", "token-length=1K", "")]
    [InlineData(Entities, "expansion=10", "expansion=1M", "--limit expansion-ratio=0")]
    [InlineData(Entities, "expansion-ratio=0", "expansion-ratio=20", "--limit expansion=10")]
    [InlineData(Entities, "nesting=1", "nesting=2", "")]
    [InlineData("<r>text</r>", "tree-input=5", "tree-input=1G", "--xinclude")]
    public void A_refusal_names_the_limit_that_lifts_it(string xml, string tight, string wide, string flags)
    {
        var refused = RunOn(xml, $"validate --well-formed-only --limit {tight} {flags}");

        Assert.Equal((1, "a.xml: refused, 1 error\n"), (refused.ExitCode, refused.Error));
        Assert.Contains($"--limit {tight.Split('=')[0]}=N", refused.Out);
        Assert.Equal(0, RunOn(xml, $"validate --well-formed-only --limit {wide} {flags}").ExitCode);
    }

    [Fact]
    public void So_does_that_of_a_schema() => Assert.Contains("--limit schema-particles=N", Run("dump count.xsd --limit schema-particles=1").Error);

    [Fact]
    public void Every_limit_of_the_library_has_a_flag()
    {
        var names = typeof(ReadLimits).GetProperties().Select(limit => $"ReadOptions.Limits.{limit.Name}")
            .Concat(typeof(SchemaOptions).GetProperties().Select(option => $"SchemaOptions.{option.Name}"));

        Assert.All(names.Where(name => name.Contains(".Max")), name => Assert.Matches("^--limit [a-z-]+=N$", FlagWording.Of(name)));
    }

    [Fact]
    public void No_message_of_the_library_keeps_the_name_of_an_option()
    {
        // The tool never sets the declaration, nor pushes events or records.
        var advice = Directory.GetFiles(Path.Combine(Corpus.Checkout, "src/SchemaGen/Diagnostics"), "*Errors.cs")
            .SelectMany(File.ReadLines)
            .Where(line => !line.Contains("///") && !line.Contains("Limits.{option}") && !line.Contains("WriteOptions.XmlDeclaration"))
            .Where(line => !line.Contains("ValidationOptions.SkipRules"))
            .Select(line => Regex.Match(line.Replace("{option}", "ReadOptions.Resolver"), @"[^""']*(?<!Bad|StringSplit)Options\.[^""']*").Value)
            .Where(text => text.Length > 0)
            .ToList();

        Assert.NotEmpty(advice);
        Assert.All(advice, text => Assert.DoesNotMatch(@"Options\.|RESOLVER", FlagWording.Of(text)));
    }

    [Fact]
    public void A_documents_own_words_stay() =>
        Assert.Contains("'set ReadOptions.Encoding MaxDepth'", RunOn("<r><n>set ReadOptions.Encoding MaxDepth</n></r>", "validate -s count.xsd").Out);
}
