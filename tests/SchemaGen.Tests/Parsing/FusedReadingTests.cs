using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class FusedReadingTests
{
    [Theory]
    [InlineData("<a>\r\n <b> </b>\n</a>", "<a>|<b>|</b>|</a>")]
    [InlineData("<a> x <b/>&#32;</a>", "<a>| x |<b>|</b>| |</a>")]
    [InlineData("<a> <!----> <?p?></a>", "<a>| |comment:| |?p:|</a>")]
    [InlineData("<!DOCTYPE a [<!ENTITY e ' <b/>'>]><a>\t&e;\n</a>", "doctype|<a>|\t| |<b>|</b>|\n|</a>")]
    public void Only_literal_whitespace_before_a_tag_is_skipped(string xml, string expected)
    {
        foreach (string padding in new[] { "", Padding })
        {
            using var reader = new Utf8XmlReader(Utf8(xml + padding));
            var tokens = new List<string>();
            while (reader.ReadSkippingWhitespace())
                tokens.Add(Describe(reader));

            Assert.Equal(expected, string.Join("|", tokens));
        }
    }

    [Theory]
    [InlineData("<b k='1'>text</b>", "text")]
    [InlineData("<b k='1'></b>", "")]
    [InlineData("<b k='1'/>", "")]
    [InlineData("<b k='1'>&amp;</b>", null)]
    [InlineData("<b k='1'>\r\n</b>", null)]
    [InlineData("<b k='1'>x<c/></b>", null)]
    [InlineData("<b k='1'>x</bb>", null)]
    public void A_leaf_is_taken_whole_or_not_at_all(string element, string expected)
    {
        foreach (string padding in new[] { "", Padding })
        {
            using var reader = At(XmlTokenKind.StartElement, $"<a>{element}</a>{padding}");
            reader.Read();

            Assert.Equal(expected, reader.TryReadLeaf(out var text) ? Encoding.UTF8.GetString(text) : null);
            Assert.Equal(expected is null ? "<b k='1'>" : "</b>", Describe(reader));
            Assert.Equal("1"u8, reader.Attributes.ValueAt(0));
        }
    }

    [Fact]
    public void A_leafs_marks_stay_good_after_the_stream_has_moved_on()
    {
        using var reader = new Utf8XmlReader(new MemoryStream(Utf8($"<a>\n <b>x</b>{Repeat("<c/>\n", 50_000)}</a>")));
        reader.Read();
        reader.ReadSkippingWhitespace();
        Assert.True(reader.TryReadLeaf(out _));
        var (text, start) = (reader.LeafTextMark, reader.LeafStartMark);

        Assert.Null(Check(reader));
        Assert.Equal((new XmlLocation(null, 2, 2), new XmlLocation(null, 2, 5)), (start.Resolve(), text.Resolve()));
    }

    [Fact]
    public void An_observer_sees_every_token()
    {
        var observer = new Observer();
        using var reader = new Utf8XmlReader(Utf8("<a> <b>x</b></a>" + Padding)) { Observer = observer };

        while (reader.ReadSkippingWhitespace())
            Assert.False(reader.TryReadLeaf(out _));
        reader.Read();

        Assert.Equal(["<a>", " ", "<b>", "x", "</b>", "</a>", "end"], observer.Seen);
    }

    [Fact]
    public void Offsets_point_into_the_retained_source()
    {
        var source = SourceText.Load(Utf8("\uFEFF<!DOCTYPE a [<!ENTITY e '<b/>'>]><a k = '&lt;'>&e;</a>"), null, null);
        string Slice(int start, int end) => Encoding.UTF8.GetString(source.Utf8.Span[start..end]);
        using var reader = new Utf8XmlReader(source, null, new NameTable());
        reader.Read();

        reader.Read();
        var raw = reader.Attributes.RawAt(0);
        Assert.Equal(("<a k = '&lt;'>", "k = '&lt;", false),
            (Slice(reader.TokenStart, reader.TokenEnd), Slice(raw.NameStart, raw.ValueEnd), raw.IsVerbatim));
        for (int tag = 0; tag < 2 && reader.Read(); tag++)
            Assert.Equal(("&e;", true), (Slice(reader.TokenStart, reader.TokenEnd), reader.IsFromEntity));
    }

    private sealed class Observer : ReaderObserver
    {
        public List<string> Seen { get; } = [];

        public override void OnToken(Utf8XmlReader reader) => Seen.Add(Describe(reader));

        public override void OnEnd(Utf8XmlReader reader) => Seen.Add("end");
    }
}
