using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Encodings;

public class CodePageTests
{
    [Theory]
    [InlineData("ISO-8859-7", "A1A2A4", "‘’€")]
    [InlineData("ISO-8859-8", "FDFE", "\u200E\u200F")]
    [InlineData("ISO-8859-10", "A1FF", "Ąĸ")]
    [InlineData("ISO-8859-14", "A1F0", "Ḃŵ")]
    [InlineData("ISO-8859-16", "AAFE", "Șț")]
    [InlineData("KOI8-U", "AE", "╝")]
    [InlineData("EUC-KR", "B4D3", "닒")]
    [InlineData("EUC-JP", "8FB0A1A1C18EB1", "丂〜ｱ")]
    [InlineData("Shift_JIS", "8160", "\u301C")]
    [InlineData("windows-31j", "81608740", "\uFF5E①")]
    [InlineData("ISO-2022-JP", "1B244221411B284A5C1B2842", "\u301C¥")]
    [InlineData("GB18030", "A8BC", "ḿ")]
    public void A_code_has_the_character_of_its_standard(string encoding, string hex, string text)
    {
        Assert.Equal(text, Parse(encoding, hex).Root.Value);
        Assert.Equal(hex, Convert.ToHexString(new Recoder("UTF-8", encoding).Convert(Encoding.UTF8.GetBytes(text))));
    }

    [Theory]
    [InlineData("Big5-HKSCS", "9DEF", "SchemaGen has a table for")]
    [InlineData("ISO-2022-JP", "1B2428446C3F1B2842", "begins no character of that encoding")]
    [InlineData("windows-1252", "81", "begins no character of that encoding")]
    public void A_code_that_we_lack_is_never_read_as_another_character(string encoding, string hex, string message) =>
        Assert.Contains(message, Assert.Throws<SchemaGenException>(() => Parse(encoding, hex)).Message);

    [Theory]
    [InlineData("GBK", "GBK")]
    [InlineData("cp932", "windows-31j")]
    [InlineData("cp949", "windows-949")]
    [InlineData("IBM1047", "IBM1047")]
    [InlineData("cp862", "IBM862")]
    [InlineData("csIBM866", "cp866")]
    [InlineData("cswindows1250", "windows-1250")]
    [InlineData("csISO885915", "ISO-8859-15")]
    [InlineData("ISO_8859-16:2001", "ISO-8859-16")]
    [InlineData("csUTF8", "UTF-8")]
    [InlineData("ibm-273", "IBM273")]
    [InlineData("EBCDIC", "IBM037")]
    public void A_name_leads_to_the_one_that_other_readers_know(string name, string declared) =>
        Assert.Equal(declared, EncodingRegistry.Default.Get(name).Name);

    [Theory]
    [InlineData("Shift_JIS", "①\\", "&#x2460;&#x5C;")]
    [InlineData("GB2312", "镕", "&#x9555;")]
    [InlineData("GBK", "镕€", "镕&#x20AC;")]
    public void What_another_reader_would_refuse_or_mistake_is_a_reference(string encoding, string text, string written) =>
        Assert.EndsWith($"<a>{written}</a>", new DomElement("a", text).ToXml(new WriteOptions { Encoding = encoding }));

    [Fact]
    public void A_disputed_character_is_written_where_no_reference_is_allowed() =>
        Assert.EndsWith(@"<!--C:\-->", new DomComment(@"C:\").ToXml(new WriteOptions { Encoding = "Shift_JIS" }));

    [Fact]
    public void A_vendors_character_is_read_and_kept_under_the_standards_name()
    {
        var document = Parse("Shift_JIS", "8740");
        document.Root.SetAttribute("b", document.Root.Value);

        var saved = new MemoryStream();
        document.Save(saved);

        Assert.EndsWith("<a b=\"&#x2460;\">\u0087@</a>", Encoding.Latin1.GetString(saved.ToArray()));
    }

    [Theory]
    [InlineData("ISO-8859-12", null)]
    [InlineData("KOI8-T", null)]
    [InlineData("ISO-2022-CN", null)]
    [InlineData("UTF-7", null)]
    [InlineData("windows-1259", null)]
    [InlineData("windws-1252", "windows-1252")]
    [InlineData("UFT-8", "UTF-8")]
    [InlineData("latin_2", "ISO-8859-2")]
    public void Only_a_slip_gets_a_suggestion(string name, string suggested)
    {
        string message = Assert.Throws<SchemaGenException>(() => EncodingRegistry.Default.Get(name)).Message;

        Assert.Contains(suggested is null ? "add a handler" : $"did you mean '{suggested}'?", message);
    }

    private static DomDocument Parse(string encoding, string hex) => DomDocument.Parse((byte[])
    [
        .. Encoding.ASCII.GetBytes($"<?xml version='1.0' encoding='{encoding}'?><a>"), .. Convert.FromHexString(hex), .. "</a>"u8,
    ]);
}
