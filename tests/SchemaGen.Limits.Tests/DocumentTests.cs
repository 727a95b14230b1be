using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Validation;
using SchemaGen.XInclude;
using static SchemaGen.Testing.Bounded;

namespace SchemaGen.Limits.Tests;

public sealed class DocumentTests : IDisposable
{
    private const string Xi = "xmlns:xi='http://www.w3.org/2001/XInclude'";

    private static readonly SchemaSet Anything = TestSchemas.Of("<xs:element name='a'/><xs:element name='text' type='xs:string'/>");
    private static readonly string Kilobytes = new('x', 16 * 1024);

    private static readonly Dictionary<string, (int Most, Func<int, string> Text)> Documents = new()
    {
        ["MaxDepth"] = (1024, n => Repeat("<a>", n) + Repeat("</a>", n)),
        ["MaxAttributes"] = (10_000, n => $"<a{Numbered(n, i => i % 2 == 0 ? $" xmlns:p{i}='u{i}'" : $" p{i - 1}:k=''")}/>"),
        ["MaxNameLength"] = (50_000, n => $"<a><{new string('b', n)}/></a>"),
        ["MaxExpansion"] = (1024, n => $"<!DOCTYPE a [<!ENTITY e '{Kilobytes}'>]><a>{Repeat("&e;", n)}</a>"),
        ["MaxExpansionRatio"] = (20, n => $"<!DOCTYPE a [<!ENTITY e '{Repeat(Kilobytes, 64)}'>]><a>{Repeat("&e;", n)}</a>"),
        ["MaxNesting"] = (128, n => $"<!DOCTYPE a [<!ENTITY e0 'x'>{Numbered(n, i => $"<!ENTITY e{i + 1} '<a>&e{i};</a>'>")}]><a>&e{n - 1};</a>"),
        ["MaxDtdItems"] = (500_000, n => $"<!DOCTYPE a [<!ELEMENT a (a{Repeat(",a", n - 5)})>]><a/>"),
    };

    private readonly TempFolder _folder = new();

