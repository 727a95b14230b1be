using System.Xml;
using System.Xml.Linq;
using SchemaGen.Catalogs;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Conformance.Tests.Tree;

public class RoundTripTests
{
    public static TheoryData<string> Vocabularies => Corpus.Absence is null ? [.. Corpus.Vocabularies().Select(vocabulary => vocabulary.Name)] : [""];

    [CorpusTheory]
    [MemberData(nameof(Vocabularies))]
    public void Real_documents_are_saved_without_loss(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var files = ResourceResolver.Files(vocabulary.Folder);
        foreach (var (path, _) in vocabulary.Documents)
        {
            var options = new ReadOptions { BaseUri = path, Resolver = vocabulary.Catalog is null ? files : files.WithCatalog(vocabulary.Catalog) };
            CheckRoundTrips(path, options);
            CheckOneEdit(path, options);
            if (vocabulary.Kind == "xsd")
                CheckAgainstXDocument(path);
        }
    }

    [CorpusTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void Well_formed_W3C_cases_are_saved_without_loss(bool expandsEntities)
    {
        var resolver = ResourceResolver.Files(Corpus.PathOf("xml"));
        var cases = Corpus.Cases("xml").Where(row => row["expected"] != "not-wf").ToList();

        Assert.NotEmpty(cases);
        Assert.All(cases, row =>
        {
            string path = Corpus.PathOf("xml", row["document"]);
            var options = new ReadOptions { BaseUri = path, Resolver = resolver, Namespaces = row["namespaces"] != "no" };
            CheckRoundTrips(path, options with { ExpandEntities = expandsEntities });
        });
    }

    private static byte[] Save(DomNode node, WriteOptions options = null)
    {
        var stream = new MemoryStream();
        node.Save(stream, options);
        return stream.ToArray();
    }

    private static void CheckRoundTrips(string path, ReadOptions options)
    {
        byte[] original = File.ReadAllBytes(path);
        var document = DomDocument.Load(path, options);
        Assert.True(original.AsSpan().SequenceEqual(Save(document)), $"unedited: {path}");
        Assert.True(document.ContentEquals(DomDocument.Parse(Save(document, new WriteOptions { Encoding = "UTF-16" }), options)), $"re-encoded: {path}");
        Assert.True(document.ContentEquals(DomDocument.Parse(Save(document, new WriteOptions { Indent = true }), options), true), $"indented: {path}");

        // Undone edits everywhere take each tag and text through the piecewise path.
        foreach (var element in document.Descendants().Where(element => !element.Row.IsFromEntity))
        {
            element.SetAttribute("added-by-test", "").RemoveAttribute("added-by-test");
            element.Append(new DomComment("")).Remove();
        }

        Assert.True(original.AsSpan().SequenceEqual(Save(document)), $"edited and restored: {path}");
    }

    private static void CheckOneEdit(string path, ReadOptions options)
    {
        var document = DomDocument.Load(path, options);
        var attribute = document.Descendants().SelectMany(e => e.Attributes).LastOrDefault(a => a.Kind == DomNodeKind.Attribute && !a.IsDefaulted);
        var leaf = document.Descendants().LastOrDefault(element => element.FirstChild is DomText { NextSibling: null, Kind: DomNodeKind.Text });
        foreach (var node in new DomNode[] { attribute, leaf }.Where(node => node is not null))
        {
            byte[] before = Save(document);
            node.Value = "#";
            byte[] after = Save(document);

            int start = before.AsSpan().CommonPrefixLength(after);
            int end = before.Reverse().Zip(after.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
            Assert.True(after.Length - start - end <= 1 && document.ContentEquals(DomDocument.Parse(after, options)), $"{node.Path} in {path}");
        }
    }

    private static void CheckAgainstXDocument(string path)
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using var reader = XmlReader.Create(path, new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null });
        var expected = XDocument.Load(reader, LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo);

        Assert.Equal(
            expected.Descendants().Select(e =>
                (e.Name.ToString(), ((IXmlLineInfo)e).LineNumber, e.HasElements ? "" : e.Value, string.Concat(e.Attributes().Select(a => a.Value)))),
            DomDocument.Load(path).Descendants().Select(e =>
                (e.Name.ToString(), e.Location.Line, e.FirstElement is null ? e.Value : "", string.Concat(e.Attributes.Select(a => a.Value)))));
    }
}
