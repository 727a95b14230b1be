using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Serialization;
using System.Xml.XPath;
using SchemaGen.Interop;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Interop;

/// <summary>The reader and the navigator beside the framework's own, member by member and at every node.</summary>
public class AdapterTests
{
    private const string Xml = """
        <!DOCTYPE r [<!ATTLIST b kind CDATA "plain" id ID #IMPLIED>]><?top data?><r xmlns="urn:d" xmlns:p="urn:p" xml:lang="de">
          <b p:n="1&#9;" id="x">t&#13;<![CDATA[<u>]]><i xmlns=""/></b><!--c-->
          <p:b xml:space="preserve"> <c xml:space="default"> </c>
          </p:b><e></e><e/><e><![CDATA[ ]]></e><e>&#32;</e>
          <n>42</n><bin a="QUJD">QU
            JD<!--c--><![CDATA[RA==]]></bin><bin>4a 4B</bin><e>a🌿b</e><?in side?>
        </r>
        """;

    // XPath has no namespace node for this. XPathDocument has, and so writes it even where no default is in scope.
    private const string NoNode = " xmlns=\"\"";

    private static readonly Dictionary<string, Func<XmlReader, object>> ReaderMembers = new()
    {
        ["properties"] = Properties,
        ["attributes"] = r => Enumerable.Range(0, r.AttributeCount).Select(i =>
        {
            r.MoveToAttribute(i);
            return (Properties(r), r[i], r[r.Name], r[r.LocalName, r.NamespaceURI], r.ReadAttributeValue(), r.NodeType, r.Depth, r.Value);
        }).ToList(),
        ["absent attributes"] = r => (r["none"], r.MoveToAttribute("none"), r.MoveToAttribute("n", "urn:p"), r.MoveToElement()),
        ["namespaces"] = r => (r.LookupNamespace(""), r.LookupNamespace("p"), r.LookupNamespace("xml"), r.LookupNamespace("q")),
        ["resolver"] = r => Scopes((IXmlNamespaceResolver)r),
        ["MoveToContent"] = r => r.MoveToContent(),
        ["Skip"] = r => Done(r.Skip),
        ["Close"] = r => Done(r.Close),
        ["ReadInnerXml"] = r => r.ReadInnerXml(),
        ["ReadOuterXml"] = r => r.ReadOuterXml(),
        ["ReadSubtree"] = r => XElement.Load(r.ReadSubtree()).ToString(),
        ["ReadString"] = r => r.ReadString(),
        ["ReadContentAsString"] = r => r.ReadContentAsString(),
        ["ReadElementContentAsInt"] = r => r.ReadElementContentAsInt(),
        ["ReadToDescendant"] = r => r.ReadToDescendant("c", "urn:d"),
        ["ReadToNextSibling"] = r => r.ReadToNextSibling("e"),
        ["ReadValueChunk"] = r => InParts<char>(r.ReadValueChunk),
        ["ReadContentAsBase64"] = r => IsInBinary(r) ? InParts<byte>(r.ReadContentAsBase64) : null,
        ["ReadContentAsBase64 of an attribute"] = r => r.MoveToAttribute("a") ? InParts<byte>(r.ReadContentAsBase64) : null,
        ["ReadElementContentAsBase64"] = r => r.Name is "b" or "e" ? null : InParts<byte>(r.ReadElementContentAsBase64),
        ["ReadElementContentAsBinHex"] = r => InParts<byte>(r.ReadElementContentAsBinHex),
        ["Read within binary content"] = r => r.Name == "bin" ? (r.ReadElementContentAsBase64(new byte[1], 0, 1), r.Read()) : null,
    };

    private static readonly Dictionary<string, Func<XPathNavigator, object>> NavigatorMembers = new()
    {
        ["properties"] = n => (n.Prefix, n.LocalName, n.NamespaceURI, n.IsEmptyElement, n.HasAttributes, n.HasChildren, n.XmlLang, n.BaseURI),
        ["line"] = n => n.NodeType == XPathNodeType.Element ? Line((IXmlLineInfo)n) : null,
        ["markup"] = n => (n.OuterXml, n.InnerXml),
        ["attributes"] = n => (n.GetAttribute("n", "urn:p"), n.GetAttribute("kind", ""), n.MoveToFirstAttribute(), n.MoveToNextAttribute()),
        ["namespaces"] = n => (n.GetNamespace("p"), n.LookupNamespace(""), n.LookupPrefix("urn:p"), Scopes(n)),
        ["MoveToNamespace"] = n => n.MoveToNamespace("p"),
        ["MoveToFirst"] = n => n.MoveToFirst(),
        ["MoveToPrevious"] = n => n.MoveToPrevious(),
        ["MoveToParent"] = n => n.MoveToParent(),
        ["MoveToChild"] = n => n.MoveToChild(XPathNodeType.Text),
        ["MoveToFollowing"] = n => n.MoveToFollowing(XPathNodeType.Whitespace),
        ["SelectDescendants"] = n => n.SelectDescendants(XPathNodeType.SignificantWhitespace, matchSelf: true).Count,
        ["Evaluate"] = n => n.Evaluate("concat(count(preceding::text()), ' ', count(following::node()))"),
        ["ComparePosition"] = n => n.ComparePosition(n.SelectSingleNode("//comment()")),
        ["ReadSubtree"] = n => XElement.Load(n.ReadSubtree()).ToString(),
    };

