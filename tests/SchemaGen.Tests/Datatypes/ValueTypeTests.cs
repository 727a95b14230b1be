using System.Globalization;
using System.Numerics;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;

namespace SchemaGen.Tests.Datatypes;

public class ValueTypeTests
{
    [Theory]
    [InlineData("2030-03-04T08:15:00", "2030-03-04T08:15:00")]
    [InlineData(" 2030-03-04T13:00:00.250+14:00\n", "2030-03-04T13:00:00.25+14:00")]
    [InlineData("-12345-01-01T00:00:00.000000000001-09:30", "-12345-01-01T00:00:00.000000000001-09:30")]
    [InlineData("2030-12-31T24:00:00+00:00", "2031-01-01T00:00:00Z")]
    [InlineData("-0001-12-31T24:00:00", "0001-01-01T00:00:00")]
    public void A_dateTime_keeps_its_zone_or_its_absence_and_every_digit(string text, string written) =>
        Assert.Equal(written, XsdDateTime.Parse(text).ToString());

    [Fact]
    public void Each_calendar_type_writes_its_own_fields()
    {
        Assert.Equal("2030-03-04-09:30", new XsdDate(2030, 3, 4, new TimeSpan(-9, -30, 0)).ToString());
        Assert.Equal("08:15:00", new XsdTime(8, 15).ToString());
        Assert.Equal("0030-03Z", new XsdGYearMonth(30, 3, TimeSpan.Zero).ToString());
        Assert.Equal("-0044", XsdGYear.Parse("-0044").ToString());
        Assert.Equal("--02-29", XsdGMonthDay.Parse("--02-29").ToString());
        Assert.Equal("--03", new XsdGMonth(3).ToString());
        Assert.Equal("---31", XsdGDay.Parse("---31").ToString());
        Assert.Equal("0001-01-01T00:00:00", default(XsdDateTime).ToString());
    }

    [Fact]
    public void Equality_compares_instants_and_tells_no_zone_from_utc()
    {
        XsdDateTime utc = XsdDateTime.Parse("2030-01-01T00:00:00Z"), shifted = XsdDateTime.Parse("2029-12-31T19:00:00-05:00");

        Assert.Single(new HashSet<XsdDateTime> { utc, shifted });
        Assert.NotEqual(utc, utc.WithOffset(null));
        Assert.Equal(default, XsdGMonthDay.Parse("--01-01"));
        Assert.True(XsdGMonthDay.Parse("--02-29") < new XsdGMonthDay(3, 1));
    }

    [Fact]
    public void Operators_follow_the_partial_order_while_sorting_is_total()
    {
        XsdDateTime zoned = XsdDateTime.Parse("2030-01-01T00:00:00Z"), near = XsdDateTime.Parse("2030-01-01T14:00:00");
        XsdDuration month = XsdDuration.Parse("P1M"), days = XsdDuration.Parse("P30D");

        Assert.False(zoned < near || zoned >= near);
        Assert.True(zoned < XsdDateTime.Parse("2030-01-01T14:00:00.0000000001"));
        Assert.True(zoned.CompareTo(near) < 0);
        Assert.False(month <= days || month >= days || month == days);
        Assert.Equal(-Math.Sign(days.CompareTo(month)), Math.Sign(month.CompareTo(days)));
    }

    [Fact]
    public void Dates_convert_to_and_from_the_framework_types()
    {
        var random = new Random(3);
        for (int i = 0; i < 2000; i++)
        {
            DateTimeOffset Next() =>
                new(random.NextInt64(TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay), TimeSpan.FromMinutes(random.Next(-840, 841)));
            DateTimeOffset first = Next(), second = first.ToOffset(Next().Offset);
            var read = XsdDateTime.Parse(((XsdDateTime)first).ToString());

            Assert.True(first.EqualsExact(read.ToDateTimeOffset()));
            Assert.Equal(first.UtcDateTime, read.ToDateTime());
            Assert.Equal(read, second);
            Assert.Equal(DateOnly.FromDateTime(first.DateTime), read.Date.ToDateOnly());
            Assert.Equal(TimeOnly.FromDateTime(first.DateTime), read.Time.WithOffset(null));
        }
    }

    [Fact]
    public void A_format_string_shows_the_value_in_its_own_zone()
    {
        var booked = XsdDateTime.Parse("2030-03-04T00:30:00+14:00");

        Assert.Equal("04.03.2030 00:30 +14:00", FormattableString.Invariant($"{booked.Date:dd.MM.yyyy} {booked.Time:HH:mm} {booked:zzz}"));
    }

    [Fact]
    public void Subtraction_needs_zones_on_both_sides_or_on_neither()
    {
        XsdDateTime start = XsdDateTime.Parse("2030-03-04T08:00:00+01:00"), end = XsdDateTime.Parse("2030-03-04T08:00:00Z");

        Assert.Equal(TimeSpan.FromHours(1), end - start);
        Assert.Equal(TimeSpan.Zero, end.WithOffset(null) - start.WithOffset(null));
        Assert.Throws<InvalidOperationException>(() => end - start.WithOffset(null));
    }

