using CsCheck;
using SchemaGen.Binding;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Binding;

public class ListTests
{
    [Fact]
    public void A_list_shows_edits_that_were_made_to_the_tree()
    {
        var box = Box.Parse("<box version='1.1'><thing/></box>");
        var things = box.Thing;
        Assert.Single(things);

        box.Xml.Append(new DomElement("thing")).SetAttribute("colour", "red");

        Assert.Equal([null, "red"], things.Select(thing => thing.Colour));
    }

    [Fact]
    public void An_absent_member_is_found_once_the_tree_has_it()
    {
        var thing = Solo.Parse("<solo/>");
        Assert.Null(thing.Size);

        thing.Xml.Append(new DomElement("size", "3"));

        Assert.Equal(3, thing.Size);
    }

    [Fact]
    public void An_element_is_always_the_same_object()
    {
        var added = new Thing();
        var box = new Box { Thing = { added } };

        Assert.Same(added, box.Thing[0]);
        Assert.Equal(0, box.Thing.IndexOf(added));
    }

    [Fact]
    public void An_element_that_has_a_parent_is_copied()
    {
        var box = Box.Parse("<box version='1.1'><thing colour='red'/></box>");

        box.Thing.Add(box.Thing[0]);
        box.Thing[1].Colour = "blue";

        Assert.Equal(["red", "blue"], box.Thing.Select(thing => thing.Colour));
    }

    [Fact]
    public void Assigning_a_filtered_list_keeps_the_bytes_of_what_stays()
    {
        var box = Box.Parse("<box version='1.1'><thing  colour='a'/><!-- b --><thing colour='b'/><thing colour = 'c'/></box>");

        box.Thing = [.. box.Thing.Where(thing => thing.Colour != "b")];

        Assert.Equal("<box version='1.1'><thing  colour='a'/><!-- b --><thing colour = 'c'/></box>", box.ToXml());
    }

    [Fact]
    public void Assigning_a_sorted_list_moves_the_elements()
    {
        var box = Box.Parse("<box version='1.1'><thing colour='b'/><thing colour='c'/><thing colour='a'/><loose/></box>");
        var last = box.Thing[2];

        box.Thing = [.. box.Thing.OrderBy(thing => thing.Colour, StringComparer.Ordinal)];

        Assert.Equal("<box version='1.1'><thing colour='a'/><thing colour='b'/><thing colour='c'/><loose/></box>", box.ToXml());
        Assert.Same(last, box.Thing[0]);
    }

    [Fact]
    public void Random_edits_of_three_views_agree_with_a_plain_list() => Gen.Select(Gen.Int[0, 6], Gen.Int[0, 99]).Array[0, 40].Sample(edits =>
    {
        var book = new Book { Title = "T", Blurb = "last" };
        var expected = new List<string>();
        foreach (var (edit, number) in edits)
        {
            int index = expected.Count == 0 ? -1 : number % expected.Count, firstAuthor = expected.FindIndex(item => item[0] == 'a');
            (Action Typed, Action Plain) step = edit switch
            {
                0 => (() => book.Author.Add($"a{number}"), () => expected.Add($"a{number}")),
                1 => (() => book.Editor.Add($"e{number}"), () => expected.Add($"e{number}")),
                2 when index >= 0 => (() => book.Items.Insert(index, new Editor { Value = "e" }), () => expected.Insert(index, "e")),
                3 when index >= 0 => (() => book.Items.RemoveAt(index), () => expected.RemoveAt(index)),
                4 when index >= 0 => (() => book.Items[index] = new Author { Value = "a" }, () => expected[index] = "a"),
                5 when firstAuthor >= 0 => (() => book.Author.RemoveAt(0), () => expected.RemoveAt(firstAuthor)),
                _ => (() => book.Items.Add(new Author { Value = "aa" }), () => expected.Add("aa")),
            };
            step.Typed();
            step.Plain();
        }

        Assert.Equal(expected, book.Items.Select(item => item.ToString()));
        Assert.Equal(expected.Where(item => item[0] == 'a'), book.Author);
        Assert.Equal(expected, Book.Parse(book.ToXml()).Items.Select(item => item.ToString()));
    }, seed: "0000Generator", iter: 300, threads: 1);

    [Fact]
    public void Threads_that_read_one_document_get_the_same_objects()
    {
        var box = Box.Parse($"<box version='1.1'>{string.Concat(Enumerable.Range(0, 500).Select(i => $"<thing><size>{i}</size></thing>"))}</box>");

        var seen = Enumerable.Range(0, 4).AsParallel().Select(_ => box.Thing.Where(thing => thing.Label is null && thing.Size >= 0).ToList()).ToList();

        Assert.All(seen, things => Assert.Equal<TypedElement>(box.Thing, things));
    }
}
