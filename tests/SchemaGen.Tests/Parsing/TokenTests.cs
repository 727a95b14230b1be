using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using static SchemaGen.Tests.Parsing.Documents;

namespace SchemaGen.Tests.Parsing;

public class TokenTests
{
    [Fact]
    public void Each_kind_of_markup_is_a_token_and_whitespace_outside_the_root_is_none() => Assert.Equal(
        "?xml:version='1.0'|comment: c |doctype|<a>|x|<b>|</b>|cdata:<&|?p:d |</a>|?q:",
        Tokens("<?xml version='1.0'?>\n<!-- c -->\n<!DOCTYPE a>\n<a>x<b/><![CDATA[<&]]><?p  d ?></a >\n<?q?>"));

    [Theory]
    [InlineData("&lt;&gt;&amp;&quot;&apos;", "<>&\"'")]
    [InlineData("&#65;&#xe9;&#x1F33F;", "Aé🌿")]
    [InlineData("a\r\nb\rc\r\r\n", "a\nb\nc\n\n")]
    [InlineData("\r\n  ", "\n  ")]
    [InlineData("&#13;\n", "\r\n")]
    [InlineData("a]]b] ]>", "a]]b] ]>")]
    public void Text_is_decoded(string written, string value) => Assert.Equal($"<a>|{value}|</a>", Tokens($"<a>{written}</a>"));

    [Theory]
    [InlineData("'a\tb\r\nc\nd'", "a b c d")]
    [InlineData("'&#9;&#10;&lt;'", "\t\n<")]
    [InlineData("\" '>  \"", " '>  ")]
    [InlineData(" \n''", "")]
    public void Attribute_values_are_normalised(string written, string value) =>
        Assert.Equal($"<a k='1'>|<b k='{value}'>|</b>|</a>", Tokens($"<a k='1'><b k={written}/></a>"));

    [Fact]
    public void Comments_sections_and_instructions_have_their_line_ends_normalised() =>
        Assert.Equal("<a>|comment:1\n2|cdata:3\n4|?p:5\n6|</a>", Tokens("<a><!--1\r\n2--><![CDATA[3\r4]]><?p 5\r\n6?></a>"));

    [Fact]
    public void A_predicted_name_does_not_match_a_longer_one() =>
        Assert.Equal("<r>|<a>|</a>|<a>|</a>|<a>|</a>|<ab>|</ab>|</r>", Tokens("<r><a/><a/><a/><ab/></r>"));

    [Theory]
    [InlineData(15), InlineData(16), InlineData(31), InlineData(32), InlineData(33), InlineData(62), InlineData(63), InlineData(64), InlineData(200)]
    public void Long_names_that_differ_in_their_last_byte_are_told_apart(int length)
    {
        string x = new string('n', length - 1) + "x", y = new string('n', length - 1) + "y";

        Assert.EndsWith($"</{x}>|<{y}>|</{y}>|</r>", Tokens($"<r><{x}/><{x}/><{x}/><{y}/></r>"));
        Assert.Equal("SG1004", Error($"<r><{x}></{y}></r>{Padding}").Code);
    }

    [Fact]
    public void Attributes_may_come_in_any_number_of_orders()
    {
        var random = new Random(1);
        string Tag() => $"<b{string.Concat(Enumerable.Range(0, 12).OrderBy(_ => random.Next()).Select(i => $" k{i}='{i}'"))}>";
        string[] tags = [.. Enumerable.Range(0, 1000).Select(_ => Tag())];

        Assert.Equal($"<a>|{string.Join("|</b>|", tags)}|</b>|</a>", Tokens($"<a>{string.Join("</b>", tags)}</b></a>"));
    }

    [Fact]
    public void The_fifth_editions_name_characters_are_allowed() => Assert.Equal("<Ͱ·𐀀 ሀ='1'>|</Ͱ·𐀀>", Tokens("<Ͱ·𐀀 ሀ='1'/>"));

    [Fact]
    public void Depth_counts_the_elements_around_a_token()
    {
        using var reader = new Utf8XmlReader(Utf8("<a><b>x</b></a>"));
        var depths = new List<int>();
        while (reader.Read())
            depths.Add(reader.Depth);

        Assert.Equal([0, 1, 2, 1, 0], depths);
    }

