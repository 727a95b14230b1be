using System.Buffers.Text;
using System.Numerics;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Values;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Values;

/// <summary>
/// For values that mean the same whatever their type and place.
/// The JIT keeps only the branch for each <typeparamref name="T"/>, and boxes nothing.
/// </summary>
internal sealed class ScalarCodec<T> : ValueCodec<T>
    where T : struct
{
    public static readonly ScalarCodec<T> Instance = new();

    internal override T Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes) =>
        typeof(T) == typeof(bool) ? (T)(object)XsdValue.ParseBoolean(text)
        : typeof(T) == typeof(int) ? (T)(object)XsdValue.ParseInt32(text)
        : typeof(T) == typeof(long) ? (T)(object)XsdValue.ParseInt64(text)
        : typeof(T) == typeof(decimal) ? (T)(object)XsdValue.ParseDecimal(text)
        : typeof(T) == typeof(BigInteger) ? (T)(object)XsdValue.ParseBigInteger(text)
        : typeof(T) == typeof(float) ? (T)(object)XsdValue.ParseSingle(text)
        : typeof(T) == typeof(double) ? (T)(object)XsdValue.ParseDouble(text)
        : typeof(T) == typeof(XsdDecimal) ? (T)(object)XsdDecimal.Parse(text)
        : typeof(T) == typeof(XsdDuration) ? (T)(object)XsdDuration.Parse(text)
        : typeof(T) == typeof(XsdDateTime) ? (T)(object)new XsdDateTime(Calendar(text, BuiltInKind.DateTime, type))
        : typeof(T) == typeof(XsdTime) ? (T)(object)XsdTime.Parse(text)
        : typeof(T) == typeof(XsdDate) ? (T)(object)new XsdDate(Calendar(text, BuiltInKind.Date, type))
        : typeof(T) == typeof(XsdGYearMonth)
            ? (T)(object)new XsdGYearMonth(Calendar(text, BuiltInKind.GYearMonth, type))
        : typeof(T) == typeof(XsdGYear) ? (T)(object)new XsdGYear(Calendar(text, BuiltInKind.GYear, type))
        : typeof(T) == typeof(XsdGMonthDay) ? (T)(object)XsdGMonthDay.Parse(text)
        : typeof(T) == typeof(XsdGDay) ? (T)(object)XsdGDay.Parse(text)
        : (T)(object)XsdGMonth.Parse(text);

    internal override string Write(T value, SimpleTypeDefinition type, DomElement? scope) => value switch
    {
        bool flag => XsdValue.Format(flag),
        int number => XsdValue.Format(number),
        long number => XsdValue.Format(number),
        decimal number => XsdValue.Format(number),
        BigInteger number => XsdValue.Format(number),
        float number => XsdValue.Format(number),
        double number => XsdValue.Format(number),
        XsdDuration span when span == default && type.Datatype.Kind == BuiltInKind.YearMonthDuration => "P0M",
        _ => value.ToString()!,
    };

    internal override bool TryWrite(T value, SimpleTypeDefinition type, Span<byte> room, out int length) => value switch
    {
        int number => Utf8Formatter.TryFormat(number, room, out length),
        long number => Utf8Formatter.TryFormat(number, room, out length),

        // Formatters disagree on the sign of a zero.
        decimal number when number != 0 => Utf8Formatter.TryFormat(number, room, out length),
        XsdDateTime moment => moment.TryFormat(room, out length),
        XsdDate date => date.TryFormat(room, out length),
        XsdTime time => time.TryFormat(room, out length),
        _ => TryEncode(Write(value, type, null), room, out length),
    };

    private static CalendarValue Calendar(ReadOnlySpan<byte> text, BuiltInKind kind, SimpleTypeDefinition type) =>
        CalendarValue.Parse(text, kind, hasYearZero: type.Datatype.Is11);
}
