using System.Buffers;
using System.Buffers.Text;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>The texts of hexBinary and base64Binary (Datatypes 3.2.15 and 3.2.16).</summary>
internal static class BinaryText
{
    private const byte NoDigit = 64;
    private const int LongText = 512;

    // The value of each base64 digit from '+' to 'z'.
    private static ReadOnlySpan<byte> Sextets =>
    [
        62, 64, 64, 64, 63, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 64, 64, 64, 64, 64, 64, 64,
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 64, 64, 64, 64,
        64, 64,
        26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51,
    ];

    public static bool IsHexDigit(byte b) => Digits.Is(b) || (uint)((b | 0x20) - 'a') < 6;

    /// <summary>The number of bytes that the text stands for, or -1 when it is not valid.</summary>
    public static int MeasureHex(ReadOnlySpan<byte> text)
    {
        foreach (byte b in text)
        {
            if (!IsHexDigit(b))
                return -1;
        }

        return text.Length % 2 == 0 ? text.Length / 2 : -1;
    }

    /// <summary>
    /// The number of bytes that the text stands for, or -1 when it is not valid. Whitespace may stand anywhere.
    /// </summary>
    public static int MeasureBase64(ReadOnlySpan<byte> text)
    {
        int digits = 0, padding = 0, last = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text.Length - i > LongText && padding == 0)
            {
                // To the end of the line, but leaving the last byte to the code below.
                int run = LongTexts.NoDigits.IndexIn(text.Slice(i));
                int skipped = Math.Max(0, (run < 0 ? text.Length - i : run) - 1);
                i = i + skipped;
                digits = digits + skipped;
            }

            byte b = text[i];
            int value = Sextet(b);
            if (value != NoDigit && padding == 0)
                (digits, last) = (digits + 1, value);
            else if (b == '=')
                padding++;
            else if (!XmlChars.IsWhitespace(b))
                return -1;
        }

        // The bits that the last digit has to spare must be zero.
        bool whole = padding <= 2 && (digits + padding) % 4 == 0 && (last & ((1 << (2 * padding)) - 1)) == 0;
        return whole ? (int)(digits * 3L / 4) : -1;
    }

    /// <summary>Decodes a valid text into as many bytes as it measures.</summary>
    public static void DecodeHex(ReadOnlySpan<byte> text, Span<byte> target)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] = (byte)((Nibble(text[2 * i]) << 4) | Nibble(text[(2 * i) + 1]));
    }

    /// <inheritdoc cref="DecodeHex"/>
    public static void DecodeBase64(ReadOnlySpan<byte> text, Span<byte> target)
    {
        // The framework's decoder is much quicker, but takes whitespace only on recent runtimes.
        if (text.Length > LongText && Base64.DecodeFromUtf8(text, target, out _, out _) == OperationStatus.Done)
            return;

        int bits = 0, pending = 0, written = 0;
        foreach (byte b in text)
        {
            int value = Sextet(b);
            if (value == NoDigit)
                continue;
            bits = (bits << 6) | value;
            pending += 6;
            if (pending >= 8)
                target[written++] = (byte)(bits >> (pending -= 8));
        }
    }

    private static int Nibble(byte digit) => (digit & 0xF) + (digit > '9' ? 9 : 0);

    private static int Sextet(byte b) => (uint)(b - '+') < (uint)Sextets.Length ? Sextets[b - '+'] : NoDigit;

    /// <summary>Set up only when an embedded file comes along.</summary>
    private static class LongTexts
    {
        public static readonly ByteSet NoDigits = new(b => Sextet((byte)b) == NoDigit);
    }
}
