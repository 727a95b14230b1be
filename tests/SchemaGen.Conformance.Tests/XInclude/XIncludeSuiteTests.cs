using System.Xml;
using System.Xml.Linq;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.XInclude;

namespace SchemaGen.Conformance.Tests.XInclude;

/// <summary>The W3C XInclude test suite. Results are saved, read back by System.Xml and compared as trees.</summary>
public class XIncludeSuiteTests
{
    private static readonly Dictionary<string, string> Exceptions = new()
    {
        ["Nist-include-48"] = "It expects the error of a processor that leaves external entities unexpanded (4.2); we expand them.",
        ["harold-85"] = "The corpus's lineends.txt has LF where its own text and the result say CR LF; 4.3 includes the characters as they are.",
    };

    [CorpusFact]
    public void Every_case_but_the_listed_ones_gives_its_result()
    {
        var cases = Corpus.Cases("xinclude");
        var misses = cases.Select(c => (Id: c["id"], Miss: Run(c))).Where(c => c.Miss is not null).ToList();
        string[] unlisted = [.. misses.Where(c => !Exceptions.ContainsKey(c.Id)).Select(c => $"{c.Id}: {c.Miss}")];

        Assert.NotEmpty(cases);
        Assert.True(unlisted.Length == 0, string.Join('\n', unlisted));
        Assert.Empty(Exceptions.Keys.Except(misses.Select(c => c.Id)));
    }

    // What went wrong, or null.
    private static string Run(Dictionary<string, string> test)
    {
        var options = new ReadOptions { Resolver = ResourceResolver.Files(Corpus.PathOf("xinclude")) };
        var document = DomDocument.Load(Corpus.PathOf("xinclude", test["document"]), options);
        string before = document.ToXml();
        bool succeeded = new XIncludeProcessor(options).TryProcess(document, out _, out var diagnostics);
        if (test["expected"] == "error")
            return succeeded ? "no error" : document.ToXml() == before ? null : "the tree has changed";
        if (!succeeded)
            return diagnostics[0].ToString();

        var saved = new MemoryStream();
        document.Save(saved);
        string actual = Canonical(saved.ToArray(), document.BaseUri);
        string expected = Canonical(File.ReadAllBytes(Corpus.PathOf("xinclude", test["result"])), document.BaseUri);
        return actual == expected ? null : $"expected {expected}\n  but got {actual}";
    }

    // Expanded names, sorted attributes and joined text. Both sides find their entities beside the input.
    private static string Canonical(byte[] xml, string path)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = XmlResolver.FileSystemResolver };
        using var reader = XmlReader.Create(new MemoryStream(xml), settings, new Uri(path).AbsoluteUri);
        return string.Concat(XDocument.Load(reader).Nodes().Where(node => node is not (XText or XDocumentType)).Select(Canonical));
    }

    private static string Canonical(XNode node) => node switch
    {
        XElement e => $"<{e.Name}{string.Concat(Attributes(e).Order(StringComparer.Ordinal))}>{string.Concat(e.Nodes().Select(Canonical))}</>",
        XText text => text.Value.Replace("&", "&amp;").Replace("<", "&lt;"),
        _ => node.ToString(),
    };

    private static IEnumerable<string> Attributes(XElement element) =>
        element.Attributes().Where(a => !a.IsNamespaceDeclaration).Select(a => $" {a.Name}='{a.Value}'");
}
