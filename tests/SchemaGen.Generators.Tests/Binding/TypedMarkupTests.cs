using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Generators.Tests.Setters;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Writing;

namespace SchemaGen.Generators.Tests.Binding;

public class TypedMarkupTests
{
    private const string Xsi = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

    private static readonly WriteOptions Flat = new() { Indent = false };

    [Fact]
    public void A_value_is_written_as_CDATA_also_after_it_is_set_again()
    {
        var solo = new Solo { Label = "a", Size = 1 }.UseCData("label");
        solo.Label = "<b>]]></b>";

        Assert.Equal("<solo><label><![CDATA[<b>]]]]><![CDATA[></b>]]></label><size>1</size></solo>", solo.ToXml(Flat));
        Assert.Equal("<b>]]></b>", Solo.Parse(solo.ToXml()).Label);
    }

    [Fact]
    public void Each_item_of_a_list_and_an_own_value_can_be_CDATA()
    {
        var book = new Book { Author = { "A & B", "C" }, Price = new Price { Value = 2m }.UseCData() }.UseCData("author");
        Assert.Contains("<price><![CDATA[2]]></price><author><![CDATA[A & B]]></author><author><![CDATA[C]]></author>", book.ToXml(Flat));
    }

    [Theory]
    [InlineData("colour")]
    [InlineData("Label")]
    [InlineData(null)]
    public void What_is_no_element_with_a_value_cannot_be_CDATA(string? name) =>
        Assert.Contains("'label' or 'size'", Assert.Throws<ArgumentException>(() => new Solo().UseCData(name)).Message);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_schema_location_is_paired_with_its_namespace(bool hasNodes)
    {
        var shelf = new Shelf();
        _ = hasNodes ? shelf.Xml : null;
        shelf.SetSchemaLocation("old.xsd").SetSchemaLocation("x.xsd", "urn:example:x").SetSchemaLocation("my schemas/library.xsd");

        string pairs = "urn:example:library my%20schemas/library.xsd urn:example:x x.xsd";
        Assert.Equal($"""<shelf xmlns="urn:example:library" {Xsi} xsi:schemaLocation="{pairs}"/>""", shelf.ToXml());
        Assert.True(shelf.Validate().IsValid);
    }

    [Fact]
    public void Without_a_namespace_the_location_stands_alone() =>
        Assert.Equal($"""<solo {Xsi} xsi:noNamespaceSchemaLocation="shapes.xsd"/>""", new Solo().SetSchemaLocation("shapes.xsd").ToXml());

    [Fact]
    public void An_unknown_enumeration_value_can_be_read_as_text()
    {
        var order = Order.LoadLenient("<order xmlns='urn:example:orders' status=' lost '><pickUp>Graz</pickUp></order>"u8.ToArray(), out _);

        Assert.Throws<SchemaGenException>(() => order.Status);
        Assert.Equal("lost", order.GetText("status"));
        Assert.Equal("EUR", order.GetText("@currency"));
        Assert.Equal("Graz", order.GetText("pickUp"));
        Assert.Null(order.GetText("placed"));
    }

    [Fact]
    public void The_text_of_a_list_item_is_found_by_its_index()
    {
        var fork = Fork.Parse("<fork><d>1</d><d>many</d></fork>", validate: false);
        Assert.Equal(["1", "many", null], Enumerable.Range(0, 3).Select(i => fork.GetText("d", i)));
    }

    [Fact]
    public void A_new_document_is_not_saved_with_a_reference_to_no_id()
    {
        var route = new Route { Stop = { new Stop { Id = "a", Next = "nowhere" } } };
        Assert.Contains("nowhere", Assert.Throws<SchemaGenException>(() => route.Save(Stream.Null)).Message);
    }
}
