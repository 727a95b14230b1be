using System.Globalization;
using SchemaGen.Datatypes;

namespace SchemaGen.XPath.Values;

/// <summary>How atomic values are written when they are cast to a string (Functions and Operators, 17.1.2).</summary>
internal static class CanonicalText
{
    /// <summary>For an atomic value that is not text.</summary>
    public static string Of(XdmValue value) => value.Kind switch
    {
        ValueKind.Boolean => XsdValue.Format(value.AsBoolean),
        ValueKind.Integer or ValueKind.Decimal when value.Scale == 0 => XsdValue.Format(value.Digits),
        ValueKind.Integer or ValueKind.Decimal => WithoutTrailingZeros(value.AsDecimal.ToString()),
        ValueKind.Float or ValueKind.Double => OfFloating(value, hasExponent: true),
        <= ValueKind.DayTimeDuration => value.AsDuration.ToString(),
        <= ValueKind.GMonth => value.AsMoment.ToString(),
        ValueKind.HexBinary => XsdValue.FormatHexBinary(value.AsBinary),
        ValueKind.Base64Binary => Convert.ToBase64String(value.AsBinary),
        _ => value.AsName.ToString(),
    };

    public static string Of(decimal value) => WithoutTrailingZeros(XsdValue.Format(value));

    /// <summary>A double as XPath 1.0 writes it: with no exponent, and with the word Infinity.</summary>
    public static string InXPath1(XdmValue value) => value.AsDouble switch
    {
        0 => "0",
        double.PositiveInfinity => "Infinity",
        double.NegativeInfinity => "-Infinity",
        _ => OfFloating(value, hasExponent: false),
    };

    private static string WithoutTrailingZeros(string number) =>
        number.Contains(".") ? number.TrimEnd('0').TrimEnd('.') : number;

    private static string OfFloating(XdmValue value, bool hasExponent)
    {
        double number = value.AsDouble;
        if (double.IsNaN(number) || double.IsInfinity(number))
            return XsdValue.Format(number);
        string sign = BitConverter.DoubleToInt64Bits(number) < 0 ? "-" : "";
        if (number == 0)
            return sign + "0";

        double size = Math.Abs(number);
        var (digits, point) =
            Split(value.Kind == ValueKind.Float ? XsdValue.Format((float)size) : XsdValue.Format(size));
        if (hasExponent && point is < -5 or > 6)
            return $"{sign}{digits[0]}.{(digits.Length > 1 ? digits.Substring(1) : "0")}E{XsdValue.Format(point - 1)}";
        if (point <= 0)
            return $"{sign}0.{new string('0', -point)}{digits}";
        return sign + (point < digits.Length ? digits.Insert(point, ".") : digits.PadRight(point, '0'));
    }

    /// <summary>
    /// The significant digits of a number as .NET writes it, and how many of them stand before the point.
    /// </summary>
    private static (string Digits, int Point) Split(string number)
    {
        string[] parts = number.Split('E');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], NumberStyles.Integer, CultureInfo.InvariantCulture) : 0;
        int point = parts[0].Contains(".") ? parts[0].IndexOf('.') : parts[0].Length;
        string all = parts[0].Replace(".", "");
        string significant = all.TrimStart('0');
        return (significant.TrimEnd('0'), point + exponent - (all.Length - significant.Length));
    }
}