    public static TheoryData<string> Options => [.. Documents.Keys];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_heap_is_limited() => Assert.Equal(256 * Megabyte, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    [Theory]
    [MemberData(nameof(Options))]
    public void A_document_at_a_limit_is_read_and_one_past_it_is_refused(string option)
    {
        var (most, text) = Documents[option];
        byte[] below = Encoding.UTF8.GetBytes(text(most));

        Assert.NotNull(Run(() => DomDocument.Parse(below).ToXml()));
        Assert.True(Run(() => Anything.Validate(new MemoryStream(below)).IsValid));
        AssertRefused(option, Encoding.UTF8.GetBytes(text(most + 1)));
    }

    [Theory]
    [InlineData("MaxDepth", "", "<a>")]
    [InlineData("MaxTokenLength", "<a", " xmlns:p='u'")]
    [InlineData("MaxTokenLength", "<a>", "text ")]
    [InlineData("MaxTokenLength", "<a k='", "value ")]
    [InlineData("MaxTokenLength", "<a><!--", "comment ")]
    [InlineData("MaxTokenLength", "<!DOCTYPE a [", "<?p?>")]
    [InlineData("MaxTokenLength", "<text>", "a value in many pieces<![CDATA[, each of them well within the limit on one token of the reader]]>")]
    public void A_stream_that_would_fill_the_heap_is_refused(string option, string head, string piece) =>
        Assert.Contains(option, Run(() => Anything.Validate(new MadeStream(head, Repeat(piece, 100), 600 * Megabyte / (piece.Length * 100), ""))).Diagnostics[0].Message);

    [Fact]
    public void A_stream_may_be_larger_than_the_heap() =>
        Assert.True(Run(() => Anything.Validate(new MadeStream("<a>", $"<text>{Kilobytes}</text>", 20_000, "</a>")).IsValid));

    [Fact]
    public void A_file_past_two_gigabytes_is_refused_as_a_tree_before_it_is_read()
    {
        using var sparse = new FileStream(_folder.PathOf("huge.xml"), FileMode.Create);
        sparse.SetLength(2048L * Megabyte);

        Assert.Contains("MaxTreeInput", Assert.Throws<SchemaGenException>(() => DomDocument.Load(sparse)).Message);
    }

    [Theory]
    [InlineData("lol", "<a>&e12;</a>")]
    [InlineData("", "<a k='&e12;'/>")]
    [InlineData("<b/>", "<a>&e12;</a>")]
    [InlineData("<b/>x<b/>x<b/>x<b/>x<b/>x<b/>x<b/>x<b/>x<b/>x<b/>x", "<a>&e12;</a>")]
    [InlineData("<d/><d/><d/><d/><d/><d/><d/><d/><d/><d/>", "<a>&e12;</a>")]
    public void Entities_that_multiply_are_refused(string first, string root) => AssertRefused(
        "MaxExpansion", Encoding.UTF8.GetBytes($"<!DOCTYPE a [<!ATTLIST d k CDATA ''><!ENTITY e0 '{first}'>{Numbered(12, i => $"<!ENTITY e{i + 1} '{Repeat($"&e{i};", 10)}'>")}]>{root}"));

    [Fact]
    public void Gzip_past_the_ratio_is_refused() => AssertRefused("MaxCompressionRatio", Packed(CompressionLevel.SmallestSize, 64));

    [Fact]
    public void Gzip_within_the_ratio_that_would_fill_the_heap_is_refused_as_a_tree() =>
        Assert.Contains("MaxTreeInput", Assert.Throws<SchemaGenException>(() => Run(() => DomDocument.Parse(Packed(CompressionLevel.Fastest, 300)))).Message);

    [Theory]
    [InlineData("<b/>")]
    [InlineData("<b k='1' l='2'>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/>x<c/></b>")]
    public void Inclusions_that_multiply_are_refused(string innermost)
    {
        for (int i = 0; i < 12; i++)
            _folder.Write($"{i}.xml", $"<a {Xi}>{Repeat($"<xi:include href='{i + 1}.xml'/>", 10)}</a>");
        _folder.Write("12.xml", innermost);
        var processor = new XIncludeProcessor(new ReadOptions { Resolver = ResourceResolver.Files(_folder.Root) });

        Assert.Contains("MaxExpansion", Assert.Throws<SchemaGenException>(() => Run(() => processor.Process(DomDocument.Load(_folder.PathOf("0.xml"))))).Message);
    }

    [Fact]
    public void Very_many_namespaces_in_scope_are_looked_up()
    {
        string open = Numbered(10, level => $"<a{Numbered(9000, i => $" xmlns:p{level}_{i}='u{i}'")}>");
        byte[] document = Encoding.UTF8.GetBytes(open + Numbered(100_000, i => $"<p0_{i % 9000}:b/>") + Repeat("</a>", 10));

        Assert.True(Run(() => Anything.Validate(document).IsValid));
        Assert.Equal("u999", Run(() => DomDocument.Parse(document).Root.Descendants().Last().Name.NamespaceUri));
    }

    // "Aa" and "BB" have one sum under the usual multiplier of 31, and so have all names made of them.
    [Fact]
    public void Names_and_IDs_that_collide_under_a_fixed_hash_are_read()
    {
        static string Name(int i) => i.ToString("b17", provider: null).Replace("0", "Aa").Replace("1", "BB");
        var set = TestSchemas.Of("<xs:element name='a'/><xs:attribute name='id' type='xs:ID'/>");

        Assert.True(Run(() => set.Check($"<a>{Numbered(1 << 17, i => $"<{Name(i)} id='{Name(i)}'/>")}</a>").IsValid));
    }

    private static byte[] Packed(CompressionLevel level, int megabytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, level))
            new MadeStream("<a>", Kilobytes, megabytes * 64, "</a>").WriteAllTo(gzip);
        return packed.ToArray();
    }

    private static void AssertRefused(string option, byte[] document)
    {
        Assert.Contains(option, Assert.Throws<SchemaGenException>(() => Run(() => DomDocument.Parse(document))).Message);
        Assert.Contains(option, Assert.Single(Run(() => Anything.Validate(new MemoryStream(document))).Diagnostics).Message);
    }
}
