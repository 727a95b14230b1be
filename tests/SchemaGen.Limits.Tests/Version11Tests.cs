using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;
using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Limits.Tests;

/// <summary>The constructs of XML Schema 1.1 that a small schema or document can make costly.</summary>
public class Version11Tests
{
    private static readonly SchemaOptions Small = new() { Version = XsdVersion.Xsd11, MaxSteps = 2_000_000 };

    private static readonly Dictionary<string, (Func<string> Definitions, string Limit)> Schemas = new()
    {
        ["attribute groups in a circle"] = (() => Numbered(3000, i =>
            $"<xs:attributeGroup name='G{i}'><xs:attributeGroup ref='G{(i + 1) % 3000}'/></xs:attributeGroup>"), "MaxSteps"),
        ["all-groups that double"] = (() => "<xs:group name='G0'><xs:all><xs:element name='a'/></xs:all></xs:group>" + Numbered(40, i =>
            $"<xs:group name='G{i + 1}'><xs:all><xs:group ref='G{i}'/><xs:group ref='G{i}'/></xs:all></xs:group>"), "MaxParticles"),
        ["many heads"] = (() => Numbered(200, i => $"<xs:element name='h{i}' substitutionGroup='{Numbered(i, j => $"h{j}", " ")}'/>")
            + Numbered(500, i => $"<xs:element name='m{i}' substitutionGroup='h199'/>"), "MaxSteps"),
        ["long tests"] = (() => $"<xs:complexType name='T'><xs:assert test='{Repeat("@a or ", 10_000)}@a'/></xs:complexType>", "MaxSteps"),
        ["a deep test"] = (() => $"<xs:complexType name='T'><xs:assert test='{Repeat("(", 2000)}1{Repeat(")", 2000)}'/></xs:complexType>", "MaxNesting"),
    };

    public static TheoryData<string> Names => [.. Schemas.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_costly_schema_is_refused_with_its_limit(string name)
    {
        var (definitions, limit) = Schemas[name];

        Assert.Contains(limit, Refusal(() => SchemaSet.Parse(TestSchemas.Wrap(definitions()), Small)));
    }

    [Fact]
    public void Overrides_that_double_at_each_file_are_refused() =>
        Assert.Contains("MaxSteps", Refusal(() => SchemaSet.Parse(OverrideChain.Link(1), Small with { Resolver = new OverrideChain() })));

    [Fact]
    public void A_test_that_asks_for_too_much_ends_the_validation()
    {
        string text = TestSchemas.Wrap("""
            <xs:element name="r"><xs:complexType>
              <xs:sequence><xs:element ref="r" minOccurs="0" maxOccurs="9"/></xs:sequence>
              <xs:assert test="some $i in 1 to 100000, $j in 1 to 100000 satisfies $i + $j = count(r)"/>
            </xs:complexType></xs:element>
            """);
        var schema = SchemaSet.Parse(text, new SchemaOptions { XPathLimits = new() { MaxSteps = 100_000 } });

        Assert.Equal(["SG1805"], Run(() => schema.CodesIn("<r><r/><r/></r>")));
    }

    [Fact]
    public void Nested_elements_with_assertions_may_be_as_deep_as_any()
    {
        var schema = TestSchemas.RootWith("""<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence><xs:assert test="not(.//x)"/>""");

        Assert.True(Run(() => schema.Check(Repeat("<r>", 1024) + Repeat("</r>", 1024)).IsValid));
    }

    private static string Refusal(Func<SchemaSet> load) => Assert.Throws<SchemaGenException>(() => Run(load)).Message;

    private sealed class OverrideChain : ResourceResolver
    {
        public static string Link(int next) =>
            TestSchemas.Wrap(Repeat($"<xs:override schemaLocation='{next}'><xs:element name='e{next}'/></xs:override>", 2));

        public override XmlResource Open(ResourceRequest request)
        {
            int number = int.Parse(request.Reference, provider: null);
            string text = number == 40 ? TestSchemas.Wrap("") : Link(number + 1);
            return new(request.Location, new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));
        }
    }
}
