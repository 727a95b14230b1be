using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.XPath;
using static SchemaGen.Testing.TestRules;

namespace SchemaGen.Tests.Validation.Schematron;

public class SvrlTests
{
    private const string Document = "<r xmlns='urn:f'><n>1</n><n>&lt;</n></r>";

    private static readonly SchemaSet Set = Rules("""
        <title>Digits</title>
        <pattern id="p"><rule context="f:n"><assert id="D" flag="fatal" test=". = '1'" diagnostics="d" properties="q">Not <value-of select="."/></assert></rule></pattern>
        <diagnostics><diagnostic id="d" xml:lang="de">Nicht <value-of select="."/></diagnostic></diagnostics>
        <properties><property id="q" role="copy"><xsl:copy-of select="."/></property></properties>
        """);

    [Theory]
    [InlineData("/*/@title, /*/*/local-name()", "Digits ns-prefix-in-attribute-values active-pattern fired-rule failed-assert")]
    [InlineData("//*:failed-assert/(string(@id), string(@flag), string(@test), string(*:text))", "D fatal . = '1' Not <")]
    [InlineData("//*:diagnostic-reference/*:text/(string(@xml:lang), string())", "de Nicht <")]
    [InlineData("//*:property-reference[@role = 'copy']/*:text/*/namespace-uri()", "urn:f")]
    public void A_report_has_what_the_schema_says_about_a_finding(string query, string expected) =>
        Assert.Equal(expected, Ask(Set.Validate(DomDocument.Parse(Document)), query));

    [Fact]
    public void A_location_selects_its_node()
    {
        var document = DomDocument.Parse(Document);

        string location = Ask(Set.Validate(document), "//@location");

        Assert.Equal("<", XPathQuery.Parse(location).Evaluate(document).Single().ToString());
    }

    [Fact]
    public void Rules_that_find_nothing_are_listed_on_request() =>
        Assert.Equal(
            "2",
            Ask(
                Set.Validate(DomDocument.Parse(Document), new ValidationOptions { RecordFiredRules = true }),
                "count(//*:fired-rule)"));

    [Fact]
    public void A_document_that_cannot_be_read_does_not_get_a_clean_report() =>
        Assert.Equal("fatal", Ask(Set.Validate("<r>\u0001"u8.ToArray()), "//*:failed-assert/@flag"));

    private static string Ask(ValidationResult result, string query) =>
        string.Join(' ', XPathQuery.Parse(query).Evaluate(DomDocument.Parse(result.ToSvrl().ToXml())));
}
