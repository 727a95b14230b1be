using static SchemaGen.Generators.Tests.CodeFixes.Fixes;

namespace SchemaGen.Generators.Tests.Analyzers;

public class ComparisonAnalyzerTests
{
    private const string Two = "Invoice a = new(), b = new(); ";

    private static readonly Analysis Invoices = Analysis.Of("""
        <xs:complexType name="Identifier">
          <xs:simpleContent><xs:extension base="xs:token"><xs:attribute name="scheme"/></xs:extension></xs:simpleContent>
        </xs:complexType>
        <xs:element name="ID" type="Identifier"/>
        <xs:complexType name="Party"><xs:attribute name="name"/></xs:complexType>
        <xs:element name="Invoice"><xs:complexType><xs:sequence>
          <xs:element ref="ID"/> <xs:element name="Buyer" type="Party"/> <xs:element name="Copy" type="Party" maxOccurs="9"/>
        </xs:sequence></xs:complexType></xs:element>
        """);

    [Theory]
    [InlineData("a.ID == b.ID", "a.ID.ValueEquals(b.ID)")]
    [InlineData("a?.ID != b.ID", "!(a?.ID).ValueEquals(b.ID)")]
    [InlineData("a.ID.Equals(b.ID)", "a.ID.ValueEquals(b.ID)")]
    [InlineData("Equals(a.Buyer, b.Buyer)", "a.Buyer.ValueEquals(b.Buyer)")]
    public async Task A_comparison_of_values_by_identity_is_fixed(string comparison, string byValue)
    {
        string program = await Fixed(Invoices, $"{Two}_ = {comparison};");

        Assert.Equal($"{Two}_ = {byValue};", program);
        Assert.Empty(Invoices.Findings(program));
    }

    [Fact]
    public void Equals_with_a_plain_value_is_shown_too() =>
        Assert.Equal(["SG6041 a.ID.Equals(\"7\")"], Invoices.Findings(Two + "_ = a.ID.Equals(\"7\");"));

    [Theory]
    [InlineData("a.ID == null")]
    [InlineData("a.ID != default")]
    [InlineData("a.ID.Value == b.ID.Value")]
    [InlineData("a == b")]
    [InlineData("a.Copy.Any(copy => copy != a.Copy[0])")]
    [InlineData("(object)a.ID == b.ID")]
    [InlineData("ReferenceEquals(a.ID, b.ID)")]
    public void A_comparison_that_means_identity_is_left_alone(string comparison) => Assert.Empty(Invoices.Findings($"{Two}_ = {comparison};"));
}
