using System.Globalization;
using System.Numerics;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Datatypes.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes;

/// <summary>
/// Converts between the UTF-8 texts of XML Schema's built-in types and the framework's types, whatever the culture.
/// Parsing takes the text as it stands in a document. It throws <see cref="SchemaGenException"/> for a wrong spelling,
/// and <see cref="OverflowException"/> for an integer or decimal that does not fit: those are never rounded.
/// </summary>
internal static class XsdValue
{
    /// <summary>Reads <c>true</c>, <c>false</c>, <c>1</c> or <c>0</c>.</summary>
    public static bool ParseBoolean(ReadOnlySpan<byte> utf8)
    {
        var text = WhitespaceText.Trim(utf8);
        return BooleanText.IsValid(text)
            ? BooleanText.IsTrue(text)
            : throw ValueText.Misspelt(BuiltInKind.Boolean, text);
    }

    /// <summary>Reads an <c>xs:integer</c> that fits 32 bits.</summary>
    public static int ParseInt32(ReadOnlySpan<byte> utf8) =>
        ShortNumber.TryParseInteger(utf8, out long value) && value == (int)value
            ? (int)value
            : (int)ParseWithin(utf8, int.MinValue, int.MaxValue, "an int");

    /// <summary>Reads an <c>xs:integer</c> that fits 64 bits.</summary>
    public static long ParseInt64(ReadOnlySpan<byte> utf8) =>
        ShortNumber.TryParseInteger(utf8, out long value)
            ? value
            : (long)ParseWithin(utf8, long.MinValue, long.MaxValue, "a long");

    /// <summary>Reads an <c>xs:integer</c> of any size.</summary>
    public static BigInteger ParseBigInteger(ReadOnlySpan<byte> utf8) =>
        DecimalText.TryParse(WhitespaceText.Trim(utf8), allowPoint: false, out _)
            ? XsdDecimal.Parse(utf8).Unscaled
            : throw ValueText.Misspelt(BuiltInKind.Integer, utf8);

    /// <summary>Reads an <c>xs:decimal</c>, keeping its trailing zeros as far as they fit.</summary>
    public static decimal ParseDecimal(ReadOnlySpan<byte> utf8)
    {
        var text = WhitespaceText.Trim(utf8);
        if (!ShortNumber.TryParse(text, out long digits, out int scale))
            return ParseLongDecimal(text, BuiltInKind.Decimal, "a decimal");
        long size = Math.Abs(digits);
        return new decimal((int)size, (int)(size >> 32), 0, digits < 0, (byte)scale);
    }

    /// <summary>
    /// Reads an <c>xs:float</c>, <c>INF</c>, <c>-INF</c> and <c>NaN</c> included, as the nearest value.
    /// </summary>
    public static float ParseSingle(ReadOnlySpan<byte> utf8) => FloatText.ToSingle(CheckFloat(utf8, BuiltInKind.Float));

    /// <summary>
    /// Reads an <c>xs:double</c>, <c>INF</c>, <c>-INF</c> and <c>NaN</c> included, as the nearest value.
    /// </summary>
    public static double ParseDouble(ReadOnlySpan<byte> utf8) =>
        FloatText.TryParsePlain(utf8, out double value)
            ? value
            : FloatText.ToDouble(CheckFloat(utf8, BuiltInKind.Double));

    /// <summary>Reads pairs of hexadecimal digits in either case.</summary>
    public static byte[] ParseHexBinary(ReadOnlySpan<byte> utf8)
    {
        var text = WhitespaceText.Trim(utf8);
        byte[] bytes = BinaryText.MeasureHex(text) is >= 0 and int length
            ? new byte[length]
            : throw ValueText.Misspelt(BuiltInKind.HexBinary, text);
        BinaryText.DecodeHex(text, bytes);
        return bytes;
    }

    /// <summary>Reads base64, which may be broken into lines.</summary>
    public static byte[] ParseBase64Binary(ReadOnlySpan<byte> utf8)
    {
        byte[] bytes = BinaryText.MeasureBase64(utf8) is >= 0 and int length
            ? new byte[length]
            : throw ValueText.Misspelt(BuiltInKind.Base64Binary, utf8);
        BinaryText.DecodeBase64(utf8, bytes);
        return bytes;
    }

