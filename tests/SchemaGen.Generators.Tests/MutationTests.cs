using System.Text;
using SchemaGen.Validation;
using Shop = SchemaGen.Generators.Tests.Orders;

namespace SchemaGen.Generators.Tests;

public class MutationTests
{
    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Orders");

    private static readonly string[] Words =
        ["0", "-1", "1000", "1.255", "1e3", " ", "\n", "é", "true", "AA", "Z", "&#32;", "<!---->", "<![CDATA[1]]>", "<line/>", "<note>n</note>", "<title/>", " xsi:nil='true'", " k=''"];

    [Fact]
    public void Both_engines_judge_a_mutated_order_alike_and_a_valid_one_is_saved_as_it_was()
    {
        const int Rounds = 4000;
        var loaded = SchemaSet.Load(Path.Combine(Sample, "Schemas", "orders.xsd"));
        string order = File.ReadAllText(Path.Combine(Sample, "Documents", "order.xml"));
        var random = new Random(9);
        int valid = 0, invalid = 0;

        for (int round = 0; round < Rounds; round++)
        {
            string xml = Mutations.Of(order, Words, random);
            var result = loaded.Check(xml);
            Assert.Equal($"{xml}{Describe(result)}", $"{xml}{Describe(Shop.OrdersSchema.Instance.Check(xml))}");
            invalid += result is { IsValid: false, IsWellFormed: true } ? 1 : 0;
            if (!result.IsValid)
                continue;

            valid++;
            using var saved = new MemoryStream();
            Shop.Order.Load(new MemoryStream(Encoding.UTF8.GetBytes(xml))).Save(saved);
            Assert.Equal(xml, Encoding.UTF8.GetString(saved.ToArray()));
        }

        Assert.InRange(Math.Min(valid, invalid), Rounds / 20, Rounds);
    }

    private static string Describe(ValidationResult result) => string.Join('\n', result.Diagnostics.Select(d => $"{d} {d.Rule} {d.SchemaLocation.Line}"));
}