    [Fact]
    public void Conversions_that_would_guess_or_overflow_throw()
    {
        Assert.Throws<InvalidOperationException>(() => XsdDateTime.Parse("2030-01-01T00:00:00").ToDateTimeOffset());
        Assert.Throws<OverflowException>(() => XsdDate.Parse("10000-01-01").ToDateOnly());
        Assert.Throws<OverflowException>(() => XsdDateTime.Parse("0001-01-01T00:00:00+01:00").ToDateTime());
        Assert.Throws<OverflowException>(() => XsdGYear.Parse("99999999999"));
        Assert.Throws<InvalidOperationException>(() => XsdDuration.Parse("P1M").ToTimeSpan());
        Assert.Throws<OverflowException>(() => XsdDuration.Parse("P999999999999999999D").ToTimeSpan());
        Assert.Throws<ArgumentOutOfRangeException>(() => new XsdDate(2030, 2, 29));
        Assert.Equal("SG3008", Assert.Throws<SchemaGenException>(() => XsdDate.Parse("4.3.2030")).Diagnostics[0].Code);
        Assert.False(XsdDate.TryParse((string)null, out _));
    }

    [Fact]
    public void A_duration_keeps_its_parts_and_compares_by_value()
    {
        var hours = XsdDuration.Parse("-P0DT36H0.50S");

        Assert.Equal("-PT36H0.5S", hours.ToString());
        Assert.Single(new HashSet<XsdDuration> { hours, -new TimeSpan(1, 12, 0, 0, 500) });
        Assert.Equal(TimeSpan.MinValue, ((XsdDuration)TimeSpan.MinValue).ToTimeSpan());
        Assert.Equal("PT0S", default(XsdDuration).ToString());
        Assert.Equal(new DateTime(2030, 3, 1), new XsdDuration(months: 1, days: 1).AddTo(new DateTimeOffset(2030, 1, 31, 0, 0, 0, default)).DateTime);
    }

    [Fact]
    public void An_exact_decimal_has_no_limit()
    {
        var purity = XsdDecimal.Parse("0.99999999999999999999999999999999999");

        Assert.Equal("1.00000000000000000000000000000000001", (2 - purity).ToString());
        Assert.Equal("-0.0250", (XsdDecimal.Parse("-.10") * 0.25m).ToString());
        Assert.True(purity < 1);
        Assert.Single(new HashSet<XsdDecimal> { 10, 10.00m });
        Assert.Throws<OverflowException>(() => purity.ToDecimal());
    }

    [Theory]
    [InlineData(" +7.250 ", "7.250")]
    [InlineData("-0.5", "-0.5")]
    [InlineData("79228162514264337593543950335.000", "79228162514264337593543950335")]
    [InlineData("1.000000000000000000000000000000000", "1.0000000000000000000000000000")]
    [InlineData("79228162514264337593543950336", null)]
    [InlineData("0.00000000000000000000000000001", null)]
    [InlineData("9.9999999999999999999999999999", null)]
    public void A_decimal_is_read_exactly_or_not_at_all(string text, string expected)
    {
        if (expected is null)
            Assert.Throws<OverflowException>(() => XsdValue.ParseDecimal(Utf8(text)));
        else
            Assert.Equal(expected, XsdValue.Format(XsdValue.ParseDecimal(Utf8(text))));
    }

    [Fact]
    public void Integers_are_read_up_to_the_ends_of_their_types()
    {
        Assert.Equal(int.MinValue, XsdValue.ParseInt32(" -0000000000000000002147483648"u8));
        Assert.Equal(long.MinValue, XsdValue.ParseInt64("-9223372036854775808"u8));
        Assert.Equal(BigInteger.Pow(10, 30), XsdValue.ParseBigInteger("1000000000000000000000000000000"u8));
        Assert.Throws<OverflowException>(() => XsdValue.ParseInt32("2147483648"u8));
        Assert.Throws<SchemaGenException>(() => XsdValue.ParseInt64("1.0"u8));
    }

    [Fact]
    public void Floating_point_numbers_are_rounded_as_the_framework_rounds_them()
    {
        var random = new Random(5);
        for (int i = 0; i < 20_000; i++)
        {
            string digits = new(random.GetItems("0123456789".AsSpan(), random.Next(1, 22)));
            string text = (i % 2 == 0 ? "-" : "") + digits.Insert(random.Next(digits.Length + 1), ".") + (i % 5 == 0 ? $"e{random.Next(400)}" : "");
            double value = XsdValue.ParseDouble(Utf8(text));

            Assert.Equal(BitConverter.DoubleToInt64Bits(double.Parse(text, CultureInfo.InvariantCulture)), BitConverter.DoubleToInt64Bits(value));
            Assert.Equal(float.Parse(text, CultureInfo.InvariantCulture), XsdValue.ParseSingle(Utf8(text)));
            Assert.Equal(value, XsdValue.ParseDouble(Utf8(XsdValue.Format(value))));
        }
    }

    [Fact]
    public void Binary_values_tokens_and_qnames_are_read_as_the_schema_means_them()
    {
        Assert.Equal("0AFF", XsdValue.FormatHexBinary(XsdValue.ParseHexBinary(" 0aFf"u8)));
        Assert.Equal("ABCD"u8, XsdValue.ParseBase64Binary("QUJD\n RA=="u8));
        Assert.Equal("a b", XsdValue.ParseToken("\ta \n b "u8));
        Assert.Equal(" a  b", XsdValue.ParseNormalizedString("\ta \nb"u8));
        Assert.Equal("{urn:two}fog", XsdValue.ParseQName(" c:fog"u8, Types.Prefixes));
    }

    [Fact]
    public void Formatting_into_a_span_tells_when_there_is_too_little_room()
    {
        Span<byte> room = stackalloc byte[10];

        Assert.True(new XsdDate(2030, 3, 4).TryFormat(room, out int written));
        Assert.Equal("2030-03-04"u8, room[..written]);
        Assert.False(default(XsdDateTime).TryFormat(room, out _));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
