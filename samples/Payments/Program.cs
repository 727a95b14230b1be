using Billing.Payments;
using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Validation;

var order = new PaymentOrder
{
    MessageId = "2026-0042",
    ExecutionDate = new XsdDate(2026, 3, 2),
    Debtor = new() { Name = "Harbour Books", Iban = "NL00BANK0123456789" },
};

ValidationResult result = order.Validate();
foreach (XmlDiagnostic diagnostic in result.Diagnostics)
    Console.WriteLine($"{diagnostic.Code} at {diagnostic.Path}: {diagnostic.Message}");

order.Transfer.Add(new Transfer
{
    Amount = new() { Value = 125.50m, Currency = Currency.EUR },
    Creditor = new() { Name = "Paper Mill", Iban = "DE00100000000123456789" },
    Reference = "Invoice 1187",
});

string typedByUser = "de00 1000";
try
{
    order.Transfer[0].Creditor.Iban = typedByUser;
}
catch (SchemaGenException refusal)
{
    Console.WriteLine(refusal.Diagnostics[0].Message);
}

order.Save("payment.xml");
Console.WriteLine(File.ReadAllText("payment.xml"));

var loaded = PaymentOrder.Load("payment.xml");
Transfer second = loaded.Transfer[0].Clone();
second.Amount.Value = 74.50m;
second.Reference = null;
loaded.Transfer.Add(second);
loaded.Save("payment.xml");
Console.WriteLine($"{loaded.Transfer.Count} transfers, {loaded.Transfer.Sum(each => each.Amount.Value):F0} in all");

File.WriteAllText("received.xml", loaded.ToXml().Replace("74.50", "74,50"));
if (!PaymentOrder.TryLoad("received.xml", out var received, out result))
    Console.WriteLine(result.Diagnostics[0]);
