using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Binding;

public class PlacementTests
{
    [Fact]
    public void Children_take_the_schemas_order_whatever_the_order_of_assignment() =>
        Assert.Equal("title=T price=2 isbn=1 author=A", Outline(new Book { Author = { "A" }, Isbn = "1", Price = 2, Title = "T" }));

    [Fact]
    public void A_name_with_two_places_fills_both()
    {
        Assert.Equal("bread=top filling=egg bread=base", Outline(new Sandwich { Bread = { "top", "base" }, Filling = "egg" }));
        Assert.Equal("bread=top filling=egg bread=base", Outline(new Sandwich { Filling = "egg", Bread = { "top", "base" } }));
    }

    [Fact]
    public void Children_change_their_order_when_a_new_one_leads_into_another_branch()
    {
        var fork = new Fork { B = 2, C = 3 };
        Assert.Equal("c=3 b=2", Outline(fork));

        fork.A = 1;

        Assert.Equal("a=1 b=2 c=3", Outline(fork));
    }

    [Fact]
    public void Setting_one_branch_of_a_choice_clears_its_rivals()
    {
#pragma warning disable SG6001 // The loss that it warns of is what is tested.
        var fork = new Fork { A = 1, B = 2, C = 3, D = { 4, 5 } };
#pragma warning restore SG6001
        Assert.Equal("d=4 d=5", Outline(fork));

        (fork.C, fork.B) = (6, 7);

        Assert.Equal("c=6 b=7", Outline(fork));
        Assert.Empty(fork.D);
    }

    [Fact]
    public void Lists_of_a_repeated_sequence_are_interleaved() =>
        Assert.Equal("key=a val=1 key=b val=2", Outline(new Pairs { Key = { "a", "b" }, Val = { 1, 2 } }));

    [Fact]
    public void An_extension_that_repeats_a_name_gets_a_member_of_its_own()
    {
        var box = new Box { Thing = { new Relabelled { LabelElement = "new", Label = "old", Since = 5 } } };

        var read = (Relabelled)Box.Parse(box.ToXml()).Thing[0];

        Assert.Equal(("old", "new"), (read.Label, read.LabelElement));
        read.Label = null;
        Assert.Equal("since=5 label=new", Outline(read));
    }

    [Fact]
    public void A_declared_name_under_a_wildcard_belongs_to_the_wildcard()
    {
        var envelope = Envelope.Parse("<envelope><to>Ann</to><to>copy</to></envelope>");
        envelope.Any.Add(new DomElement("to", "third"));

        Assert.Equal("Ann", envelope.To);
        Assert.Equal(["copy", "third"], envelope.Any.Select(element => element.Value));
    }

    [Fact]
    public void A_new_child_is_indented_like_its_neighbours_and_leaves_no_trace_when_removed()
    {
        const string Xml = "<box version='1.1'>\n\t<thing/>\n\t<loose/>\n</box>";
        var box = Box.Parse(Xml);

        box.Thing.Add(new Thing { Size = 1 });
        Assert.Equal("<box version='1.1'>\n\t<thing/>\n\t<thing>\n\t\t<size>1</size>\n\t</thing>\n\t<loose/>\n</box>", box.ToXml());

        box.Thing.RemoveAt(1);
        Assert.Equal(Xml, box.ToXml());
    }

    [Fact]
    public void Mixed_content_gets_no_indentation_even_without_text() =>
        Assert.Contains("<blurb><em>a</em><em>b</em></blurb>", new Book { Title = "T", Blurb = new() { Em = { "a", "b" } } }.ToXml(), StringComparison.Ordinal);

    [Fact]
    public void The_ordered_list_refuses_an_element_that_has_no_place_in_it()
    {
        var book = new Book { Title = "T" };

        var failure = Assert.Throws<SchemaGenException>(() => book.Items.Add(new Em { Value = "x" }));

        Assert.Contains("SG3304: 'em' cannot stand here; expected 'author' or 'editor'", failure.Message, StringComparison.Ordinal);
    }

    private static string Outline(TypedElement element)
    {
        element.Validate().ThrowIfInvalid();
        return string.Join(" ", element.Xml.Elements().Select(child => $"{child.LocalName}={child.Value}"));
    }
}
