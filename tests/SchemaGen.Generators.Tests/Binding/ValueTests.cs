using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Text;

namespace SchemaGen.Generators.Tests.Binding;

public class ValueTests
{
    [Fact]
    public void A_setter_refuses_a_value_that_breaks_a_facet_and_changes_nothing()
    {
        var line = new Line { Quantity = 2 };

        var fault = Assert.Single(Assert.Throws<SchemaGenException>(() => line.Quantity = 0).Diagnostics);

        Assert.Equal(("SG3012", "/Line/quantity", 2), (fault.Code, fault.Path, line.Quantity));
    }

    [Fact]
    public void A_refused_value_does_not_clear_the_rivals_of_its_choice()
    {
        var order = new Order { ShipTo = new() };

        Assert.Throws<SchemaGenException>(() => order.PickUp = "\0");

        Assert.NotNull(order.ShipTo);
    }

    [Fact]
    public void A_required_fixed_attribute_is_there_from_the_start_and_takes_no_other_value()
    {
        var box = new Box();

        Assert.True(box.Validate().IsValid);
        Assert.Equal("SG3038", Assert.Throws<SchemaGenException>(() => box.Version = "2").Diagnostics[0].Code);
    }

    [Fact]
    public void Reading_a_required_member_that_is_absent_says_which() =>
        Assert.Contains("SG3301: The required element 'title' is absent", Assert.Throws<SchemaGenException>(() => new Line().Title).Message, StringComparison.Ordinal);

    [Fact]
    public void A_value_is_spelled_as_its_pattern_demands() =>
        Assert.Equal("""<values agent="007" bit="1"/>""", new Values { Agent = 7, Bit = true }.ToXml());

    [Fact]
    public void Values_of_each_kind_survive_a_save()
    {
        var kind = new ExpandedName("urn:other", "fog");

        var read = Values.Parse(new Values { Numbers = [1.5, double.NegativeInfinity], Kind = kind, Data = [1, 2], Text = "a\t\r\n<b>" }.ToXml());

        Assert.Equal([1.5, double.NegativeInfinity], read.Numbers);
        Assert.Equal([1, 2], read.Data);
        Assert.Equal((kind, "a\t\r\n<b>"), (read.Kind, read.Text));
    }

    [Fact]
    public void A_string_is_read_after_its_types_whitespace_handling()
    {
        var values = Values.Parse("<values token=' a  b ' text=' a  b '/>");

        Assert.Equal(("a b", " a  b "), (values.Token, values.Text));
    }

    [Fact]
    public void An_item_with_a_space_cannot_enter_a_list() =>
        Assert.Equal("SG3305", Assert.Throws<SchemaGenException>(() => new Values { Words = ["two words"] }).Diagnostics[0].Code);

    [Fact]
    public void A_number_that_is_no_constant_cannot_be_set_as_an_enum() =>
        Assert.Equal("SG3305", Assert.Throws<SchemaGenException>(() => new Order { Status = (Status)9 }).Diagnostics[0].Code);

    [Fact]
    public void A_union_member_must_keep_its_own_facets()
    {
        Assert.Throws<SchemaGenException>(() => new Values { When = When.FromByte(2040) });
        Assert.Equal(When.FromGYear(XsdGYear.Parse("2040")), Values.Parse("<values when='2040'/>").When);
    }

    [Fact]
    public void The_default_of_a_union_struct_is_refused() =>
        Assert.Equal("SG3305", Assert.Throws<SchemaGenException>(() => new Values { When = default(When) }).Diagnostics[0].Code);

    [Fact]
    public void An_enum_is_found_by_its_spelling()
    {
        Assert.True(OrdersSchema.TryParseValue("on-hold", out Status status));
        Assert.Equal((Status.OnHold, "on-hold"), (status, status.ToXml()));
        Assert.False(OrdersSchema.TryParseValue("OnHold", out Status _));
    }

    [Fact]
    public void An_element_that_is_not_nillable_cannot_be_made_nil() =>
        Assert.Equal("SG3036", Assert.Throws<SchemaGenException>(() => Box.Parse("<box version='1.1'><thing/></box>").Thing[0].IsNil = true).Diagnostics[0].Code);

    [Fact]
    public void Each_place_of_a_name_has_its_own_fixed_value()
    {
        var loaded = Countdown.Parse("<countdown><tick/><tick/></countdown>");
        var built = new Countdown { Items = { new Tick { Value = 2 }, new Tick { Value = 1 } } };

        Assert.Equal([2, 1], loaded.Tick);
        Assert.Equal([2, 1], loaded.Items.Cast<Tick>().Select(tick => tick.Value));
        Assert.True(built.Validate().IsValid);
        Assert.True(new Countdown { Tick = { 2, 1 } }.Validate().IsValid);
    }
}
