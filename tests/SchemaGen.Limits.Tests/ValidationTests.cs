using SchemaGen.Parsing;
using SchemaGen.Validation;
using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Limits.Tests;

/// <summary>Schemas and documents within every limit, which together could ask for endless work or memory.</summary>
public class ValidationTests
{
    private const string Leaves = "<!ELEMENT a EMPTY><!ELEMENT b EMPTY>";

    private static readonly Dictionary<string, Func<ValidationResult>> Floods = new()
    {
        ["children"] = () => ByDtd($"{Leaves}<!ELEMENT r (a|{Numbered(20_000, i => $"e{i}", "|")})*>", Repeat("<a/><b/>", 10_000)),
        ["children of an ambiguous model"] = () => ByDtd($"{Leaves}<!ELEMENT r (a|a|{Numbered(20_000, i => $"e{i}", "|")})*>", Repeat("<a/><b/>", 10_000)),
        ["early ends"] = () => ByDtd($"<!ELEMENT r ANY><!ELEMENT a ({Numbered(50_000, i => $"e{i}", ",")})>", Repeat("<a/>", 10_000)),
        ["values"] = () => ByDtd($"{Leaves}<!ELEMENT r ANY><!ATTLIST a k ({Numbered(50_000, i => $"v{i}", "|")}) #IMPLIED>", Repeat("<a k='v49999'/><a k='wrong'/>", 10_000)),
        ["attributes"] = () => ByDtd($"{Leaves}<!ELEMENT r ANY><!ATTLIST a {Numbered(20_000, i => $"k{i} CDATA #IMPLIED ")}>", $"<a{Numbered(10_000, i => $" z{i}=''")}/>"),
        ["paths"] = () => TestSchemas.Of("<xs:element name='r'/><xs:element name='i' type='xs:int'/>")
            .Check($"<r>{Repeat($"<{new string('n', 200)}>", 1000)}{Repeat("<i>x</i>", 10_000)}{Repeat($"</{new string('n', 200)}>", 1000)}</r>"),
    };

    public static TheoryData<string> FloodNames => [.. Floods.Keys];

    [Theory]
    [MemberData(nameof(FloodNames))]
    public void Costly_errors_end_the_list_early(string name)
    {
        var result = Run(Floods[name]);

        Assert.Equal((false, true, true), (result.IsValid, result.IsWellFormed, result.IsTruncated));
        Assert.InRange(result.Diagnostics.Count, 1, 2000);
    }

    [Fact]
    public void Ordinary_errors_are_listed_up_to_MaxErrors() =>
        Assert.Equal(10_000, ByDtd($"{Leaves}<!ELEMENT r (a|{Numbered(100, i => $"e{i}", "|")})*>", Repeat("<a/><b/>", 10_001)).Diagnostics.Count);

    [Theory]
    [InlineData("<a/>", true)]
    [InlineData("<b/>", false)]
    public void A_model_whose_deterministic_automaton_would_explode_is_matched(string decisive, bool isValid) => Assert.Equal(
        isValid, Run(() => ByDtd($"{Leaves}<!ELEMENT r ((a|b)*,a{Repeat(",(a|b)", 40)})>", Repeat("<a/><b/><a/>", 5000) + decisive + Repeat("<b/>", 40))).IsValid);

    [Theory]
    [InlineData("a", true)]
    [InlineData("b", false)]
    public void A_pattern_whose_deterministic_automaton_would_explode_is_matched(string decisive, bool isValid) => Assert.Equal(
        isValid, Run(() => SchemaSet.Parse(LimitSchemas.Matching("(a|b)*a(a|b){40}")).Check($"<r>{Repeat("aba", 20_000)}{decisive}{Repeat("b", 40)}</r>")).IsValid);

    [Theory]
    [InlineData(50, new string[0])]
    [InlineData(5000, new[] { "SG3040" })]
    public void A_run_of_optional_namesakes_is_followed_or_given_up(int length, string[] codes) =>
        Assert.Equal(codes, Run(() => ByDtd($"{Leaves}<!ELEMENT r (a?{Repeat(",a?", length - 1)})>", Repeat("<a/>", length))).Diagnostics.Select(d => d.Code));

    [Fact]
    public void Deeply_nested_counts_are_given_up()
    {
        var set = TestSchemas.RootWith(Repeat("<xs:sequence minOccurs='2' maxOccurs='9'>", 200) + "<xs:element name='a' maxOccurs='9'/>" + Repeat("</xs:sequence>", 200));

        Assert.Equal(["SG3040"], Run(() => set.CodesIn($"<r>{Repeat("<a/>", 20_000)}</r>")));
    }

    [Theory]
    [InlineData(56, new string[0])]
    [InlineData(1000, new[] { "SG3058" })]
    public void Nested_scopes_cannot_multiply_their_keys(int depth, string[] codes)
    {
        var set = TestSchemas.Of("""
            <xs:element name="r">
              <xs:complexType><xs:sequence><xs:any processContents="lax" maxOccurs="unbounded"/></xs:sequence></xs:complexType>
              <xs:unique name="u"><xs:selector xpath=".//a"/><xs:field xpath="@k"/></xs:unique>
            </xs:element>
            <xs:attribute name="k" type="xs:int"/>
            """);

        Assert.Equal(codes, Run(() => set.CodesIn(Repeat("<r>", depth) + Numbered(20_000, i => $"<a k='{i}'/>") + Repeat("</r>", depth))));
    }

    [Theory]
    [InlineData(10, new string[0])]
    [InlineData(11, new[] { "SG1304" })]
    public void A_value_in_pieces_is_held_to_the_limit_on_tokens(int pieces, string[] codes)
    {
        var options = new ValidationOptions { Read = new ReadOptions { Limits = new() { MaxTokenLength = 100 } } };
        var result = TestSchemas.Of("<xs:element name='r' type='xs:integer'/>").Check($"<r>{Repeat("0123456789<!---->", pieces)}</r>", options);

        Assert.Equal(codes, result.Diagnostics.Select(d => d.Code));
    }

    private static ValidationResult ByDtd(string declarations, string content) => SchemaSet.DocumentDtd.Check($"<!DOCTYPE r [{declarations}]><r>{content}</r>");
}
