using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;
using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Limits.Tests;

public class SchemaTests
{
    [Theory]
    [MemberData(nameof(LimitSchemas.Names), MemberType = typeof(LimitSchemas))]
    public void A_schema_at_a_limit_loads_and_judges_and_one_past_it_is_refused(string name)
    {
        var schema = LimitSchemas.All[name];

        Assert.True(Run(() => SchemaSet.Parse(schema.Text(schema.Most)).Check("<r>a<r/></r>").IsWellFormed));
        var refusal = Refusal(() => SchemaSet.Parse(schema.Text(schema.Most + 1)));
        Assert.Equal(schema.Code, refusal.Code);
        Assert.Contains(schema.Names, refusal.Message);
    }

    [Fact]
    public void A_chain_of_includes_may_be_as_long_as_the_limit_on_files()
    {
        static SchemaSet Load(int files) => SchemaSet.Parse(IncludeChain.Link(1), new SchemaOptions { Resolver = new IncludeChain(files - 1) });

        Run(() => Load(10_000)).AssertValid("<r/>");
        Assert.Contains("SchemaOptions.MaxFiles", Refusal(() => Load(10_001)).Message);
    }

    [Fact]
    public void Groups_that_multiply_the_work_are_refused()
    {
        string schema = TestSchemas.Wrap(
            $"<xs:group name='G'><xs:sequence>{Numbered(9000, i => $"<xs:element name='e{i}'/>")}</xs:sequence></xs:group>"
            + Numbered(9000, i => $"<xs:complexType name='T{i}'><xs:group ref='G'/></xs:complexType>"));

        Assert.Contains("SchemaOptions.MaxSteps", Refusal(() => SchemaSet.Parse(schema)).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("maxOccurs='2'")]
    public void The_deepest_model_that_the_options_allow_is_followed(string occurs)
    {
        string schema = LimitSchemas.Root(Repeat($"<xs:sequence {occurs}>", 510) + "<xs:element name='a'/>" + Repeat("</xs:sequence>", 510));
        var set = SchemaSet.Parse(schema, new SchemaOptions { MaxDepth = 512 });

        Assert.True(Run(() => set.Check("<r><a/></r>").IsValid));
        Assert.Equal(["SG3004"], Run(() => set.CodesIn("<r><b/></r>")));
    }

    private static XmlDiagnostic Refusal(Func<SchemaSet> load) => Assert.Single(Assert.Throws<SchemaGenException>(() => Run(load)).Diagnostics);

    private sealed class IncludeChain(int last) : ResourceResolver
    {
        public static string Link(int next) => TestSchemas.Wrap($"<xs:include schemaLocation='{next}'/>");

        public override XmlResource Open(ResourceRequest request)
        {
            int number = int.Parse(request.Reference, provider: null);
            return new(request.Location, new MemoryStream(Encoding.UTF8.GetBytes(number == last ? TestSchemas.Wrap("<xs:element name='r'/>") : Link(number + 1))));
        }
    }
}
