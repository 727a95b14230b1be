using System.Numerics;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Values;
using SchemaGen.Text;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Hosting;

/// <summary>
/// Converts between atomic values and the .NET types that generated classes use for the same datatypes.
/// </summary>
internal static class ClrValues
{
    public static object Export(XdmValue item) => item.Kind switch
    {
        ValueKind.Boolean => item.AsBoolean,
        ValueKind.Integer when FitsLong(item.AsDecimal.Unscaled) => (long)item.AsDecimal.Unscaled,
        ValueKind.Integer => item.AsDecimal.Unscaled,
        ValueKind.Decimal => ExportDecimal(item),
        ValueKind.Float => (float)item.AsDouble,
        ValueKind.Double => item.AsDouble,
        >= ValueKind.Duration and <= ValueKind.DayTimeDuration => XsdDuration.Parse(item.ToString()),
        ValueKind.DateTime => XsdDateTime.Parse(item.ToString()),
        ValueKind.Time => XsdTime.Parse(item.ToString()),
        ValueKind.Date => XsdDate.Parse(item.ToString()),
        ValueKind.GYearMonth => XsdGYearMonth.Parse(item.ToString()),
        ValueKind.GYear => XsdGYear.Parse(item.ToString()),
        ValueKind.GMonthDay => XsdGMonthDay.Parse(item.ToString()),
        ValueKind.GDay => XsdGDay.Parse(item.ToString()),
        ValueKind.GMonth => XsdGMonth.Parse(item.ToString()),
        ValueKind.HexBinary or ValueKind.Base64Binary => item.AsBinary.Clone(),
        ValueKind.QName or ValueKind.Notation => item.AsName.Name,
        _ => item.ToString(),
    };

    /// <summary>Null for a type that XPath lacks.</summary>
    public static XdmValue? Import(object value) => value switch
    {
        string text => XdmValue.String(text),
        bool truth => XdmValue.Boolean(truth),
        sbyte or byte or short or ushort or int or uint or long =>
            XdmValue.Integer(((IConvertible)value).ToInt64(null)),
        ulong number => Decimals.Of((BigInteger)number, ValueKind.Integer),
        BigInteger number => Decimals.Of(number, ValueKind.Integer),
        decimal number => Arithmetic.OfDecimal(number),
        XsdDecimal number => Decimals.Of(number, ValueKind.Decimal),
        float number => XdmValue.Float(number),
        double number => XdmValue.Double(number),
        DateTimeOffset instant => XdmValue.Of(Moment.Of(instant)),
        DateTime clock => Read((XsdDateTime)clock, ValueKind.DateTime),
        TimeSpan span => Duration.Of(ValueKind.DayTimeDuration, (decimal)span.Ticks / TimeSpan.TicksPerSecond),
        XsdDuration duration => ImportDuration(duration),
        XsdDateTime => Read(value, ValueKind.DateTime),
        XsdTime => Read(value, ValueKind.Time),
        XsdDate => Read(value, ValueKind.Date),
        XsdGYearMonth => Read(value, ValueKind.GYearMonth),
        XsdGYear => Read(value, ValueKind.GYear),
        XsdGMonthDay => Read(value, ValueKind.GMonthDay),
        XsdGDay => Read(value, ValueKind.GDay),
        XsdGMonth => Read(value, ValueKind.GMonth),
        byte[] bytes => XdmValue.Of(new BinaryValue(ValueKind.Base64Binary, bytes)),
        ExpandedName name => XdmValue.Of(new QualifiedName("", name)),
        _ => null,
    };

    private static bool FitsLong(BigInteger number) => number >= long.MinValue && number <= long.MaxValue;

    private static object ExportDecimal(XdmValue item)
    {
        var text = Datatypes.Lexical.DecimalText.Of(item.ToUtf8());
        return LongDecimal.TryConvert(text, text.Fraction.Length, out decimal number) ? number : (object)item.AsDecimal;
    }

    private static XdmValue Read(object value, ValueKind kind) => Casts.Cast(XdmValue.String(value.ToString()!), kind);

    /// <summary>Takes the narrowest type, since only the two narrow ones have an order and arithmetic.</summary>
    private static XdmValue ImportDuration(XsdDuration value)
    {
        var duration = Read(value, ValueKind.Duration).AsDuration;
        var kind = duration.Months == 0 ? ValueKind.DayTimeDuration
            : duration.Seconds == 0 ? ValueKind.YearMonthDuration
            : ValueKind.Duration;
        return XdmValue.Of(duration.As(kind));
    }
}
