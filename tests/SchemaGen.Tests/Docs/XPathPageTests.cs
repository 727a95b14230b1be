using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.XPath;

namespace SchemaGen.Tests.Docs;

public class XPathPageTests
{
    [Fact]
    public void Prices_are_added_and_lines_are_chosen_by_a_variable()
    {
        var order = DomDocument.Parse("""<order xmlns="urn:orders"><line price="0.10"/><line price="40.20"/></order>""");
        var options = new XPathOptions { Namespaces = new Dictionary<string, string> { ["o"] = "urn:orders" } };

        var query = XPathQuery.Parse("sum(//o:line/xs:decimal(@price))", options);
        decimal total = (decimal)query.Evaluate(order)[0].Value;   // exactly 40.3

        var dear = XPathQuery.Parse("//o:line[xs:decimal(@price) gt $limit]", options);
        foreach (XPathItem item in dear.Evaluate(order, new Dictionary<string, object> { ["limit"] = 10m }))
            ((DomElement)item.Node).SetAttribute("review", "yes");

        Assert.Equal(40.3m, total);
        Assert.Equal([null, "yes"], order.Root.Elements().Select(line => line.GetAttribute("review")));
    }

    [Fact]
    public void A_code_list_is_read_from_a_folder()
    {
        using var temp = new TempFolder();
        string folder = Path.GetDirectoryName(temp.Write("currencies.xml", "<codes><code>EUR</code></codes>"));

        var read = new ReadOptions { Resolver = ResourceResolver.Files(folder), BaseUri = folder + "/" };
        var isKnown = XPathQuery.Parse("/*/@currency = doc('currencies.xml')//code", new XPathOptions { Read = read });

        Assert.True((bool)isKnown.Evaluate(DomDocument.Parse("<order currency='EUR'/>"))[0].Value);
    }
}
