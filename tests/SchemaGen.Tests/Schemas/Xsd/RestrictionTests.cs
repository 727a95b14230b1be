using SchemaGen.Diagnostics;

namespace SchemaGen.Tests.Schemas.Xsd;

public class RestrictionTests
{
    [Theory]
    [InlineData("seq(a b? c*)", "seq(a c{2,5})")]
    [InlineData("seq(seq(a) seq(b c))", "seq(a b c)")]
    [InlineData("choice(a b c)", "choice(a c)")]
    [InlineData("choice(a b)*", "seq(b a)")]
    [InlineData("all(a b c?)", "seq(b a)")]
    [InlineData("seq(any:##any{2,3})", "seq(a b c?)")]
    [InlineData("seq(any:##any)", "seq(any:##other)")]
    [InlineData("seq(@head*)", "seq(@second+)")]
    [InlineData("seq(@head)", "choice(@second @first)")]
    [InlineData("seq(@head a?)", "seq(@head)")]
    [InlineData("seq(a? b?)", "")]
    [InlineData("choice(a b)*", "seq(a*)")]
    [InlineData("seq(a b)*", "seq(a b a b)")]
    [InlineData("seq(@head*)", "seq(@first @second)")]
    public void A_narrower_content_model_is_accepted(string original, string derived) =>
        Schema.Load(Restricting(ContentModel.ToXsd(original), ContentModel.ToXsd(derived))).Clean();

    [Theory]
    [InlineData("seq(a b)", "seq(a b?)", "the element 'b' occurs 0 to 1 times, but the element 'b' at line 3 allows 1")]
    [InlineData("seq(a b c)", "seq(a c)", "it leaves out the element 'b' at line 3, which the base requires")]
    [InlineData("seq(a b c)", "seq(a b)", "it leaves out the element 'c'")]
    [InlineData("seq(a? b?)", "seq(b a)", "the element 'a' has no counterpart")]
    [InlineData("choice(a b)", "choice(a c)", "the element 'c' has no counterpart")]
    [InlineData("choice(a b)", "seq(a b)", "the sequence occurs 2 times")]
    [InlineData("seq(any:##any{1,2})", "seq(a b c)", "the sequence occurs 3 times")]
    [InlineData("seq(any:##other)", "seq(any:##any)", "admits a namespace")]
    [InlineData("seq(a b)*", "seq(a b a)", "the element 'a'")]
    [InlineData("seq(a)", "", "the base requires some")]
    [InlineData("", "seq(a)", "the base allows no elements")]
    public void A_wider_one_is_refused_with_the_reason(string original, string derived, string reason) =>
        Assert.Contains(reason, Schema.Load(Restricting(ContentModel.ToXsd(original), ContentModel.ToXsd(derived))).OnlyError().Message);

    [Theory]
    [InlineData("", "nillable='true'", "rcase-NameAndTypeOK.2")]
    [InlineData("type='xs:int' fixed='1'", "type='xs:int' fixed='2'", "rcase-NameAndTypeOK.4")]
    [InlineData("block='extension'", "", "rcase-NameAndTypeOK.6")]
    [InlineData("type='xs:int'", "type='xs:long'", "rcase-NameAndTypeOK.7")]
    [InlineData("type='xs:decimal' fixed='1.0'", "type='xs:int' fixed='01'", null)]
    public void An_element_must_narrow_its_namesake(string original, string derived, string rule) => Assert.Equal(
        rule,
        Schema.Load(Restricting($"<xs:all><xs:element name='a' {original}/></xs:all>", $"<xs:all><xs:element name='a' {derived}/></xs:all>"))
            .Diagnostics.SingleOrDefault()?.Rule);

    [Theory]
    [InlineData("<xs:attribute name='a' use='required'/>", "<xs:attribute name='a'/>", "2.1.1")]
    [InlineData("<xs:attribute name='a' type='xs:int'/>", "<xs:attribute name='a' type='xs:string'/>", "2.1.2")]
    [InlineData("<xs:attribute name='a' fixed='x'/>", "<xs:attribute name='a' default='x'/>", "2.1.3")]
    [InlineData("<xs:anyAttribute namespace='##other'/>", "<xs:attribute name='a'/>", "2.2")]
    [InlineData("<xs:attribute name='a' use='required'/>", "<xs:attribute name='a' use='prohibited'/>", "3")]
    [InlineData("", "<xs:anyAttribute/>", "4.1")]
    [InlineData("<xs:anyAttribute namespace='##local'/>", "<xs:anyAttribute/>", "4.2")]
    [InlineData("<xs:anyAttribute/>", "<xs:anyAttribute processContents='lax'/>", "4.3")]
    public void Attributes_must_narrow_those_of_the_base(string original, string derived, string clause) =>
        Assert.Equal($"derivation-ok-restriction.{clause}", Schema.Load(Restricting(original, derived)).OnlyError().Rule);

    [Fact]
    public void A_head_may_be_narrowed_to_an_abstract_member() => Schema.Load("""
        <xs:element name="bird" abstract="true" substitutionGroup="head"/><xs:element name="owl" substitutionGroup="bird"/>
        """ + Restricting(ContentModel.ToXsd("seq(@head*)"), ContentModel.ToXsd("seq(@bird*)"))).Clean();

    [Theory]
    [InlineData(5, true)]
    [InlineData(6, false)]
    public void An_anonymous_type_may_be_written_again_if_it_allows_no_more(int length, bool loads)
    {
        static string Attribute(int most) => $"""
            <xs:attribute name="a"><xs:simpleType>
              <xs:restriction base="xs:string"><xs:maxLength value="{most}"/></xs:restriction>
            </xs:simpleType></xs:attribute>
            """;

        Assert.Equal(loads, Schema.Load(Restricting(Attribute(5), Attribute(length))).Model is not null);
    }

    [Fact]
    public void As_a_warning_it_leaves_the_type_as_written()
    {
        var result = Schema.Load(Restricting("", "<xs:attribute name='a'/>"), new() { InvalidRestriction = XmlDiagnosticSeverity.Warning });

        Assert.Equal(XmlDiagnosticSeverity.Warning, Assert.Single(result.Diagnostics).Severity);
        Assert.Equal("a", Assert.Single(result.Model.Complex("Derived").Attributes).Declaration.Name.LocalName);
    }

    private static string Restricting(string original, string derived) => $"""
        <xs:element name="head"/><xs:element name="first" substitutionGroup="head"/><xs:element name="second" substitutionGroup="head"/>
        <xs:complexType name="Base">{original}</xs:complexType>
        <xs:complexType name="Derived"><xs:complexContent><xs:restriction base="Base">{derived}</xs:restriction></xs:complexContent></xs:complexType>
        """;
}
