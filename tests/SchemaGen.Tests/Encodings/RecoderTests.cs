using System.Buffers;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;

namespace SchemaGen.Tests.Encodings;

public class RecoderTests
{
    public static TheoryData<string, string> Texts => new()
    {
        { "UTF-8", "aé€🌿" },
        { "UTF-16LE", "aé€🌿" },
        { "UTF-16BE", "aé€🌿" },
        { "UTF-32BE", "aé€🌿" },
        { "ISO-8859-2", "Žluťoučký kůň" },
        { "windows-1251", "Счёт № 1" },
        { "KOI8-R", "Счёт" },
        { "IBM500", "<a é='1'/>" },
        { "Shift_JIS", "表a示ｶﾅ" },
        { "EUC-JP", "日本a語ｶﾅ" },
        { "ISO-2022-JP", "日本a語" },
        { "ISO-2022-KR", "한국a어" },
        { "GB18030", "中a文é🌿" },
        { "Big5", "中a文" },
    };

    [Theory]
    [MemberData(nameof(Texts))]
    public void Both_directions_agree_with_the_framework_however_the_chunks_fall(string name, string sample)
    {
        string text = string.Concat(Enumerable.Repeat(sample, 900));
        byte[] utf8 = Encoding.UTF8.GetBytes(text), encoded = Peer(name).GetBytes(text);

        foreach (var (chunk, room) in new[] { (1, 4), (3, 5), (7, 4000), (100_000, 100_000) })
        {
            Assert.Equal(utf8, InChunks(new Recoder(name, "UTF-8").Start(), encoded, chunk, room));
            Assert.Equal(encoded, InChunks(new Recoder("UTF-8", name).Start(), utf8, chunk, room));
        }
    }

    [Fact]
    public async Task Streams_convert_between_two_code_pages()
    {
        string text = string.Concat(Enumerable.Repeat("日本語 text ", 10_000));
        var recoder = new Recoder("Shift_JIS", "ISO-2022-JP");
        MemoryStream first = new(), second = new();

        recoder.Convert(new MemoryStream(Peer("Shift_JIS").GetBytes(text)), first);
        await recoder.ConvertAsync(new MemoryStream(Peer("Shift_JIS").GetBytes(text)), second);

        Assert.Equal(Peer("ISO-2022-JP").GetBytes(text), first.ToArray());
        Assert.Equal(first.ToArray(), second.ToArray());
    }

    [Theory]
    [InlineData(UnmappableAction.Replace, "a?b?")]
    [InlineData(UnmappableAction.Skip, "ab")]
    [InlineData(UnmappableAction.CharacterReference, "a&#x20AC;b&#x1F33F;")]
    public void The_caller_chooses_what_becomes_of_a_missing_character(UnmappableAction action, string expected) =>
        Assert.Equal(expected, Encoding.ASCII.GetString(new Recoder("UTF-8", "latin1", new() { Unmappable = action }).Convert("a€b🌿"u8)));

    [Theory]
    [InlineData("windows-1252", "ā")]
    [InlineData("Shift_JIS", "é")]
    [InlineData("ISO-2022-JP", "ｶ")]
    public void No_character_is_swapped_for_a_similar_one(string name, string character)
    {
        Assert.False(new Recoder("UTF-8", name).TryConvert(Encoding.UTF8.GetBytes($"a\r\nb{character}"), out byte[] before, out var error));

        Assert.Equal(("SG1104", 2, 2), (error.Code, error.Line, error.Column));
        Assert.Equal("a\r\nb"u8, before);
    }

    [Theory]
    [InlineData("Shift_JIS", "8790EEE0FBFC81E0", "≒髙髙≒")]
    [InlineData("Big5", "A2CCA451", "十十")]
    public void Both_codes_of_a_character_that_has_two_are_read(string name, string hex, string text) =>
        Assert.Equal(text, Encoding.UTF8.GetString(InChunks(new Recoder(name, "UTF-8").Start(), Convert.FromHexString(hex), 1, 100)));

    [Fact]
    public void A_replacement_that_the_target_lacks_is_an_error() => Assert.Throws<SchemaGenException>(
        () => new Recoder("UTF-8", "ASCII", new() { Unmappable = UnmappableAction.Replace, Replacement = "¿" }).Convert("€"u8));

    [Theory]
    [InlineData("UTF-8", "6162E963", "0xE9")]
    [InlineData("UTF-8", "6162E282", "0xE2")]
    [InlineData("UTF-16LE", "6100620000D86100", "0x00")]
    [InlineData("UTF-16BE", "0061006200", "0x00")]
    [InlineData("UTF-32LE", "610000006200000000001100", "0x00")]
    [InlineData("US-ASCII", "616280", "0x80")]
    [InlineData("ISO-8859-3", "6162A5", "0xA5")]
    [InlineData("Shift_JIS", "6162817F63", "0x81")]
    [InlineData("Shift_JIS", "616281", "0x81")]
    [InlineData("GB18030", "6162813081", "0x81")]
    [InlineData("GB18030", "61628130812063", "0x81")]
    [InlineData("EUC-JP", "6162A42063", "0xA4")]
    public void Invalid_input_is_located_however_the_chunks_fall(string name, string hex, string first)
    {
        foreach (int chunk in new[] { 1, 100 })
        {
            var session = new Recoder(name, "UTF-8").Start();

            Assert.Equal("ab"u8, InChunks(session, Convert.FromHexString(hex), chunk, 100));
            Assert.Equal(("SG1103", 3), (session.Error.Code, session.Error.Column));
            Assert.Contains($"Byte {first} ", session.Error.Message);
        }
    }

    [Theory]
    [InlineData("UTF-16", "UTF-8", "FEFF0061", "61")]
    [InlineData("UTF-16", "UTF-8", "FFFE6100", "61")]
    [InlineData("UTF-16", "UTF-8", "00610062", "6162")]
    [InlineData("UTF-16LE", "UTF-8", "FFFE6100", "EFBBBF61")]
    [InlineData("UTF-8", "latin1", "EFBBBF61", "61")]
    [InlineData("UTF-8", "UTF-16", "61", "FFFE6100")]
    public void A_mark_belongs_to_the_names_that_give_no_byte_order(string from, string to, string input, string output) =>
        Assert.Equal(output, Convert.ToHexString(new Recoder(from, to).Convert(Convert.FromHexString(input))));

    internal static Encoding Peer(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    private static byte[] InChunks(RecodeSession session, ReadOnlySpan<byte> input, int chunk, int room)
    {
        var result = new MemoryStream();
        byte[] output = new byte[room];
        while (true)
        {
            bool isFinal = input.Length <= chunk;
            var status = session.Convert(isFinal ? input : input[..chunk], output, isFinal, out int consumed, out int written);
            result.Write(output, 0, written);
            input = input[consumed..];
            if (status == OperationStatus.InvalidData || (isFinal && status == OperationStatus.Done))
                return result.ToArray();
        }
    }
}
