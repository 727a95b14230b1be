using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// Steps through UTF-8 that the reader has already checked. Broken sequences give some code point, never an exception.
/// </summary>
internal static class CheckedUtf8
{
    public const int Last = 0x10FFFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, ref int index)
    {
        int first = text[index++];
        if (first < 0x80)
            return first;

        int more = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
        int value = first & (0x3F >> more);
        for (; more > 0 && index < text.Length; more--)
            value = (value << 6) | (text[index++] & 0x3F);
        return value;
    }

    /// <summary>Counts only when the number of bytes leaves a doubt: a code point takes one to four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CountIsWithin(ReadOnlySpan<byte> text, int least, int most)
    {
        if (text.Length <= most && (int)(((uint)text.Length + 3) / 4) >= least)
            return true;
        int count = Utf8Text.Length(text);
        return count >= least && count <= most;
    }
}
