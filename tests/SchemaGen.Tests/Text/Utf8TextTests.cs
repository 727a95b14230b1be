using CsCheck;
using SchemaGen.Text;

namespace SchemaGen.Tests.Text;

public class Utf8TextTests
{
    [Fact]
    public void Indexes_count_code_points()
    {
        var text = "aé€🌿z"u8;

        Assert.Equal(5, Utf8Text.Length(text));
        Assert.Equal(6, Utf8Text.OffsetOf(text, 3));
        Assert.Equal(0x1F33F, Utf8Text.CodePointAt(text, 3));
        Assert.Equal(4, Utf8Text.IndexOf(text, "z"u8));
        Assert.Equal(2, Utf8Text.IndexOf(text, '€'));
        Assert.Equal("€🌿"u8, Utf8Text.Substring(text, 2, 2));
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(3, 0)]
    [InlineData(1, 2)]
    public void A_range_outside_the_text_is_refused(int start, int length) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Utf8Text.Substring("aé"u8, start, length).Length);

    [Fact]
    public void Only_ascii_letters_lose_their_case()
    {
        Assert.True(Utf8Text.EqualsIgnoreAsciiCase("TITLE é"u8, "title é"u8));
        Assert.False(Utf8Text.EqualsIgnoreAsciiCase("É"u8, "é"u8));
        Assert.False(Utf8Text.EqualsIgnoreAsciiCase("["u8, "{"u8));
        Assert.True(Utf8Text.CompareIgnoreAsciiCase("a"u8, "B"u8) < 0);
        Assert.Equal(2, Utf8Text.IndexOfIgnoreAsciiCase("é Xml"u8, "xML"u8));
    }

    [Fact]
    public void Validity_agrees_with_the_framework() =>
        Gen.OneOf<byte>(0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5).Array[0, 5]
            .Sample(bytes => Utf8Text.IsValid(bytes) == System.Text.Unicode.Utf8.IsValid(bytes), seed: "0000000000a1", iter: 20_000, threads: 1);
}
