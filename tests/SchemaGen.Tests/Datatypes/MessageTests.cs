using System.Text;
using SchemaGen.Datatypes;

namespace SchemaGen.Tests.Datatypes;

public class MessageTests
{
    [Theory]
    [InlineData("int", "minInclusive=1", "0", "SG3012 '0' is below the minimum 1 of 'T'")]
    [InlineData("int", "maxExclusive=5", " 5 ", "SG3013 '5' is not below the exclusive maximum 5 of 'T'")]
    [InlineData("string", "length=1", "ab", "SG3010 'ab' has 2 characters, but 'T' needs exactly 1")]
    [InlineData("decimal", "fractionDigits=2", "1.234", "SG3014 '1.234' has 3 digits after the point, but 'T' allows at most 2")]
    [InlineData("string", "pattern=\\d+", "12\n", "SG3011 '12\\n' does not match the pattern '\\d+' of 'T'; remove the whitespace around it")]
    [InlineData("token", "enumeration=shipped", "shiped", "SG3009 'shiped' is not a value of 'T'; expected 'shipped'. Did you mean 'shipped'?")]
    [InlineData("QName", "enumeration=a:fog", "c:fog", "SG3009 '{urn:two}fog' is not a value of 'T'; expected '{urn:one}fog'")]
    [InlineData("QName", "pattern=.*", "d:x", "SG3017 The prefix 'd' of 'd:x' is not declared; add 'xmlns:d' to this element or an ancestor")]
    [InlineData("duration", "maxInclusive=P1M", "P30D",
        "SG3015 'P30D' cannot be compared with the maxInclusive P1M of 'T': the answer depends on the length of the months")]
    public void A_message_gives_the_value_the_rule_and_what_was_expected(string builtIn, string facet, string text, string expected)
    {
        var fault = Types.Of(builtIn, facet).FaultFor(text);

        Assert.Equal(expected, $"{fault.Kind.Code} {fault.Message}");
    }

    [Theory]
    [InlineData("decimal", "12,50", "Write '12.50'")]
    [InlineData("decimal", "1.234,5", "Write '1234.5'")]
    [InlineData("decimal", "1,234", "Write '1.234' or '1234'")]
    [InlineData("decimal", "1.5E3", "Write '1500'")]
    [InlineData("decimal", "12\u00A0", "not XML whitespace; write '12'")]
    [InlineData("int", "3.0", "Write '3'")]
    [InlineData("int", "1 000", "Write '1000'")]
    [InlineData("double", "Infinity", "Write 'INF'")]
    [InlineData("boolean", "True", "Write 'true'")]
    [InlineData("date", "4.3.2030", "Write '2030-03-04'")]
    [InlineData("date", "12/31/2030", "Write '2030-12-31'")]
    [InlineData("date", "03/04/2030", "Write '2030-04-03' or '2030-03-04'")]
    [InlineData("date", "March 4, 2030", "Write '2030-03-04'")]
    [InlineData("date", "20300304", "Write '2030-03-04'")]
    [InlineData("date", "2030-03-04T00:00:00", "Write '2030-03-04'")]
    [InlineData("date", "2030-02-29", "the month 2030-02 has no day 29")]
    [InlineData("dateTime", "2030-03-04 08:15", "Write '2030-03-04T08:15:00'")]
    [InlineData("dateTime", "2030-03-04T08:15:00+0100", "Write '2030-03-04T08:15:00+01:00'")]
    [InlineData("dateTime", "2030-03-04T08:15:00+14:30", "a zone lies between -14:00 and +14:00")]
    [InlineData("time", "8:15 pm", "Write '20:15:00'")]
    [InlineData("gMonth", "--03--", "Write '--03'")]
    [InlineData("duration", "01:30:00", "Write 'PT01H30M00S'")]
    [InlineData("duration", "P2W", "Write 'P14D'")]
    [InlineData("language", "en_US", "Write 'en-US'")]
    public void A_local_spelling_is_answered_with_the_right_one(string builtIn, string text, string ending) =>
        Assert.EndsWith(ending, Types.Of(builtIn).FaultFor(text).Message, StringComparison.Ordinal);

    [Fact]
    public void A_list_names_the_item_and_a_union_its_members()
    {
        var size = Datatype.UnionOf("Size", [Types.Of("int", "maxInclusive=9"), Types.Of("token", "enumeration=large")]);

        Assert.Equal(
            "Item 2 of the list 'Sizes': 'Large' fits no member of the union 'Size'; expected a valid int (maxInclusive '9') or 'large'. Did you mean 'large'?",
            Datatype.ListOf("Sizes", size).FaultFor("1 Large").Message);
    }

    [Fact]
    public void Any_text_is_either_accepted_or_explained()
    {
        string[] pieces =
            ["2030", "-", "02", "31", "T", ":", "24", "00", ".", ",", " ", "+", "Z", "P", "W", "e", "9999999999", "é", "/", "PM", "Mar", "2030-01-01", "=", "\n"];
        var random = new Random(1);
        for (int i = 0; i < 60_000; i++)
        {
            var type = Datatype.BuiltIn((BuiltInKind)(i % BuiltInKinds.Count));
            string text = string.Concat(random.GetItems(pieces, random.Next(8)));

            Assert.Equal(type.Accepts(text), type.Explain(Encoding.UTF8.GetBytes(text), Types.Prefixes, out _) is null);
        }
    }
}
