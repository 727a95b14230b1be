// Loads an invoice under its XML Schema and its Schematron rules, breaks a rule with an edit, mends it and saves.
// Give the path of your own invoice as an argument. It is only read; the edited copy goes to the temporary folder.
using Billing.Invoicing;
using SchemaGen.Diagnostics;

string path = args is [var given, ..] ? given : Path.Combine(AppContext.BaseDirectory, "Documents", "invoice.xml");
string edited = Path.Combine(Path.GetTempPath(), $"invoice-{Environment.ProcessId}.xml");

try
{
    var invoice = Invoice.Load(path);    // checks the XML Schema, then the rules
    invoice.Line.Add(new Line { Item = "Lamp", Quantity = 1, Price = 39.98m });

    foreach (var finding in invoice.Validate().Diagnostics)
    {
        Console.WriteLine($"{finding.Rule}: {finding}");
        if (finding.Rule == InvoicingSchema.AssertionIds.TotalIsSum)
            invoice.Total = invoice.Line.Sum(line => line.Quantity * line.Price);
    }

    invoice.Save(edited);                // refuses an invoice that breaks a rule
    Console.WriteLine($"\nMended the total and saved as {edited}:\n{File.ReadAllText(edited)}");
    return 0;
}
catch (SchemaGenException failure)
{
    foreach (var diagnostic in failure.Diagnostics)
        Console.Error.WriteLine(diagnostic);
    return 1;
}
