using SchemaGen.Tree;

namespace SchemaGen.Tests.Docs;

public class TreePageTests
{
    [Fact]
    public void An_order_is_read_edited_and_saved()
    {
        using var folder = new TempFolder();
        string path = folder.Write("order.xml", "<order id='7'>\n  <line sku='926-AA'>\n    <quantity>1</quantity>\n  </line>\n</order>\n");

        var document = DomDocument.Load(path);
        DomElement line = document.Root.Elements("line").First(l => l.GetAttribute("sku") == "926-AA");
        line.Element("quantity").Value = "2";

        var added = new DomElement("line").SetAttribute("sku", "872-AA");
        added.Append(new DomElement("quantity", "1"));
        document.Root.InsertIndented(added);
        document.Save(path);

        Assert.Equal(
            "<order id='7'>\n  <line sku='926-AA'>\n    <quantity>2</quantity>\n  </line>\n"
            + "  <line sku=\"872-AA\">\n    <quantity>1</quantity>\n  </line>\n</order>\n",
            File.ReadAllText(path));
    }

    [Fact]
    public void New_names_take_the_prefixes_in_scope()
    {
        var invoice = DomDocument.Parse("<invoice xmlns:c='urn:common'/>").Root;
        var payment = invoice.Append(new DomElement("{urn:common}payment"));
        payment.SetAttribute("kind", payment.GetOrDeclarePrefix("urn:cards", "card") + ":Debit");
        Assert.Equal("""<invoice xmlns:c='urn:common'><c:payment xmlns:card="urn:cards" kind="card:Debit"/></invoice>""", invoice.ToXml());
    }
}
