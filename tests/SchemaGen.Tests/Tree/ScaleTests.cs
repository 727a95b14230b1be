using System.Text;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Tree;

/// <summary>The sizes are such that quadratic cost would never end, and recursion would overflow the stack.</summary>
public class ScaleTests
{
    private const int Million = 1_000_000;
    private const int Deep = 200_000;

    [Fact]
    public void A_million_children_are_appended_and_removed_from_both_ends()
    {
        var root = Trees.Root("<a/>");
        for (int i = 0; i < Million; i++)
            root.Append(new DomElement("b"));
        Assert.Equal("<a></a>".Length + (Million * "<b/>".Length), root.Bytes().Length);

        for (int i = 0; i < Million; i++)
            (i % 2 == 0 ? root.FirstChild : root.LastChild).Remove();

        Assert.Null(root.FirstChild);
    }

    [Fact]
    public void Indented_edits_and_id_look_ups_among_many_children_can_alternate()
    {
        var document = DomDocument.Parse("<a xmlns:p='urn:p'>\n <b/>\n</a>");
        for (int i = 0; i < Deep; i++)
        {
            var child = new DomElement("b").SetAttribute("{http://www.w3.org/XML/1998/namespace}id", $"i{i}");
            document.Root.InsertIndented(child);
            Assert.Same(child, document.GetElementById($"i{i}"));
        }

        foreach (var child in document.Root.Elements().Skip(1))
            child.RemoveIndented();

        Assert.Equal("<a xmlns:p='urn:p'>\n <b/>\n</a>", document.ToXml());
    }

    [Fact]
    public void Text_is_appended_a_million_times()
    {
        var element = new DomElement("a");
        for (int i = 0; i < Million; i++)
            element.AppendText("0123456789");

        Assert.Equal(10 * Million, element.Value.Length);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_very_deep_tree_is_built_copied_compared_and_saved(bool isTopDown)
    {
        var top = new DomElement("{urn:a}a");
        var innermost = top;
        for (int i = 1; i < Deep; i++)
        {
            if (isTopDown)
                innermost = innermost.Append(new DomElement("{urn:a}a"));
            else
                top = new DomElement("{urn:a}a").Append(top).ParentElement;
        }

        innermost.Value = "x";
        var document = new DomDocument(top);
        document.MergeText();
        top.ReconcileNamespaces();

        Assert.True(document.ContentEquals(document.Clone()));
        Assert.Equal((Deep, "x", 2 * Deep), (document.Descendants().Count(), top.Value, innermost.Path.Length));
        Assert.Equal(Deep * "<a></a>".Length, top.ToXml().Length - """x xmlns="urn:a"_""".Length + 1);
        Assert.EndsWith("\n</a>", top.ToXml(new WriteOptions { Indent = true, IndentText = "" }), StringComparison.Ordinal);
    }

    [Fact]
    public void Many_threads_read_one_tree_and_get_the_same_nodes()
    {
        string xml = $"<a>{string.Concat(Enumerable.Range(0, 300).Select(i => $"\n<b xml:id='i{i}'><c>{i}</c> <d/></b>"))}</a>";
        Func<DomDocument, IEnumerable<DomElement>>[] routes =
        [
            document => document.Root.Elements().Select(b => b.Element("c")),
            document => document.DescendantNodes().OfType<DomElement>().Where(element => element.LocalName == "c"),
            document => document.Descendants("d").Select(d => d.PreviousElement),
            document => Enumerable.Range(0, 300).Select(i => document.GetElementById($"i{i}").Attributes[0].ParentElement.FirstElement),
        ];

        for (int round = 0; round < 100; round++)
        {
            var document = DomDocument.Parse(xml);
            var found = new DomElement[8][];
            using var start = new Barrier(found.Length);
            var readers = Enumerable.Range(0, found.Length).Select(n => Task.Factory.StartNew(() =>
            {
                start.SignalAndWait();
                found[n] = [.. routes[n % routes.Length](document)];
                Assert.Equal(Enumerable.Range(0, 300).Select(i => ($"{i}", i + 2)), found[n].Select(c => (c.Value, c.Location.Line)));
            }, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
            WaitFor([.. readers]);

            Assert.All(found, nodes => Assert.True(nodes.SequenceEqual(found[0])));
        }

        static void WaitFor(Task[] tasks) => Task.WaitAll(tasks);
    }

    [Fact]
    public void Loading_takes_less_than_twice_the_input_and_saving_one_edit_makes_no_nodes()
    {
        byte[] xml = Encoding.UTF8.GetBytes($"<a>{string.Concat(Enumerable.Repeat("<c r=\"A1\" s=\"1\"><v>12</v></c>", 100_000))}</a>");

        long start = GC.GetAllocatedBytesForCurrentThread();
        var document = DomDocument.Parse(xml);
        long loaded = GC.GetAllocatedBytesForCurrentThread();
        document.Root.FirstElement.SetAttribute("s", "2");
        long edited = GC.GetAllocatedBytesForCurrentThread();
        document.Save(Stream.Null);

        Assert.InRange(loaded - start, 0, 2 * xml.Length);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - edited, 0, xml.Length / 20);
    }
}
