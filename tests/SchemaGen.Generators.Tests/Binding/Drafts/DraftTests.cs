using System.Text;
using SchemaGen.Binding;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Generators.Tests.Setters;
using SchemaGen.Generators.Tests.Shapes;

namespace SchemaGen.Generators.Tests.Binding.Drafts;

/// <summary>A new object has no nodes until they are needed, and nothing but its speed shows it.</summary>
public class DraftTests
{
    /// <summary>For a long run, set SCHEMAGEN_SEEDS.</summary>
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("SCHEMAGEN_SEEDS"), out int seeds) ? seeds : 120;

    [Theory]
    [InlineData(typeof(Batch))]
    [InlineData(typeof(Freight.Freight.Manifest))]
    [InlineData(typeof(Shelf))]
    [InlineData(typeof(Box))]
    [InlineData(typeof(Route))]
    public void No_sequence_of_calls_tells_a_draft_from_nodes(Type root)
    {
        int savesOfDrafts = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            int calls = 2 + (seed % 20);
            var nodes = new CallScript(root, seed, makesNodes: true).Run(calls);
            var drafts = new CallScript(root, seed, makesNodes: false).Run(calls);

            int same = nodes.Log.Zip(drafts.Log).TakeWhile(pair => pair.First == pair.Second).Count();
            if (same < nodes.Log.Count)
            {
                string before = string.Join("\n", nodes.Log.Take(same).Where(line => line.Contains(" on ", StringComparison.Ordinal)));
                Assert.Fail($"Seed {seed}:\n{before}\nNodes gave\n{nodes.Log[same]}\nand drafts\n{drafts.Log.ElementAtOrDefault(same)}");
            }

            savesOfDrafts += drafts.SavesOfDrafts;
        }

        Assert.InRange(savesOfDrafts, Seeds / 10, int.MaxValue);
    }

    [Fact]
    public void Making_reading_and_saving_a_document_makes_no_nodes()
    {
        var shared = new Customer { Name = "Ada" };
        var batch = new Batch { Day = new DateOnly(2026, 3, 14), Order = [NewOrder(1, shared), NewOrder(2, shared)] };
        batch.SetSchemaLocation("orders.xsd");
        batch.Order[1].Customer.Name = "Grace";
        using var stream = new MemoryStream();
        batch.Save(stream);

        Assert.Equal(["Ada", "Grace"], Batch.Load(stream.ToArray()).Order.Select(order => order.Customer.Name));
        Assert.Equal(149m, batch.Order.Sum(order => order.Line.Sum(line => line.Price)));
        Assert.Null(batch.Backing.Element);
    }

    [Fact]
    public void Making_and_saving_allocates_at_most_ten_times_the_output()
    {
        using var stream = new MemoryStream(1_000_000);
        Make(10).Save(stream);
        stream.Position = 0;

        long before = GC.GetAllocatedBytesForCurrentThread();
        Make(1000).Save(stream);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10 * stream.Position);
    }

    [Fact]
    public void An_object_that_is_listed_twice_is_copied()
    {
        var thing = new Thing { Size = 1 };
        var box = Box.Parse("<box version='1.1'/>");
        box.Thing = [thing, thing];
        box.Thing[0].Size = 2;
        Assert.Equal("<box version='1.1'><thing><size>2</size></thing><thing><size>1</size></thing></box>", box.ToXml());
    }

    [Fact]
    public void Threads_that_ask_for_nodes_at_once_get_the_same_ones()
    {
        for (int round = 0; round < 20; round++)
        {
            var batch = Make(50);
            string expected = batch.ToXml();
            var seen = batch.Order.AsParallel().Select(order => (Text: batch.ToXml(), order.Line[0].Xml.ParentElement.Parent)).ToList();
            Assert.All(seen, each => Assert.Equal((expected, batch.Xml), (each.Text, each.Parent)));
        }
    }

    [Fact]
    public void A_very_deep_draft_is_saved_copied_and_made_into_nodes()
    {
        var chain = new Chain();
        for (int i = 0; i < 50_000; i++)
            chain = new Chain { ChainElement = chain };

        using var stream = new MemoryStream();
        chain.Clone().Save(stream, new() { Indent = false, XmlDeclaration = false });
        Assert.Equal(chain.Xml.ToXml(), Encoding.UTF8.GetString(stream.ToArray()));
    }

    internal static Batch Make(int orders) => new()
    {
        Day = new DateOnly(2026, 3, 14),
        Order = [.. Enumerable.Range(1, orders).Select(number => NewOrder(number, new Customer { Name = "Ada" }))],
    };

    private static Order NewOrder(int number, Customer customer) => new()
    {
        Number = number,
        Placed = new DateTimeOffset(2026, 3, 14, 8, 0, 0, TimeSpan.Zero),
        Customer = customer,
        PickUp = "Harbour Street",
        Line = { new Line { Sku = "872-AB", Title = "Oak shelf", Quantity = 1, Price = 74.50m } },
        Payment = new InvoicePayment { Due = new DateOnly(2026, 4, 1) },
    };
}
