using SchemaGen.Diagnostics;

namespace SchemaGen.Tests.Diagnostics;

public class WordingTests
{
    [Fact]
    public void A_quoted_value_stays_on_one_line_and_cannot_steer_a_terminal() =>
        Assert.Equal(@"'a\nb\u001B[2J'", Wording.Quote("a\nb\u001B[2J"));

    [Fact]
    public void A_long_value_is_cut_between_characters() =>
        Assert.Equal($"'{new string('x', 99)}...'", Wording.Quote(new string('x', 99) + "🌿"));

    [Theory]
    [InlineData("titel", "title")]
    [InlineData("ID", "id")]
    [InlineData("weight", null)]
    public void A_near_word_is_suggested(string word, string expected) =>
        Assert.Equal(expected, Spelling.Nearest(word, ["note", "title", "id"]));

    [Fact]
    public void A_diagnostic_prints_in_the_format_of_MSBuild() => Assert.Equal(
        "order.xml(9,5): error SG3004: wrong (at /order)",
        new FaultKind("SG3004", "").With("wrong").At(new XmlLocation("order.xml", 9, 5), "/order").ToString());
}
