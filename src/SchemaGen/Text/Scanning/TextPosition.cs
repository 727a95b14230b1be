#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
#endif

namespace SchemaGen.Text.Scanning;

/// <summary>
/// A line and a column in UTF-16 code units, which can be moved over checked UTF-8. CR, LF and CR LF each end a line.
/// </summary>
internal struct TextPosition
{
    public long Line;
    public long Column;
    public bool IsAfterReturn;

    public static TextPosition Start => new() { Line = 1, Column = 1 };

    /// <summary>
    /// Passes the first <paramref name="count"/> bytes.
    /// The others may be read, so that a short step needs no scalar tail.
    /// </summary>
    public void Advance(ReadOnlySpan<byte> bytes, int count)
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
            Advance<Block512>(bytes, count);
        else if (Vector256.IsHardwareAccelerated)
            Advance<Block256>(bytes, count);
        else if (Vector128.IsHardwareAccelerated)
            Advance<Block128>(bytes, count);
        else
#endif
        AdvanceScalar(bytes.Slice(0, count));
    }

    public void AdvanceScalar(ReadOnlySpan<byte> bytes)
    {
        foreach (byte b in bytes)
        {
            if (b is (byte)'\n' or (byte)'\r')
                (Line, Column) = (b == '\n' && IsAfterReturn ? Line : Line + 1, 1);
            else
                Column += Width(b);
            IsAfterReturn = b == '\r';
        }
    }

#if NET
    public void Advance<T>(ReadOnlySpan<byte> bytes, int count)
        where T : struct, IBlockSweeper
    {
        long line = Line;
        long column = Column;
        ulong afterReturn = IsAfterReturn ? 1UL : 0;
        int index = 0;
        while (index < count && index <= bytes.Length - default(T).Size)
        {
            ref byte block = ref Unsafe.AsRef(in bytes[index]);
            int length = Math.Min(count - index, default(T).Size);
            ulong wanted = ulong.MaxValue >> (64 - length);
            ulong feeds = default(T).Matching(ref block, (byte)'\n') & wanted;
            ulong returns = default(T).Matching(ref block, (byte)'\r') & wanted;
            int lineStart = 64 - BitOperations.LeadingZeroCount(feeds | returns);
            line += BitOperations.PopCount(returns | (feeds & ~((returns << 1) | afterReturn)));

            // Whether a block has a line end is unpredictable, so the column is kept or reset with a mask.
            column = ((column - 1) & ((lineStart - 1L) >> 63)) + 1 + length - lineStart;
            ulong wide = ~default(T).Under(ref block, 0x80) & wanted;
            if (wide != 0 && lineStart < length)
            {
                // A continuation byte takes no column, and the first of four bytes takes two.
                wide &= ulong.MaxValue << lineStart;
                column += BitOperations.PopCount(wide & ~default(T).Under(ref block, 0xF0));
                column -= BitOperations.PopCount(wide & default(T).Under(ref block, 0xC0));
            }

            afterReturn = returns >> (length - 1);
            index += length;
        }

        Line = line;
        Column = column;
        IsAfterReturn = afterReturn != 0;
        if (index < count)
            AdvanceScalar(bytes[index..count]);
    }
#endif

    private static int Width(byte b) => (b & 0xC0) == 0x80 ? 0 : b >= 0xF0 ? 2 : 1;
}
