using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Drawing;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Generators.Tests.Shapes;

namespace SchemaGen.Generators.Tests.Binding;

public class DerivationTests
{
    [Fact]
    public void A_derived_class_is_written_with_xsi_type_and_read_back_as_itself()
    {
        string xml = new Box { Thing = { new Small { Size = 1 }, new Thing() } }.ToXml();

        Assert.Equal([typeof(Small), typeof(Thing)], Box.Parse(xml).Thing.Select(thing => thing.GetType()));
    }

    [Fact]
    public void A_restriction_narrows_and_prohibits_inherited_members()
    {
        var small = new Small();

        Assert.Throws<SchemaGenException>(() => small.Size = 200);
        Assert.Equal("SG3303", Assert.Throws<SchemaGenException>(() => small.Label = "x").Diagnostics[0].Code);
        Assert.Equal("SG3303", Assert.Throws<SchemaGenException>(() => small.Colour = "x").Diagnostics[0].Code);
        Assert.Equal((null, null), (small.Label, small.Colour));
    }

    [Fact]
    public void An_element_takes_the_name_of_the_member_that_it_is_assigned_to() =>
        Assert.Equal("thing", new Box { Thing = { new Solo() } }.Thing[0].Xml.LocalName);

    [Fact]
    public void A_member_of_a_substitution_group_keeps_its_name() =>
        Assert.Equal(["atlas", "book"], new Shelf { Work = { new Atlas(), new Book() } }.Work.Select(work => work.Xml.LocalName));

    [Fact]
    public void An_abstract_head_is_refused_with_the_names_that_would_do() =>
        Assert.Contains("expected 'atlas' or 'book'", Assert.Throws<SchemaGenException>(() => new Shelf { Work = { new Work() } }).Message, StringComparison.Ordinal);

    [Fact]
    public void A_root_with_xsi_type_can_be_loaded_as_its_element_and_viewed_as_its_type()
    {
        var solo = Solo.Parse($"<solo {TestSchemas.Xsi} xsi:type='Relabelled'><size>1</size><since>2</since><label>x</label></solo>");

        Assert.Equal((1, null), (solo.Size, solo.Label));
        Assert.Equal(2, solo.Xml.As<Relabelled>().Since);
    }

    [Fact]
    public void An_item_whose_name_two_inherited_members_have_keeps_its_place()
    {
        var renamed = new Renamed { Items = { new Since { Value = 2 }, new Label { Value = "late" } } };

        Assert.Equal(["since", "label"], renamed.Xml.Elements().Select(element => element.LocalName));
        Assert.Null(renamed.Label);
    }

    [Fact]
    public void A_root_of_a_derived_type_is_made_by_naming_it() =>
        Assert.IsType<Small>(ShapesSchema.Parse(new Small { Size = 1 }.Named("solo").ToXml()));

    [Fact]
    public void An_element_of_any_type_is_untyped_unless_it_names_a_type()
    {
        var plain = Box.Parse(new Box { Loose = new UntypedElement("text") }.ToXml());
        var typed = Box.Parse(new Box { Loose = new Small { Size = 1 } }.ToXml());

        Assert.Equal("text", Assert.IsType<UntypedElement>(plain.Loose).Text);
        Assert.Equal(1, Assert.IsType<Small>(typed.Loose).Size);
    }

    [Fact]
    public void An_element_under_a_wildcard_is_viewed_as_a_class_of_another_set()
    {
        var shelf = Shelf.Parse(new Shelf { Any = { new Order { Number = 7 }.Xml } }.ToXml());

        shelf.Any[0].As<Order>().Number++;

        Assert.Contains("number=\"8\"", shelf.ToXml(), StringComparison.Ordinal);
        Assert.Null(shelf.Any[0].As<Batch>());
    }

    [Fact]
    public void A_wildcard_refuses_a_namespace_that_it_does_not_admit() =>
        Assert.Equal("SG3304", Assert.Throws<SchemaGenException>(() => new Shelf { Any = { new Solo().Xml } }).Diagnostics[0].Code);

    [Fact]
    public void A_clone_is_of_the_same_class_and_independent()
    {
        var original = Box.Parse(new Box { Thing = { new Small { Size = 1 } } }.ToXml()).Thing[0];

        var clone = original.Clone();
        clone.Size = 2;

        Assert.Equal((typeof(Small), 1, null), (clone.GetType(), original.Size, clone.Xml.Parent));
    }

    [Fact]
    public void New_elements_of_a_dtd_take_their_namespaces_from_its_defaults()
    {
        var drawing = new Drawing.Drawing { Dot = { new() { XLink = "a", XmlLang = "fr" } }, XMark = { new() { Fill = Fill.None } } };

        var read = Drawing.Drawing.Parse(drawing.ToXml());

        Assert.Equal(["{urn:example:drawing}dot", "{urn:example:extra}mark"], read.Items.Select(item => item.Xml.Name.ToString()));
        Assert.Equal(("a", "fr", Fill.Solid), (read.Dot[0].XLink, read.Dot[0].XmlLang, read.Dot[0].Fill));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_compiled_dtd_supplies_its_entities_with_no_file_access(bool validate) =>
        Assert.Equal("→", Drawing.Drawing.Parse("<!DOCTYPE drawing SYSTEM 'absent.dtd'><drawing><caption>&arrow;</caption></drawing>", validate: validate).Caption);
}
