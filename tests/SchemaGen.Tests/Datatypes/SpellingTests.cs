using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Tests.Datatypes;

public class SpellingTests
{
    [Theory]
    [InlineData("boolean", "true|false|1|0| true\n", "True|yes||01|2")]
    [InlineData("decimal", "1|-1.|+.5|007.100|123456789012345678901234567890.123456789012345678901234567890", ".|+|1,5|1e3|1 2||--1|1.2.3|١")]
    [InlineData("integer", "-0|+12|80123456789012345678901234567890123456789", "1.0|1.|")]
    [InlineData("long", "9223372036854775807|-9223372036854775808", "9223372036854775808|-9223372036854775809")]
    [InlineData("unsignedByte", "0|-0|+255|000255", "256|-1")]
    [InlineData("double", "1|1.e5|.5E-3|-INF|INF|NaN|1e99999999999|-0", "+INF|inf|-NaN|e5|1e|1e1.5|.|0x10|1d|")]
    [InlineData("duration", "P1Y|-P1Y2M3DT4H5M6.7S|PT0S|PT.5S|P99999999999999999999999D", "P|PT|P1YT|P1M1Y|P-1Y|P1.5Y|PT1.S|P1W|1Y|+P1Y|PT1S1S")]
    [InlineData("dateTime", "2030-12-31T24:00:00|2000-02-29T00:00:00.000Z|-0001-01-01T00:00:00-14:00|123456789012345678901-01-01T00:00:00",
        "2030-12-31T24:00:01")]
    [InlineData("dateTime", "2030-01-01T23:59:59.9999999999+13:59", "1900-02-29T00:00:00|0000-01-01T00:00:00|02030-01-01T00:00:00|2030-01-01T00:00:60")]
    [InlineData("dateTime", " 2030-01-01T00:00:00 ", "2030-01-01T00:00:00+14:01|2030-01-01T00:00:00.|2030-01-01T00:00|2030-01-01|+2030-01-01T00:00:00")]
    [InlineData("date", "2030-04-30|2030-03-04-09:30", "2030-04-31|2030-13-01|2030-3-4|2030-03-04z")]
    [InlineData("time", "24:00:00|00:00:00Z", "24:00:00.1|8:15:00|25:00:00")]
    [InlineData("gYearMonth", "2030-12|2030-12-05:00", "2030-00|2030")]
    [InlineData("gYear", "2030|2030-05:00|-12345Z", "30|0000")]
    [InlineData("gMonthDay", "--02-29", "--02-30|--04-31|02-28")]
    [InlineData("gMonth", "--12|--12-05:00", "--13|--12--")]
    [InlineData("gDay", "---31Z", "---32|--31|---00")]
    [InlineData("hexBinary", "|0aFf", "0|0g|00 00")]
    [InlineData("base64Binary", "|QQ==|QUI=|Q U\nJ D|QQ= =", "Q|QQ=|QR==|QUJ=|QQ==QQ==|====|QU-D")]
    [InlineData("anyURI", "|http://example.org/a b?é#f|../x|#|urn:a:b|a/b:c|%41", "%|%4g|a#b#c|:a|1a:b")]
    [InlineData("QName", "x|a:x", "d:x|a:|:x|a:b:c|1x|")]
    [InlineData("language", "en|de-CH-1996|x-a", "|en_US|en-|abcdefghi|1a|a--b")]
    [InlineData("Name", ":a|é·1|_-.", "1a|a b|·|")]
    [InlineData("ID", "a| a ", "a:b")]
    [InlineData("NMTOKENS", "1 a:b\t-", "| |a,b")]
    public void Built_in_types_accept_exactly_their_lexical_spaces(string type, string valid, string invalid)
    {
        Assert.All(valid.Split('|'), text => Assert.True(Types.Of(type).Accepts(text), text));
        Assert.All(invalid.Split('|'), text => Assert.False(Types.Of(type).Accepts(text), text));
    }

