using SchemaGen.Binding;
using SchemaGen.Parsing;
using SchemaGen.Validation;
using Shop.Library;
using Shop.Orders;
using Shop.Values;

namespace SchemaGen.Integration.Tests.Binding;

public class ValueEqualsTests
{
    [Fact]
    public void A_built_line_equals_the_same_line_loaded()
    {
        var built = new Line { Sku = "872-AB", Title = "Oak shelf", Quantity = 2, Price = 74.5m };
        var lines = Documents.NewOrder().Line;

        AssertEqual(built, lines[0]);
        Assert.False(built.ValueEquals(lines[1]));
        Assert.Equal(2, lines.Append(built).Distinct<Line>(TypedValueComparer.Instance).Count());
    }

    [Theory]
    [InlineData("<exact>1.50</exact>", "<exact>+01.5</exact>")]
    [InlineData("<flag>1</flag>", "<flag> true </flag>")]
    [InlineData("<instant>2026-03-14T09:30:00+01:00</instant>", "<instant>2026-03-14T08:30:00Z</instant>")]
    [InlineData("<real>NaN</real>", "<real>NaN</real>")]
    [InlineData("<hex>ff</hex>", "<hex>FF</hex>")]
    [InlineData("<name xmlns:p='urn:p'>p:a</name>", "<name xmlns:q='urn:p'>q:a</name>")]
    [InlineData("<wholes>1 2</wholes>", "<wholes> 01  2 </wholes>")]
    [InlineData("<word/>", "<word>none</word>")]
    [InlineData("<text>a&amp;b</text>", "\n  <text>a<!-- c --><![CDATA[&]]>b</text><?pi?>\n")]
    [InlineData("<maybeText xsi:nil='true'/>", "<maybeText xsi:nil='1'/>")]
    [InlineData("<maybeText/>", "<maybeText xsi:nil='false'/>")]
    [InlineData("<pair><left>1</left><right>2</right></pair>", "<pair><right>2</right><left>1</left></pair>")]
    [InlineData("<anything a='1' b='2'><c/></anything>", "<anything b='2' a='1'>\n<c/>\n</anything>")]
    [InlineData("<small>no number</small>", "<small>no number</small>")]
    public void Spelling_does_not_count(string one, string other) =>
        AssertEqual(Documents.SampleOf(one, validate: false), Documents.SampleOf(other, validate: false));

    [Theory]
    [InlineData("<text>a</text>", "<text>a </text>")]
    [InlineData("<text/>", "")]
    [InlineData("<small>1</small>", "<whole>1</whole>")]
    [InlineData("<instant>2026-03-14T08:30:00</instant>", "<instant>2026-03-14T08:30:00Z</instant>")]
    [InlineData("<name xmlns:p='urn:p'>p:a</name>", "<name xmlns:p='urn:q'>p:a</name>")]
    [InlineData("<maybeText xsi:nil='true'/>", "<maybeText/>")]
    [InlineData("<reading>1</reading><reading>2</reading>", "<reading>2</reading><reading>1</reading>")]
    [InlineData("<reading>1</reading>", "<reading>1</reading><reading>1</reading>")]
    [InlineData("<pair><left>1</left><right>2</right></pair>", "<pair><right>1</right><left>2</left></pair>")]
    [InlineData("<anything>a<b/></anything>", "<anything><b/>a</anything>")]
    [InlineData("<anything a='1'/>", "<anything a='01'/>")]
    [InlineData("<small>no number</small>", "<small>none</small>")]
    public void Values_and_their_order_count(string one, string other)
    {
        Sample left = Documents.SampleOf(one, validate: false), right = Documents.SampleOf(other, validate: false);

        Assert.False(left.ValueEquals(right));
        Assert.False(right.ValueEquals(left));
    }

    [Fact]
    public void An_absent_attribute_equals_its_default()
    {
        AssertEqual(new Book { Title = "Tides" }, new Book { Title = "Tides", State = State.OnShelf });
        Assert.False(new Book { Title = "Tides" }.ValueEquals(new Book { Title = "Tides", State = State.Lent }));
    }

    [Fact]
    public void The_names_of_children_count_but_not_those_of_the_two_objects()
    {
        AssertEqual(new Book { Title = "Tides" }, new Atlas { Title = "Tides" });
        Assert.False(new Shelf { Work = { new Book() } }.ValueEquals(new Shelf { Work = { new Atlas() } }));
    }

    [Fact]
    public void Objects_of_two_types_differ_even_when_empty() => Assert.False(new CardPayment().ValueEquals(new InvoicePayment()));

    [Fact]
    public void Whitespace_counts_in_mixed_content() => Assert.False(
        new Blurb { Items = { new Em { Value = "a" }, " ", new Em { Value = "b" } } }.ValueEquals(new Blurb { Em = { "a", "b" } }));

    [Fact]
    public void Null_equals_only_null()
    {
        Line none = null;

        AssertEqual(none, none);
        Assert.False(none.ValueEquals(new Line()));
        Assert.False(new Line().ValueEquals(none));
    }

    [Fact]
    public void Depth_does_not_overflow_the_stack()
    {
        const int Depth = 50_000;
        string nested = string.Concat(Enumerable.Repeat("<a>", Depth).Concat(Enumerable.Repeat("</a>", Depth)));
        string xml = $"<sample xmlns='urn:example:values'><anything>{nested}</anything></sample>";
        var options = new ValidationOptions { Read = new ReadOptions { Limits = new() { MaxDepth = int.MaxValue } } };

        AssertEqual(Sample.Parse(xml, options), Sample.Parse(xml, options));
    }

    private static void AssertEqual(TypedElement one, TypedElement other)
    {
        Assert.True(one.ValueEquals(other));
        Assert.Equal(TypedValueComparer.Instance.GetHashCode(one), TypedValueComparer.Instance.GetHashCode(other));
    }
}
