using System.Buffers.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>The texts of float and double (Datatypes 3.2.4 and 3.2.5).</summary>
internal static class FloatText
{
    // A number of 15 digits and a power of ten up to the 15th are exact doubles, so their quotient is rounded correctly.
    private const int MostExactDigits = 15;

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
        left < right ? Order.Less : left > right ? Order.Greater : left.Equals(right) ? Order.Equal : Order.Indeterminate;

    /// <summary>Reads a short number without an exponent; false for every other text, valid or not.</summary>
    public static bool TryParsePlain(ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        int start = SkipSign(text, 0), digits = 0;
        long mantissa = 0, scale = 0;
        for (int i = start; i < text.Length; i++)
        {
            if (Digits.Is(text[i]) && ++digits <= MostExactDigits)
                (mantissa, scale) = ((mantissa * 10) + (text[i] - '0'), scale * 10);
            else if (text[i] == '.' && scale == 0)
                scale = 1;
            else
                return false;
        }

        if (digits == 0)
            return false;
        double size = scale > 1 ? (double)mantissa / scale : mantissa;
        value = text[0] == '-' ? -size : size;
        return true;
    }

    private static bool IsSpecial(ReadOnlySpan<byte> text) => text[text.Length - 1] > '9';

    // Besides the special values, .NET Framework's parser refuses numbers that round to an infinity.
    private static double Beyond(ReadOnlySpan<byte> text) =>
        text[0] == 'N' ? double.NaN : text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;

    private static int SkipSign(ReadOnlySpan<byte> text, int index) => index < text.Length && text[index] is (byte)'-' or (byte)'+' ? index + 1 : index;
}