    [Fact]
    public void Every_built_in_type_is_found_by_its_name_and_explains_what_it_refuses()
    {
        foreach (var kind in Enum.GetValues<BuiltInKind>())
        {
            var type = Datatype.BuiltIn(kind);

            Assert.Equal(kind, BuiltInKinds.FindIn11(type.DisplayName));
            Assert.Equal(BuiltInKinds.IsNewIn11(kind), BuiltInKinds.Find(type.DisplayName) is null);
            Assert.Equal(type.Accepts("%?"), type.Explain("%?"u8, Types.Prefixes, out _) is null);
        }
    }

    [Fact]
    public void A_stray_character_is_found_at_any_place_in_a_decimal()
    {
        var type = Types.Of("decimal");
        foreach (string number in from whole in Enumerable.Range(1, 10)
                                  from fraction in Enumerable.Range(0, 20)
                                  select $"{new string('1', whole)}.{new string('9', fraction)}")
        {
            Assert.True(type.Accepts(number), number);
            Assert.DoesNotContain(from index in Enumerable.Range(0, number.Length + 1) from stray in "/:.é" select number.Insert(index, $"{stray}"), type.Accepts);
        }
    }

    [Fact]
    public void Long_base64_texts_are_judged_and_decoded_like_short_ones()
    {
        byte[] bytes = new byte[3001];
        new Random(2).NextBytes(bytes);
        string text = Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks);

        Assert.True(Types.Of("base64Binary", "length=3001").Accepts(text));
        Assert.Equal(bytes, XsdValue.ParseBase64Binary(Encoding.UTF8.GetBytes(text)));
        Assert.False(Types.Of("base64Binary").Accepts(text.Remove(100, 1).Insert(100, "-")));
        Assert.False(Types.Of("base64Binary").Accepts(new string('A', 1001) + "R==" + new string(' ', 1000) + "AAAA"));
    }

    [Fact]
    public void A_year_may_have_a_thousand_digits_and_no_more()
    {
        Assert.True(Types.Of("gYear", "minInclusive=2000").Accepts(new string('9', 1000)));
        Assert.Equal("SG3018", Types.Of("gYear").FaultFor(new string('9', 1001)).Kind.Code);
        Assert.Equal("SG3018", Types.Of("duration").FaultFor($"P{new string('9', 1001)}D").Kind.Code);
    }

    [Fact]
    public void The_quick_path_for_dates_accepts_nothing_that_the_full_one_refuses()
    {
        int accepted = 0;
        foreach (string sample in new[] { "2030-12-31T23:59:59.5+13:59", "1000-02-20T20:00:00Z", "0001-10-30T04:50:50" })
        {
            for (int index = 0; index < sample.Length; index++)
            {
                byte[] text = Encoding.UTF8.GetBytes(sample);
                for (int b = 0; b < 256; b++)
                {
                    text[index] = (byte)b;
                    bool isCommon = CommonDates.IsDateTime(text);
                    accepted += isCommon ? 1 : 0;
                    Assert.True(!isCommon || CalendarText.TryParse(text, BuiltInKind.DateTime, out _), Encoding.UTF8.GetString(text));
                }
            }
        }

        Assert.InRange(accepted, 250, 600);
    }

    [Theory]
    [InlineData("decimal", "maxInclusive=100.5", " 12.50 ")]
    [InlineData("decimal", "enumeration=1.0", "01.00")]
    [InlineData("dateTime", "minInclusive=2000-01-01T00:00:00Z", "2030-03-04T08:15:00.25+01:00")]
    [InlineData("duration", "maxInclusive=P100Y", "P50Y3DT4H")]
    [InlineData("token", "pattern=(ab|c)+ d", " abc\n\n d")]
    [InlineData("QName", "enumeration=a:x", "b:x")]
    [InlineData("NMTOKENS", "enumeration=a b", "a  b")]
    public void Checking_allocates_nothing(string builtIn, string facet, string text)
    {
        var type = Types.Of(builtIn, facet);
        byte[] value = Encoding.UTF8.GetBytes(text);
        var prefixes = new OneNamespace();
        Assert.True(type.Accepts(value, prefixes));

        long before = GC.GetAllocatedBytesForCurrentThread();
        type.Accepts(value, prefixes);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private sealed class OneNamespace : IPrefixResolver
    {
        public string LookupNamespace(string prefix) => "urn:one";
    }
}