    public static TheoryData<string> ReaderMemberNames => [.. ReaderMembers.Keys];

    public static TheoryData<string> NavigatorMemberNames => [.. NavigatorMembers.Keys];

    [Theory]
    [MemberData(nameof(ReaderMemberNames))]
    public void The_reader_answers_and_moves_as_the_frameworks_own(string member) =>
        Assert.Equal(AtEachNode(FrameworkReader, member), AtEachNode(DomDocument.Parse(Xml).CreateReader, member));

    [Theory]
    [MemberData(nameof(NavigatorMemberNames))]
    public void The_navigator_answers_and_moves_as_the_frameworks_own(string member) => Assert.Equal(
        AtEachNode(new XPathDocument(FrameworkReader(), XmlSpace.Preserve).CreateNavigator(), member).Replace(NoNode, ""),
        AtEachNode(DomDocument.Parse(Xml).CreateNavigator(), member).Replace(NoNode, ""));

    [Fact]
    public void XmlSerializer_reads_bytes()
    {
        var document = DomDocument.Parse("<Scan><Data>QUJD</Data><Name>a</Name></Scan>");

        var scan = (Scan)new XmlSerializer(typeof(Scan)).Deserialize(document.CreateReader());

        Assert.Equal(("414243", "a"), (Convert.ToHexString(scan.Data), scan.Name));
    }

    [Fact]
    public void DataContractSerializer_reads_an_indented_subtree()
    {
        var navigator = DomDocument.Parse("<Scan>\n  <Data>QUJD</Data>\n  <Name>a</Name>\n</Scan>").Root.CreateNavigator();

        var scan = (Scan)new DataContractSerializer(typeof(Scan)).ReadObject(navigator.ReadSubtree());

        Assert.Equal(("414243", "a"), (Convert.ToHexString(scan.Data), scan.Name));
    }

    [Fact]
    public async Task The_reader_serves_asynchronous_callers()
    {
        var copy = await XElement.LoadAsync(DomDocument.Parse("<a b='c'>d</a>").CreateReader(), default, default);

        Assert.Equal("""<a b="c">d</a>""", copy.ToString());
    }

    private static XmlReader FrameworkReader() =>
        XmlReader.Create(new StringReader(Xml), new() { DtdProcessing = DtdProcessing.Parse });

    // One text, so that a failure shows the first difference.
    private static string AtEachNode(Func<XmlReader> open, string member)
    {
        var answers = new List<string>();
        for (int steps = 1; ; steps++)
        {
            using var reader = open();
            if (!Enumerable.Range(0, steps).All(_ => reader.Read()))
                return string.Join('\n', answers);
            answers.Add($"{steps} " + Answer(() => ReaderMembers[member](reader), () => (reader.NodeType, reader.Name, reader.Depth, reader.ReadState)));
        }
    }

    private static string AtEachNode(XPathNavigator root, string member) => string.Join('\n',
        from XPathNavigator node in root.Select("/ | //node() | //@*")
        let moved = node.Clone()
        select Answer(() => NavigatorMembers[member](moved), () => (moved.NodeType, moved.Name, moved.Value)));

    private static string Answer(Func<object> member, Func<object> place)
    {
        try
        {
            object answer = member();
            return $"{(answer is System.Collections.IList list ? string.Join(',', list.Cast<object>()) : answer)} {place()}";
        }
        catch (Exception e) when (e is XmlException or InvalidOperationException or FormatException)
        {
            return e.GetType().Name;
        }
    }

    private static object Properties(XmlReader r) => (
        r.Prefix, r.LocalName, r.NamespaceURI, r.Value, r.HasValue, r.IsEmptyElement, r.IsDefault, r.AttributeCount, r.XmlLang, r.XmlSpace,
        r.BaseURI, r.EOF, r.CanReadBinaryContent, r.CanReadValueChunk, r.IsDefault ? null : Line((IXmlLineInfo)r));

    private static string Line(IXmlLineInfo place) => $"{place.HasLineInfo()} {place.LineNumber}:{place.LinePosition}";

    private static bool IsInBinary(XmlReader reader) => ((IXmlLineInfo)reader).LineNumber == 6 && reader.NodeType != XmlNodeType.Comment;

    private static string Scopes(IXmlNamespaceResolver resolver) => string.Join(';', Enum.GetValues<XmlNamespaceScope>()
        .Select(scope => resolver.GetNamespacesInScope(scope).Where(pair => pair.Value.Length > 0))
        .Select(bindings => string.Concat(bindings.Select(pair => pair.ToString()).Order())));

    private static object Done(Action action)
    {
        action();
        return null;
    }

    private static List<T> InParts<T>(Func<T[], int, int, int> read)
    {
        var (all, buffer) = (new List<T>(), new T[3]);
        for (int count; (count = read(buffer, 1, 2)) > 0;)
            all.AddRange(buffer.AsSpan(1, count));
        return all;
    }

    [DataContract(Name = "Scan", Namespace = "")]
    public sealed class Scan
    {
        [DataMember]
        public byte[] Data { get; set; }

        [DataMember]
        public string Name { get; set; }
    }
}
