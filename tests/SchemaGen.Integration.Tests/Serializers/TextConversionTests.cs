using System.ComponentModel;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Text;
using Shop.Library;

namespace SchemaGen.Integration.Tests.Serializers;

public class TextConversionTests
{
    private static readonly CultureInfo Comma = new("") { NumberFormat = { NumberDecimalSeparator = "," } };

    [Fact]
    public void Each_value_type_has_a_TypeConverter_and_is_parsable_whatever_the_culture()
    {
        Converts<XsdDateTime>("2026-03-14T09:30:00.5+01:00");
        Converts<XsdDate>("2026-03-14");
        Converts<XsdTime>("09:30:00Z");
        Converts<XsdDuration>("P1Y2DT3.5S");
        Converts<XsdDecimal>("1.50");
        Converts<XsdGYearMonth>("2026-03");
        Converts<XsdGYear>("2026");
        Converts<XsdGMonthDay>("--03-14");
        Converts<XsdGMonth>("--03");
        Converts<XsdGDay>("---14");
        Converts<ExpandedName>("{urn:a}b");
    }

    [Fact]
    public void A_union_takes_the_first_member_that_accepts_the_text()
    {
        Assert.Equal(14, Parse<LoanDays>("14").Int);
        Assert.Equal("ever", ((LoanDays)TypeDescriptor.GetConverter(typeof(LoanDays)).ConvertFromString("ever")).Token);
    }

    [Fact]
    public void Configuration_binds_values_and_nillables()
    {
        var settings = new Dictionary<string, string> { ["Term"] = "P30D", ["Due"] = "xsi:nil" };
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(settings).Build();

        Assert.Equal(XsdDuration.Parse("P30D"), configuration.GetValue<XsdDuration>("Term"));
        Assert.Equal(Nillable<XsdDate>.Nil, configuration.GetValue<Nillable<XsdDate>?>("Due"));
    }

    private static T Parse<T>(string text)
        where T : IParsable<T> => T.Parse(text, Comma);

    private static void Converts<T>(string text)
        where T : IParsable<T>
    {
        var converter = TypeDescriptor.GetConverter(typeof(T));

        Assert.Equal(text, Parse<T>(text).ToString());
        Assert.Equal(text, converter.ConvertToString(null, Comma, converter.ConvertFromString(null, Comma, text)));
        Assert.False(T.TryParse("no value", Comma, out _));
        Assert.False(T.TryParse(null, Comma, out _));
        Assert.Throws<FormatException>(() => Parse<T>("no value"));
        Assert.Throws<FormatException>(() => converter.ConvertFromString("no value"));
    }
}
