using System.Text;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Values;

/// <summary>What the parsing and formatting of all public values have in common.</summary>
internal static class ValueText
{
    public static byte[] Utf8Of(string text) =>
        Encoding.UTF8.GetBytes(text ?? throw new ArgumentNullException(nameof(text)));

    public static SchemaGenException Misspelt(BuiltInKind kind, ReadOnlySpan<byte> text) =>
        ValueExplainer.Misspelt(kind, WhitespaceText.Trim(text)).ToException();

    public static OverflowException Overflow(ReadOnlySpan<byte> text, string target) =>
        new($"{Wording.Quote(WhitespaceText.Trim(text))} does not fit {target} exactly");

    /// <summary>
    /// Appends a separator unless it is NUL, then a number that is not negative, padded with zeros to a width.
    /// </summary>
    public static void AppendNumber(this ByteBuffer text, char separator, long value, int width)
    {
        if (separator != '\0')
            text.Append((byte)separator);
        int length = 1;
        for (long rest = value; rest >= 10; rest /= 10)
            length++;
        var digits = text.Extend(Math.Max(length, width));
        for (int i = digits.Length - 1; i >= 0; i--, value /= 10)
            digits[i] = (byte)('0' + (value % 10));
    }

    public static bool TryCopy(ReadOnlySpan<byte> text, Span<byte> destination, out int bytesWritten)
    {
        bool fits = text.TryCopyTo(destination);
        bytesWritten = fits ? text.Length : 0;
        return fits;
    }
}