    /// <summary>The text with all its whitespace.</summary>
    public static string ParseString(ReadOnlySpan<byte> utf8) => CodePoints.GetString(utf8);

    /// <summary>The text with each tab and line break turned into a space.</summary>
    public static string ParseNormalizedString(ReadOnlySpan<byte> utf8) => Normalize(utf8, WhitespaceRule.Replace);

    /// <summary>The text trimmed, with each run of whitespace turned into one space.</summary>
    public static string ParseToken(ReadOnlySpan<byte> utf8) =>
        Normalize(WhitespaceText.Trim(utf8), WhitespaceRule.Collapse);

    /// <summary>Reads an <c>xs:QName</c>.</summary>
    public static ExpandedName ParseQName(ReadOnlySpan<byte> utf8, IPrefixResolver prefixes)
    {
        var text = WhitespaceText.Trim(utf8);
        string prefix = NameText.IsQName(text)
            ? NameText.PrefixOf(text)
            : throw ValueText.Misspelt(BuiltInKind.QName, text);
        string uri = prefixes.LookupNamespace(prefix)
            ?? (prefix.Length == 0 ? "" : throw ValueErrors.UnboundPrefix(Wording.Quote(text), prefix).ToException());
        return new ExpandedName(uri, ParseString(NameText.LocalPartOf(text)));
    }

    /// <summary>Spells <c>true</c> or <c>false</c>.</summary>
    public static string Format(bool value) => value ? "true" : "false";

    /// <summary>Spells an integer with ASCII digits and minus sign.</summary>
    public static string Format(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <inheritdoc cref="Format(int)"/>
    public static string Format(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <inheritdoc cref="Format(int)"/>
    public static string Format(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Spells a decimal with a point and its trailing zeros, and never with an exponent.</summary>
    public static string Format(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Spells a number so that it reads back the same, or as <c>INF</c>, <c>-INF</c> or <c>NaN</c>.</summary>
    public static string Format(float value) =>
        float.IsInfinity(value) ? Format((double)value) : value.ToString("R", CultureInfo.InvariantCulture);

    /// <inheritdoc cref="Format(float)"/>
    public static string Format(double value) =>
        double.IsInfinity(value) ? (value > 0 ? "INF" : "-INF") : value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Spells bytes as pairs of upper-case hexadecimal digits.</summary>
    public static string FormatHexBinary(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[bytes.Length * 2];
        for (int i = 0; i < text.Length; i++)
            text[i] = "0123456789ABCDEF"[i % 2 == 0 ? bytes[i / 2] >> 4 : bytes[i / 2] & 0xF];
        return new string(text);
    }

    /// <summary>Spells bytes as base64 on one line.</summary>
    public static string FormatBase64Binary(ReadOnlySpan<byte> bytes) => Convert.ToBase64String(bytes.ToArray());

    private static decimal ParseWithin(ReadOnlySpan<byte> utf8, decimal min, decimal max, string target)
    {
        decimal value = ParseLongDecimal(WhitespaceText.Trim(utf8), BuiltInKind.Integer, target);
        return value >= min && value <= max ? value : throw ValueText.Overflow(utf8, target);
    }

    private static decimal ParseLongDecimal(ReadOnlySpan<byte> text, BuiltInKind kind, string target)
    {
        if (!DecimalText.TryParse(text, allowPoint: kind == BuiltInKind.Decimal, out var number))
            throw ValueText.Misspelt(kind, text);
        return LongDecimal.TryConvert(number, DecimalText.WrittenScale(text), out decimal value)
            ? value
            : throw ValueText.Overflow(text, target);
    }

    private static ReadOnlySpan<byte> CheckFloat(ReadOnlySpan<byte> utf8, BuiltInKind kind)
    {
        var text = WhitespaceText.Trim(utf8);
        return FloatText.IsValid(text) || FloatText.IsPlusInfinity(text) ? text : throw ValueText.Misspelt(kind, text);
    }

    private static string Normalize(ReadOnlySpan<byte> utf8, WhitespaceRule rule)
    {
        if (WhitespaceText.IsNormal(utf8, rule))
            return ParseString(utf8);
        using var scratch = Scratch.Borrow();
        WhitespaceText.Append(utf8, rule, scratch.Buffer);
        return ParseString(scratch.Buffer.Span);
    }
}
