using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class ContentFaultTests
{
    private static readonly SchemaSet Line = TestSchemas.RootWith("""
        <xs:sequence>
          <xs:element name="sku"/>
          <xs:element name="note" minOccurs="0"/>
          <xs:element name="title"/>
          <xs:element name="price" type="xs:decimal" maxOccurs="2"/>
          <xs:element name="total"/>
        </xs:sequence>
        """);

    [Fact]
    public void An_empty_tag_that_lacks_a_child_is_blamed_at_its_start()
    {
        var set = TestSchemas.RootWith("""<xs:sequence><xs:element name="a"/></xs:sequence>""");

        Assert.Equal(new(null, 1, 3), set.OnlyErrorIn("  <r\n/>").Location);
    }

    [Fact]
    public void A_misspelt_child_is_located_and_its_right_name_is_offered()
    {
        var error = Line.OnlyErrorIn("<r>\n  <sku/>\n  <titel/><price>1</price><total/></r>");

        Assert.Equal("(3,3): error SG3004: 'titel' is not allowed here; expected 'note' or 'title'. Did you mean 'title'? (at /r)", error.ToString());
        Assert.Equal("cvc-complex-type.2.4", error.Rule);
        Assert.Equal(1, error.SchemaLocation.Line);
    }

    [Theory]
    [InlineData("<sku/><price>1</price><total/>")]
    [InlineData("<sku/><extra/><title/><price>1</price><total/>")]
    [InlineData("<sku/><other/><price>1</price><total/>")]
    [InlineData("<title/><sku/><price>1</price><total/>")]
    [InlineData("<total/><sku/><title/><price>1</price>")]
    [InlineData("<title/><price>1</price><total/><sku/>")]
    [InlineData("<sku/><title/><sku/><price>1</price><total/>")]
    [InlineData("<sku/><title/><price>1</price><price>1</price><price>1</price><price>1</price><total/>")]
    [InlineData("<sku/><title/><price>1</price><other/>")]
    [InlineData("<sku/><title/>")]
    public void A_missing_extra_or_moved_child_gives_one_error(string children) => Assert.Single(Line.Check($"<r>{children}</r>").Diagnostics);

    [Fact]
    public void Separate_faults_in_one_element_are_all_reported() =>
        Assert.Equal(["SG3004", "SG3008", "SG3003"], Line.CodesIn("<r><sku/><titel/><price>x</price></r>"));

    [Fact]
    public void A_child_out_of_place_is_still_judged_by_its_declaration() =>
        Assert.Equal(["SG3004", "SG3008"], Line.CodesIn("<r><sku/><price>x</price><total/></r>"));

    [Fact]
    public void An_early_end_names_the_required_child_and_not_the_optional_one_before_it() =>
        Assert.Equal("'r' is incomplete; expected 'title', then 'price', then 'total'", Line.OnlyErrorIn("<r><sku/></r>").Message);

    [Fact]
    public void One_too_many_says_so() => Assert.Equal(
        "'price' occurs more often than allowed; expected 'total'",
        Line.OnlyErrorIn("<r><sku/><title/><price>1</price><price>1</price><price>1</price><total/></r>").Message);

    [Fact]
    public void A_child_in_the_wrong_namespace_is_told_the_right_one() => Assert.EndsWith(
        "'sku' is in namespace 'urn:x', but the schema expects it in no namespace",
        Line.OnlyErrorIn("""<r><sku xmlns="urn:x"/><title/><price>1</price><total/></r>""").Message);

    [Fact]
    public void Stray_text_is_located_at_its_first_visible_character()
    {
        var error = Line.OnlyErrorIn("<r><sku/>\n   oops <title/> more <price>1</price><total/></r>");

        Assert.Equal(("SG3005", 2, 4), (error.Code, error.Line, error.Column));
    }

    [Fact]
    public void A_bad_value_is_located_at_its_text_with_its_place_among_its_siblings()
    {
        var error = Line.OnlyErrorIn("<r><sku/><title/><price>1</price>\n<price>x</price><total/></r>");

        Assert.Equal((2, 8, "/r/price[2]"), (error.Line, error.Column, error.Path));
    }

    [Fact]
    public void A_path_counts_siblings_rightly_when_their_name_also_occurs_deeper()
    {
        var schema = TestSchemas.Of("""
            <xs:element name="n"><xs:complexType>
              <xs:sequence><xs:element ref="n" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
            </xs:complexType></xs:element>
            """);

        Assert.Equal("/n/n[3]/n[1]/@x", schema.OnlyErrorIn("""<n><n><n/><n><n/></n></n><n/><n><n x="1"/></n></n>""").Path);
    }

    [Fact]
    public void An_undeclared_root_is_an_error_that_names_its_namespace()
    {
        var schema = TestSchemas.Of("""<xs:element name="order"/>""", """targetNamespace="urn:shop" """);

        Assert.Equal(
            "The schema declares no root element 'order' in no namespace. Did you mean 'order' in namespace 'urn:shop'? This one is in no namespace",
            schema.OnlyErrorIn("<order><x/></order>").Message);
    }

    [Theory]
    [InlineData("<r> </r>")]
    [InlineData("<r><a/><b/></r>")]
    public void Empty_content_allows_nothing_at_all(string xml) => Assert.Equal("SG3031", TestSchemas.RootWith("").OnlyErrorIn(xml).Code);

    [Fact]
    public void A_value_may_be_split_by_comments_and_CDATA() =>
        TestSchemas.Of("""<xs:element name="r" type="xs:int" fixed="1234"/>""").AssertValid("<r> 1<!-- -->2<![CDATA[3]]>&#52; </r>");

    [Fact]
    public void Validation_stops_at_the_error_limit_but_still_checks_well_formedness()
    {
        var result = Line.Check("<r><a/><b/><c/><d></r>", new ValidationOptions { MaxErrors = 2 });

        Assert.Equal(3, result.Diagnostics.Count);
        Assert.Equal((false, false, true), (result.IsValid, result.IsWellFormed, result.IsTruncated));
    }
}
