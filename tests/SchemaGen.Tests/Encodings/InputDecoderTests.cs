using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using static SchemaGen.Tests.Encodings.RecoderTests;

namespace SchemaGen.Tests.Encodings;

public class InputDecoderTests
{
    [Theory]
    [InlineData("UTF-8", "\uFEFF", null, "é")]
    [InlineData("UTF-16LE", "\uFEFF", null, "é🌿")]
    [InlineData("UTF-16BE", "\uFEFF", "UTF-16", "é🌿")]
    [InlineData("UTF-16BE", "", "utf-16", "é🌿")]
    [InlineData("UTF-16LE", "", "UTF-16LE", "é🌿")]
    [InlineData("UTF-32LE", "\uFEFF", "UTF-32", "é🌿")]
    [InlineData("UTF-32BE", "", "ISO-10646-UCS-4", "é🌿")]
    [InlineData("IBM500", "", "IBM500", "[é]")]
    [InlineData("IBM1026", "", "IBM1026", "ğ")]
    [InlineData("windows-1251", "", "Windows-1251", "Счёт")]
    [InlineData("ISO-2022-JP", "", "ISO-2022-JP", "日本語")]
    public void The_mark_the_first_bytes_and_the_declaration_settle_the_encoding(string actual, string mark, string declared, string content)
    {
        string xml = $"{Declaration(declared)}<a>{content}</a>";

        Assert.Equal((xml, null), Decode(Peer(actual).GetBytes(mark + xml)));
    }

    [Fact]
    public void The_override_beats_the_declaration() =>
        Assert.EndsWith("<é/>", Decode(Encoding.Latin1.GetBytes(Declaration("UTF-8") + "<é/>"), "latin1").Text);

    [Fact]
    public void A_mark_beats_the_override() => Assert.Equal("<é/>", Decode(Encoding.Unicode.GetBytes("\uFEFF<é/>"), "latin1").Text);

    [Theory]
    [InlineData("UTF-8", "", "UTF-16", "SG1102", "written to a string")]
    [InlineData("UTF-8", "\uFEFF", "ISO-8859-1", "SG1102", "byte order mark of UTF-8")]
    [InlineData("UTF-16LE", "\uFEFF", "UTF-8", "SG1102", "byte order mark of UTF-16LE")]
    [InlineData("UTF-16LE", "", "UTF-16BE", "SG1102", "is in UTF-16LE")]
    [InlineData("UTF-8", "", "IBM037", "SG1102", "is in UTF-8")]
    [InlineData("UTF-8", "", "klingon", "SG1101", "'klingon' is not known")]
    [InlineData("windows-1252", "", "UTF-8", "SG1103", "declared UTF-8, but byte 0xE9 looks like windows-1252 ('é')")]
    [InlineData("windows-1252", "", null, "SG1103", "declares no encoding")]
    [InlineData("UTF-8", "", "US-ASCII", "SG1103", "byte 0xC3 begins no character")]
    [InlineData("windows-1252", "", "Shift_JIS", "SG1103", "byte 0xE9 begins no character")]
    public void A_wrong_declaration_is_reported_with_its_likely_cause(string actual, string mark, string declared, string code, string cause)
    {
        var fault = Decode(Peer(actual).GetBytes($"{mark}{Declaration(declared)}<a>café</a>")).Fault;

        Assert.Equal(code, fault.Kind.Code);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("UTF-16BE", "\uFEFF", "é🌿")]
    [InlineData("windows-1251", "", "Счёт № 1")]
    [InlineData("Shift_JIS", "", "表ｶ")]
    [InlineData("ISO-2022-JP", "", "日本語")]
    public void Offsets_map_back_to_the_original_bytes(string name, string mark, string content)
    {
        string head = Declaration(name) + string.Concat(Enumerable.Repeat($"<a>{content}</a>", 700));
        byte[] input = Peer(name).GetBytes(mark + head + "<b/>");
        InputDecoder ofStream = new(null, null), ofMemory = new(null, null);
        ofStream.TrackOffsets();
        ofStream.Decode(input, new byte[50_000], isFinal: true, out _, out _);
        ofMemory.TryDetect(input, isFinal: true);

        Assert.Equal(Peer(name).GetByteCount(mark + head), ofStream.OriginalOffset(Encoding.UTF8.GetByteCount(head)));
        Assert.Equal(Peer(name).GetByteCount(mark + head), ofMemory.OriginalOffset(input, Encoding.UTF8.GetByteCount(head)));
        Assert.Equal(Peer(name).GetByteCount(mark + "<?xml"), ofMemory.OriginalOffset(input, 5));
    }

    private static string Declaration(string encoding) => encoding is null ? "" : $"<?xml version=\"1.0\" encoding = \"{encoding}\"?>";

    private static (string Text, Fault Fault) Decode(byte[] input, string overrideName = null)
    {
        var whole = Decode(input, overrideName, input.Length);
        Assert.Equal(whole, Decode(input, overrideName, 1));
        return whole;
    }

    private static (string Text, Fault Fault) Decode(byte[] input, string overrideName, int chunk)
    {
        var decoder = new InputDecoder(null, overrideName);
        byte[] text = new byte[1000];
        for (int start = 0, end = chunk, length = 0; ; end += chunk)
        {
            var status = decoder.Decode(input.AsSpan(start..end), text.AsSpan(length), end == input.Length, out int consumed, out int written);
            (start, length) = (start + consumed, length + written);
            if (status == OperationStatus.InvalidData || end == input.Length)
                return (Encoding.UTF8.GetString(text, 0, length), decoder.Fault);
        }
    }
}
