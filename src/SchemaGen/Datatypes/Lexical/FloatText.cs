using System.Buffers.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>The texts of float and double (Datatypes 3.2.4 and 3.2.5).</summary>
internal static class FloatText
{
    /// <summary>
    /// Integers of this many digits are exact doubles, and different numbers of this many digits
    /// have different doubles.
    /// </summary>
    public const int MostExactDigits = 15;

    // These are exact too, so a quotient of the two is rounded correctly.
    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    public static bool IsValid(ReadOnlySpan<byte> text)
    {
        int start = SkipSign(text, 0);
        int end = Digits.Skip(text, start);
        int digits = end - start;
        if (end < text.Length && text[end] == '.')
        {
            end = Digits.Skip(text, end + 1);
            digits = end - start - 1;
        }

        if (digits == 0)
            return text.SequenceEqual("INF"u8) || text.SequenceEqual("-INF"u8) || text.SequenceEqual("NaN"u8);
        if (end == text.Length)
            return true;
        int exponent = SkipSign(text, end + 1);
        return (text[end] | 0x20) == 'e' && exponent < text.Length && Digits.Skip(text, exponent) == text.Length;
    }

    /// <summary>The one spelling that XML Schema 1.1 adds.</summary>
    public static bool IsPlusInfinity(ReadOnlySpan<byte> text) => text.SequenceEqual("+INF"u8);

    /// <summary>The double nearest to a valid text.</summary>
    public static double ToDouble(ReadOnlySpan<byte> text)
    {
        if (TryParsePlain(text, out double value))
            return value;
        return !IsSpecial(text) && Utf8Parser.TryParse(text, out value, out _) ? value : Beyond(text);
    }

    /// <summary>The float nearest to a valid text. Going through a double would round twice.</summary>
    public static float ToSingle(ReadOnlySpan<byte> text) =>
        !IsSpecial(text) && Utf8Parser.TryParse(text, out float value, out _) ? value : (float)Beyond(text);

    /// <summary>NaN equals itself and is neither above nor below anything; there is one zero.</summary>
    public static Order Compare(double left, double right) =>
        left < right ? Order.Less
            : left > right ? Order.Greater
            : left.Equals(right) ? Order.Equal
            : Order.Indeterminate;

    /// <summary>Reads a short number without an exponent; false for every other text, valid or not.</summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> text, out double value)
    {
        const long Limit = 1_000_000_000_000_000;
        bool isShort = ShortNumber.TryParse(text, out long digits, out int scale) && digits is > -Limit and < Limit;
        value = !isShort ? 0 : digits == 0 && text[0] == '-' ? -0.0 : digits / PowersOfTen[scale];
        return isShort;
    }

    private static bool IsSpecial(ReadOnlySpan<byte> text) => text[text.Length - 1] > '9';

    // Besides the special values, .NET Framework's parser refuses numbers that round to an infinity.
    private static double Beyond(ReadOnlySpan<byte> text) =>
        text[0] == 'N' ? double.NaN : text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;

    private static int SkipSign(ReadOnlySpan<byte> text, int index) =>
        index < text.Length && text[index] is (byte)'-' or (byte)'+' ? index + 1 : index;
}