    [Theory]
    [InlineData("<b><b/>x</b>"), InlineData("<b/>")]
    public void Skip_moves_to_the_matching_end_tag(string element)
    {
        using var reader = At(XmlTokenKind.Comment, $"<a><!---->{element}after</a>");
        reader.Read();

        reader.Skip();
        reader.Skip();

        Assert.Equal(("</b>", 1), (Describe(reader), reader.Depth));
    }

    [Fact]
    public void An_attribute_is_found_by_its_local_name_and_namespace()
    {
        using var reader = At(XmlTokenKind.StartElement, "<a xmlns:p='u' p:k='1' k='2'/>");

        Assert.Equal(("2", "1", null), (reader.GetAttribute("k"), reader.GetAttribute("k", "u"), reader.GetAttribute("z")));
        Assert.Throws<ArgumentOutOfRangeException>(() => reader.GetAttribute(3));
    }

    [Fact]
    public void Columns_count_utf16_units_and_each_line_end_counts_once()
    {
        using var reader = At(XmlTokenKind.Comment, "<a>\r\n\r\né🌿<!----></a>", new ReadOptions { BaseUri = "in.xml" });

        Assert.Equal(new XmlLocation("in.xml", 3, 4), reader.Location);
    }

    [Theory]
    [InlineData("utf-8", 3 + 11)]
    [InlineData("utf-16", 2 + 14)]
    [InlineData("utf-32BE", 4 + 24)]
    public void The_byte_offset_is_in_the_original_encoding(string name, long offset)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] document = [.. encoding.Preamble, .. encoding.GetBytes("<a>жж🌿<b/></a>")];

        Assert.Contains($"StartElement 1 1:8 @{offset} ", Transcript.OfAllWays(document));
    }

    [Fact]
    public void A_declared_code_page_is_decoded() =>
        Assert.EndsWith("<a>|é|</a>", Tokens(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>")));

    [Fact]
    public void The_callers_encoding_overrides_the_declaration() => Assert.EndsWith(
        "<a>|é|</a>", Tokens(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='UTF-8'?><a>é</a>"), new ReadOptions { Encoding = "latin1" }));

    [Fact]
    public void Gzip_is_recognised_in_any_encoding_and_in_several_members()
    {
        Assert.Equal("<a>|é|</a>", Tokens(Gzip([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("<a>é</a>")])));
        Assert.Equal("<a>|é|</a>", Tokens([.. Gzip(Utf8("<a>é")), .. Gzip(Utf8("</a>"))]));
    }

    [Fact]
    public void Gzip_that_is_cut_anywhere_is_an_error_even_if_the_text_is_whole()
    {
        byte[] whole = Gzip(Utf8("<a>some text</a>"));

        Assert.All(Enumerable.Range(2, whole.Length - 2), length =>
        {
            Assert.Equal("SG1014", Check(new Utf8XmlReader(whole.AsMemory(0, length))).Code);
            Assert.Equal("SG1014", Check(new Utf8XmlReader(new MemoryStream(whole, 0, length))).Code);
        });
    }

    [Fact]
    public void Padding_after_gzip_is_ignored() => Assert.Equal("<a>|é|</a>", Tokens([.. Gzip(Utf8("<a>é</a>")), 0, 0, 0]));

    [Fact]
    public void A_fault_is_thrown_again_by_each_later_read()
    {
        using var reader = At(XmlTokenKind.StartElement, "<a></b>");

        Assert.Same(Assert.Throws<SchemaGenException>(() => reader.Read()), Assert.Throws<SchemaGenException>(() => reader.Read()));
        Assert.Equal(XmlTokenKind.None, reader.TokenKind);
    }

    [Fact]
    public void A_disposed_reader_refuses_to_read_and_leaves_its_stream_open()
    {
        var stream = new MemoryStream(Utf8("<a><b/></a>" + Padding));
        var reader = new Utf8XmlReader(stream);
        reader.Read();
        reader.Dispose();

        Assert.Throws<ObjectDisposedException>(() => reader.Read());
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void A_missing_file_is_a_diagnostic()
    {
        using var folder = new TempFolder();

        Assert.Equal("SG1202", Assert.Throws<SchemaGenException>(() => Utf8XmlReader.OpenFile(folder.PathOf("none.xml"))).Diagnostics[0].Code);
    }
}
