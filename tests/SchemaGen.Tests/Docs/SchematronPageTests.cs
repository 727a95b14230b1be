using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Docs;

public class SchematronPageTests
{
    [CorpusFact]
    public void The_published_files_give_a_verdict()
    {
        using var folder = new TempFolder();
        string ublInvoiceXsd = Corpus.PathOf("real", "ubl", "schema", "maindoc", "UBL-Invoice-2.1.xsd");
        string en16931Sch = PublishedRules.Named("en16931-ubl").Entry;
        var invoice = DomDocument.Load(Corpus.PathOf("schematron", "en16931-ubl", "documents", "speed", "small.xml"));
        invoice.Root.Descendants().First(element => element.LocalName == "PayableAmount").Value = "0.01";
        string path = folder.Write("invoice.xml", invoice.ToXml());
        var log = new StringWriter();

        SchemaSet invoicing = SchemaSet.Load([ublInvoiceXsd, en16931Sch]);
        ValidationResult result = invoicing.ValidateFile(path);
        foreach (var finding in result.Diagnostics)
            log.WriteLine($"{finding.Severity} {finding.Rule} at line {finding.Line}: {finding.Message}");

        Assert.Single(result.Diagnostics);
        Assert.StartsWith("Error BR-CO-16 at line", log.ToString());
    }

    [Fact]
    public void A_report_is_saved()
    {
        using var folder = new TempFolder();
        string sample = Path.Combine(Corpus.Checkout, "samples", "Invoices");
        var rules = SchemaSet.Load(Path.Combine(sample, "Schemas", "invoice.sch"));
        string path = Path.Combine(sample, "Documents", "invoice.xml"), reportPath = folder.PathOf("report.svrl");

        ValidationResult result = rules.ValidateFile(path, new ValidationOptions { RecordFiredRules = true });
        result.ToSvrl().Save(reportPath);

        Assert.True(result.IsValid);
        Assert.Equal(3, DomDocument.Load(reportPath).Root.Elements().Count(element => element.LocalName == "fired-rule"));
    }
}
