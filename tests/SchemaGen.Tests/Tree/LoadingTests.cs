using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Tree;

public class LoadingTests
{
    [Fact]
    public void Every_kind_of_node_is_loaded_with_its_value()
    {
        var document = DomDocument.Parse("<!DOCTYPE a [<!ENTITY e 'x<b>y</b>'>]><?p d?><a>t&lt;<![CDATA[c]]><!--n--> &e;<i/></a>", Trees.KeepingReferences);

        Assert.Equal(
            ["DocumentType:", "ProcessingInstruction:d", "Element:t<c xy", "Text:t<", "CData:c", "Comment:n", "Text: ", "EntityReference:xy", "Element:"],
            document.DescendantNodes().Select(node => $"{node.Kind}:{node.Value}"));
    }

    [Theory]
    [InlineData("<a>x</a >", "x")]
    [InlineData("<a></a\n>", "")]
    [InlineData("<a b='>' >x</a>", "x")]
    [InlineData("<a>\r\n </a>", "\n ")]
    [InlineData("<a>\r\nx\ry</a>", "\nx\ny")]
    [InlineData("<a>\r\nx</a>", "\nx")]
    [InlineData("<a>&#32;</a>", " ")]
    [InlineData("<a>1<b>2</b> <c/>\r\n\r\n</a>", "12 \n\n")]
    public void An_elements_value_is_its_normalised_text(string xml, string value)
    {
        Assert.Equal(value, Trees.Root(xml).Value);
        Assert.Equal(value, string.Concat(Trees.Root(xml).DescendantNodes().OfType<DomText>().Select(text => text.Value)));
    }

    [Theory]
    [InlineData(252)]
    [InlineData(253)]
    [InlineData(255)]
    [InlineData(70_000)]
    public void An_attribute_of_any_length_is_read(int length) =>
        Assert.Equal(new string('"', length), Trees.Root($"<a b='{new string('"', length)}' c='1'/>").GetAttribute("b"));

    [Fact]
    public void The_tree_is_the_same_when_its_driver_reads_every_token()
    {
        string xml = $"<a>\n{string.Concat(Enumerable.Repeat(" <b c='1'>x</b><d> </d><e>y<f/></e><g>&amp;</g><h><!---->z</h>\n", 3000))}</a>";
        using var builder = TreeBuilder.FromString(xml, null);
        while (builder.Reader.Read())
            builder.Add();

        Assert.Equal(
            DomDocument.Parse(xml).DescendantNodes().Select(node => (node.Kind, node.SourceSpan)),
            builder.Finish().DescendantNodes().Select(node => (node.Kind, node.SourceSpan)));
    }

    [Fact]
    public void Annotations_given_while_loading_reach_their_elements()
    {
        using var builder = TreeBuilder.FromString("<a><b>1</b><c/><b/></a>", null);
        string[] annotations = ["outer", "inner"];
        while (builder.Reader.Read())
        {
            builder.Add();
            if (builder.Reader.TokenKind == XmlTokenKind.StartElement)
                builder.Annotate(builder.Reader.CurrentName, annotations[builder.Reader.Depth]);
        }

        Assert.Equal(["a outer 1", "b inner 1", "c inner ", "b inner "], builder.Finish().Descendants().Select(e => $"{e.Name} {e.Annotation} {e.Value}"));
    }

    [Fact]
    public void Ill_formed_input_is_a_located_diagnostic()
    {
        using var folder = new TempFolder();
        string path = folder.Write("bad.xml", "<a>\n <b></a>");

        Assert.False(DomDocument.TryLoad(path, out var document, out var diagnostics));
        Assert.Null(document);
        Assert.Equal((path, 2), (diagnostics[0].File, diagnostics[0].Line));
    }

    [Fact]
    public void A_missing_file_is_a_diagnostic()
    {
        using var folder = new TempFolder();

        Assert.Equal("SG1202", Assert.Throws<SchemaGenException>(() => DomDocument.Load(folder.PathOf("none.xml"))).Diagnostics[0].Code);
    }

    [Fact]
    public void A_lone_surrogate_in_a_string_is_refused_at_its_place()
    {
        Assert.False(DomDocument.TryParse("<a>\nxy\uD800</a>", out _, out var diagnostics));
        Assert.Equal((2, 3), (diagnostics[0].Line, diagnostics[0].Column));
    }

    [Fact]
    public void Nodes_from_an_entity_share_the_place_of_its_reference()
    {
        string hundred = string.Concat(Enumerable.Repeat("<b/>", 100)), references = string.Concat(Enumerable.Repeat("&h;", 500));
        byte[] xml = Encoding.UTF8.GetBytes($"<!DOCTYPE a [<!ENTITY h '{hundred}'><!ENTITY e '{references}'>]><a>\n&e;\n<c/>\n&e;</a>");

        long before = GC.GetAllocatedBytesForCurrentThread();
        var document = DomDocument.Parse(xml);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal([(2, 50_000), (3, 1), (4, 50_000)], document.Root.Elements().CountBy(element => (int)element.Location.Line).Select(line => (line.Key, line.Value)));
        Assert.InRange(allocated, 0, 100_000 * 24);
    }

    [Fact]
    public void The_largest_limit_on_input_leaves_room_to_see_the_end()
    {
        Assert.Equal(Array.MaxLength - 1, new ReadLimits().MaxTreeInput);
        Assert.Equal(Array.MaxLength - 1, new ReadLimits { MaxTreeInput = long.MaxValue }.MaxTreeInput);
    }

    [Theory]
    [InlineData(8, null)]
    [InlineData(7, "SG1308")]
    public async Task The_limit_on_input_holds_for_every_source(int limit, string code)
    {
        var options = new ReadOptions { Limits = new ReadLimits { MaxTreeInput = limit } };
        byte[] xml = "<a>x</a>"u8.ToArray();
        var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            deflate.Write(xml);
        packed.Position = 0;

        Assert.Equal(code is null, DomDocument.TryParse(xml, out _, out var fromMemory, options));
        Assert.Equal(code is null, DomDocument.TryParse(Encoding.UTF8.GetString(xml), out _, out var fromString, options));
        DomDocument.TryLoad(new MemoryStream(xml), out _, out var fromStream, options);
        var (_, fromUnseekable) = await DomDocument.TryLoadAsync(new DeflateStream(packed, CompressionMode.Decompress), options);

        Assert.All([fromMemory, fromString, fromStream, fromUnseekable], diagnostics => Assert.Equal(code, diagnostics.SingleOrDefault()?.Code));
    }

    [Fact]
    public async Task Loading_can_be_cancelled() =>
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => DomDocument.LoadAsync(new MemoryStream([1]), null, new CancellationToken(true)));

    [Fact]
    public void A_record_from_a_stream_keeps_its_place_and_its_prefixes()
    {
        using var reader = new Utf8XmlReader(new MemoryStream("<r xmlns:p='urn:p' xmlns:q='urn:q'>\n <a t='p:x'><b>1</b><!--c--></a></r>"u8.ToArray()));
        while (reader.Read() && reader.Name != "a")
        {
        }

        var builder = new RecordBuilder();
        DomElement record;
        while ((record = builder.Add(reader)) is null)
            reader.Read();

        Assert.Equal("""<a xmlns:p="urn:p" t="p:x"><b>1</b><!--c--></a>""", record.ToXml());
        Assert.Equal("(2,13)", record.FirstElement.Location.ToString());
    }
}
