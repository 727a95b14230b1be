using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation.Conditions;

public class AssertionTests
{
    private static readonly SchemaSet Orders = TestSchemas.RootWith("""
        <xs:sequence>
          <xs:element name="order" maxOccurs="unbounded">
            <xs:complexType>
              <xs:sequence><xs:element name="line" type="xs:decimal" default="1" maxOccurs="unbounded"/></xs:sequence>
              <xs:attribute name="total" type="xs:decimal" default="1"/>
              <xs:assert test="@total eq sum(line)"/>
            </xs:complexType>
          </xs:element>
        </xs:sequence>
        <xs:attribute name="min" type="xs:int"/>
        <xs:attribute name="max" type="xs:int"/>
        <xs:assert test="not(@min) or @min le @max"/>
        """);

    [Theory]
    [InlineData("<order total='0.30'><line>0.1</line><line> 0.2 </line></order>", true)]
    [InlineData("<order total='0.4'><line>0.1</line><line>0.2</line></order>", false)]
    [InlineData("<order><line/></order>", true)]
    [InlineData("<order total='12'><line>1<!-- split -->2</line></order>", true)]
    public void A_test_sees_typed_values_and_defaults(string order, bool isValid) =>
        Assert.Equal(isValid, Judge(Orders, $"<r min='9' max='10'>{order}{order}{order}</r>"));

    [Fact]
    public void A_failure_gives_the_test_at_the_start_tag()
    {
        var error = Orders.OnlyErrorIn("<r>\n<order><line/></order>\n<order total='2'>\n<line/>\n</order></r>");

        Assert.Equal(("SG3101", "cvc-assertion", 3, "/r/order[2]"), (error.Code, error.Rule, error.Line, error.Path));
        Assert.Equal("'order' fails the assertion '@total eq sum(line)'", error.Message);
    }

    [Theory]
    [InlineData("<xs:assert test='@a' xmlns:x='http://xerces.apache.org' x:message='Give a.'/>")]
    [InlineData("<xs:assert test='@a' xmlns:s='http://saxon.sf.net/' s:message='Give a.'/>")]
    [InlineData("<xs:assert test='@a'><xs:annotation><xs:documentation>Give\n  a.</xs:documentation></xs:annotation></xs:assert>")]
    public void A_failure_gives_the_message_of_the_schema(string assert) =>
        Assert.Equal("'r' fails the assertion '@a': Give a.", TestSchemas.RootWith(assert).OnlyErrorIn("<r/>").Message);

    [Fact]
    public void An_element_that_has_another_fault_is_not_tested() =>
        Assert.DoesNotContain("SG3101", Orders.CodesIn("<r><order total='2'><line>x</line></order></r>"));

    [Fact]
    public void An_inner_failure_does_not_hide_an_outer_one()
    {
        var schema = TestSchemas.RootWith(
            """<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence><xs:assert test="count(.//r) = 2"/>""");

        Assert.Equal(["/r/r/r", "/r/r"], schema.Check("<r><r><r/></r></r>").Diagnostics.Select(error => error.Path));
    }

    [Theory]
    [InlineData("empty(..)", true)]
    [InlineData("empty(comment())", true)]
    [InlineData("string(.) = 'a b c'", true)]
    [InlineData("x/y/@k = 'v'", true)]
    [InlineData("namespace-uri-for-prefix('p', .) = 'urn:p'", true)]
    [InlineData("namespace-uri-from-QName(@q) = 'urn:p'", true)]
    [InlineData("data(@q) instance of xs:string", false)]
    [InlineData("1 idiv count(none) = 0", false)]
    public void A_test_sees_its_element_as_a_root(string test, bool holds)
    {
        var schema = TestSchemas.RootWith($"""
            <xs:sequence><xs:element name="e"><xs:complexType mixed="true">
              <xs:sequence><xs:any processContents="skip" maxOccurs="2"/></xs:sequence>
              <xs:attribute name="q" type="xs:QName"/>
              <xs:assert test="{test}"/>
            </xs:complexType></xs:element></xs:sequence>
            """);

        Assert.Equal(holds, Judge(schema, "<r xmlns:p='urn:p'><e q='p:n'>a <!--c--><x><y k='v'>b</y></x> <z>c</z></e></r>"));
    }

    [Theory]
    [InlineData("2 4", true)]
    [InlineData("2 3", false)]
    public void A_facet_tests_the_typed_value(string value, bool isValid)
    {
        var schema = TestSchemas.Of("""
            <xs:element name="r"><xs:simpleType><xs:restriction>
              <xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType>
              <xs:assertion test="every $n in $value satisfies $n mod 2 = 0"/>
            </xs:restriction></xs:simpleType></xs:element>
            """);

        Assert.Equal(isValid ? [] : ["SG3102"], schema.CodesIn($"<r>{value}</r>"));
    }

    [Theory]
    [InlineData("dateTimeStamp", "2026-01-01T00:00:00", "SG3103")]
    [InlineData("dayTimeDuration", "P1M", "SG3008")]
    [InlineData("yearMonthDuration", "P1D", "SG3008")]
    [InlineData("error", "", "SG3008")]
    public void The_new_types_word_their_faults(string type, string value, string code) =>
        Assert.Equal([code], TestSchemas.Of($"<xs:element name='r' type='xs:{type}'/>").CodesIn($"<r>{value}</r>"));

    [Fact]
    public void Only_one_element_with_assertions_is_held_at_a_time()
    {
        var small = new ValidationOptions { Read = new ReadOptions { Limits = new() { MaxAssertionTree = 1000 } } };
        string many = string.Concat(Enumerable.Repeat("<order><line/></order>", 1000));
        string large = $"<order>{string.Concat(Enumerable.Repeat("<line/>", 1000))}</order>";

        Assert.Empty(Orders.Check($"<r min='1' max='2'>{many}</r>", small).Diagnostics);
        var refusal = Assert.Single(Orders.Check($"<r>{large}</r>", small).Diagnostics);
        Assert.Equal("SG3106", refusal.Code);
        Assert.Contains("ReadLimits.MaxAssertionTree", refusal.Message);
    }

    [Fact]
    public void Pushed_events_are_tested_with_their_prefixes()
    {
        var schema = TestSchemas.RootWith("""
            <xs:sequence><xs:element name="e"><xs:complexType>
              <xs:assert test="in-scope-prefixes(.) = 'p'"/>
            </xs:complexType></xs:element></xs:sequence>
            """);
        var validator = schema.CreateValidator();

        validator.StartElement("r", ("xmlns:p", "urn:p"));
        validator.StartElement("e");
        validator.EndElement();
        validator.EndElement();

        Assert.Empty(validator.Complete().Diagnostics);
    }

    /// <summary>The verdict, on which a reader with and without reading ahead, and a tree, must agree.</summary>
    internal static bool Judge(SchemaSet schema, string xml)
    {
        bool isValid = ValidationTranscript.AssertReadingAheadChangesNothing(schema, Encoding.UTF8.GetBytes(xml));
        Assert.Equal(schema.CodesIn(xml), schema.Validate(DomDocument.Parse(xml)).Diagnostics.Select(error => error.Code));
        return isValid;
    }
}
