using SchemaGen.Generators.Tests.Payments;

namespace SchemaGen.Generators.Tests.Docs;

public class Xsd11Examples
{
    [Fact]
    public void A_batch_is_read_changed_and_checked()
    {
        using var folder = new TempFolder();
        string path = folder.Write("batch.xml", """
            <batch total="5"><sent>2026-01-01T00:00:00Z</sent><payment method="card"><card>1</card><amount>5</amount></payment></batch>
            """);

        var batch = Batch.Load(path);
        foreach (var payment in batch.Payment.OfType<CardPayment>())
            payment.Amount += 1;
        var result = batch.Validate();

        string page = File.ReadAllText(Path.Combine(Corpus.Checkout, "docs", "xsd11.md"));
        Assert.Contains($"error SG3101: {Assert.Single(result.Diagnostics).Message}", page);
    }
}
