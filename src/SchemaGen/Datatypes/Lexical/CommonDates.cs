using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// Recognises everyday dates and times eight bytes at a time.
/// False says nothing: far years, 29 February, 24:00:00 and wide zones are left to <see cref="CalendarText"/>.
/// </summary>
internal static class CommonDates
{
    // "0000-00-" and "00:00:00" in little-endian order, and what must be added to each byte's difference from them to
    // pass 0x7F when it is too large.
    private const ulong DateShape = 0x2D30_302D_3030_3030, DateSlack = 0x7F76_7E7F_7676_7676;
    private const ulong TimeShape = 0x3030_3A30_303A_3030, TimeSlack = 0x767A_7F76_7A7F_767D;
    private const ulong TopBits = 0x8080_8080_8080_8080;

    public static bool IsDateTime(ReadOnlySpan<byte> text) =>
        text.Length >= 19 && StartsWithDate(text) && text[10] == 'T' && IsTime(text.Slice(11));

    public static bool IsDate(ReadOnlySpan<byte> text) =>
        text.Length >= 10 && StartsWithDate(text) && IsZone(text.Slice(10));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTime(ReadOnlySpan<byte> text)
    {
        if (text.Length < 8 || !Fits(text, TimeShape, TimeSlack, out ulong digits) || PairAt(digits, 0) > 23)
            return false;
        int end = text.Length > 9 && text[8] == '.' && Digits.Is(text[9]) ? Digits.Skip(text, 10) : 8;
        return IsZone(text.Slice(end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsWithDate(ReadOnlySpan<byte> text)
    {
        if (!Fits(text, DateShape, DateSlack, out ulong digits) || (uint)digits == 0)
            return false;
        int month = PairAt(digits, 5);
        return (uint)(month - 1) < 12
            && (uint)(Digits.Pair(text, 8) - 1) < (uint)Gregorian.DaysIn(month, isLeap: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZone(ReadOnlySpan<byte> zone) => zone.Length == 6
        ? zone[0] is (byte)'+' or (byte)'-' && Digits.Pair(zone, 1) < 14 && zone[3] == ':' && Digits.Pair(zone, 4) < 60
        : zone.IsEmpty || (zone.Length == 1 && zone[0] == 'Z');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Fits(ReadOnlySpan<byte> text, ulong shape, ulong slack, out ulong digits)
    {
        digits = BinaryPrimitives.ReadUInt64LittleEndian(text) ^ shape;
        return (((digits + slack) | digits) & TopBits) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PairAt(ulong digits, int index) =>
        ((byte)(digits >> (8 * index)) * 10) + (byte)(digits >> (8 * (index + 1)));
}
