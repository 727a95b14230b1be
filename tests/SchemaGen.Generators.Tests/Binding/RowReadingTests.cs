using CsCheck;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Binding;

/// <summary>A typed object reads rows until something makes its node. Nothing that a user does may show the difference.</summary>
public class RowReadingTests
{
    private static Box BoxOf(int things) =>
        Box.Parse($"<box version='1.1'>{string.Concat(Enumerable.Range(0, things).Select(i => $"\n <thing><size>{i}</size></thing>"))}<loose/></box>");

    [Fact]
    public void Reading_makes_no_nodes()
    {
        var box = BoxOf(3);

        Assert.Equal(3, box.Thing.Sum(thing => thing.Size));
        Assert.All(box.Xml.Slots, slot => Assert.Null(slot.Element));
    }

    [Fact]
    public void An_object_sees_an_edit_that_reached_its_element_through_the_tree()
    {
        var box = BoxOf(2);
        var things = box.Thing.Where(thing => thing.Label is null && thing.Colour is null).ToList();

        box.Xml.Descendants("size").Last().Value = "7";
        box.Xml.FirstElement.SetAttribute("colour", "red").Prepend(new DomElement("label", "first"));

        Assert.Equal([("red", "first", 0), (null, null, 7)], things.Select(thing => (thing.Colour, thing.Label, thing.Size.Value)));
        Assert.Equal(things, box.Xml.Elements("thing").Select(element => element.Wrapper).Cast<Thing>());
    }

    [Fact]
    public void An_object_keeps_its_element_when_the_parent_is_emptied()
    {
        var box = BoxOf(2);
        var second = box.Thing.Single(thing => thing.Size == 1);

        box.Xml.Clear();

        Assert.Null(second.Xml.Parent);
        Assert.Equal("<thing><size>1</size></thing>", second.ToXml());
    }

    [Fact]
    public void A_second_view_of_an_element_sees_edits_too()
    {
        var thing = Solo.Parse("<solo><size>1</size></solo>");
        var view = SchemaGen.Binding.TypedViews.As<Small>(thing.Xml);
        Assert.Equal(1, view.Size);

        thing.Size = 2;

        Assert.Equal(2, view.Size);
    }

    [Fact]
    public void An_enumeration_sees_the_items_that_were_there_when_it_began()
    {
        Assert.All([new Fork { D = { 1, 2, 3 } }, Fork.Parse("<fork><d>1</d><d>2</d><d>3</d></fork>")], fork =>
        {
            foreach (int each in fork.D)
            {
                fork.D.Remove(each);
                fork.D.Add(each * 10);
            }

            Assert.Equal([10, 20, 30], fork.D);
        });
    }

    [Fact]
    public void A_member_after_many_children_follows_edits()
    {
        var box = BoxOf(200);
        Assert.NotNull(box.Loose);

        box.Xml.LastElement.Remove();
        Assert.Null(box.Loose);

        box.Xml.Append(new DomElement("loose", "again"));
        Assert.Equal("again", box.Loose.Xml.Value);
    }

    [Fact]
    public void Threads_that_read_objects_and_nodes_agree_on_both()
    {
        for (int round = 0; round < 50; round++)
        {
            var box = BoxOf(300);
            var readers = new Func<DomElement[]>[]
            {
                () => [.. box.Thing.Select(thing => thing.Xml)],
                () => [.. box.Thing.Where(thing => thing.Size >= 0).ToList().Select(thing => thing.Xml)],
                () => [.. box.Xml.Elements("thing")],
                () => [.. box.Xml.Nodes().OfType<DomElement>().SkipLast(1)],
            };

            var seen = readers.AsParallel().Select(read => read()).ToList();

            Assert.All(seen, elements => Assert.Equal(box.Thing.Select(thing => thing.Xml), elements));
        }
    }

    [Fact]
    public void The_node_of_a_very_deep_object_is_made_without_recursion()
    {
        const int Depth = 100_000;
        var options = new ValidationOptions { Read = new() { Limits = new ReadLimits { MaxDepth = Depth } } };
        var chain = Chain.Parse(string.Concat(Enumerable.Repeat("<chain>", Depth)) + string.Concat(Enumerable.Repeat("</chain>", Depth)), options);

        while (chain.ChainElement is { } inner)
            chain = inner;

        Assert.Equal(Depth - 1, chain.Xml.Ancestors().Count());
    }

    [Fact]
    public void Random_reads_and_edits_agree_with_a_fresh_load() => Gen.Select(Gen.Int[0, 6], Gen.Int[0, 99]).Array[0, 12].Sample(steps =>
    {
        var box = BoxOf(5);
        var held = new List<Thing>();
        foreach (var (step, number) in steps)
        {
            var node = () => box.Xml.Elements("thing").ElementAt(number % 2);
            Action action = step switch
            {
                0 => () => held.AddRange(box.Thing.Take(number % 6)),
                1 when held.Count > 0 => () => held[number % held.Count].Label = $"l{number}",
                2 when held.Count > 0 => () => held[number % held.Count].Size = null,
                3 => () => node().SetAttribute("colour", $"c{number}"),
                4 => () => box.Thing.Insert(number % 3, new Thing { Size = number }),
                5 => () => box.Xml.Prepend(box.Xml.Elements("thing").Last()),
                _ => () => _ = node().NextElement,
            };
            action();
        }

        Assert.Equal(Box.Parse(box.ToXml()).Thing.Select(thing => (thing.Colour, thing.Label, thing.Size)), box.Thing.Select(thing => (thing.Colour, thing.Label, thing.Size)));
        Assert.All(held, thing => Assert.Contains(thing, box.Thing));
    }, seed: "0000Generator", iter: 500, threads: 1);
}
