#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SchemaGen.Text.Scanning;

/// <summary>The kernels on 16 bytes, for Arm and older x64.</summary>
internal readonly struct Block128 : IBlockScanner, IBlockSweeper
{
    /// <summary>
    /// The stops in a value all differ in their low four bits.
    /// With each at that index, one look-up and one comparison find them.
    /// </summary>
    public static Vector128<byte> ValueStops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector128.Create(
            0, 0, (byte)'"', 0, 0, 0, (byte)'&', (byte)'\'', 0, (byte)'\t', (byte)'\n', 0, (byte)'<', (byte)'\r', 0, 0);
    }

    public int Size => 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TextRun(ref byte block)
    {
        var bytes = Vector128.LoadUnsafe(ref block);
        return First(Is(bytes, '<') | Is(bytes, '&') | Is(bytes, ']') | Is(bytes, '\r'));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ValueRun(ref byte block)
    {
        var bytes = Vector128.LoadUnsafe(ref block);
        var low = bytes & Vector128.Create((byte)0x0F);
#if NET10_0_OR_GREATER
        var candidates = Vector128.ShuffleNative(ValueStops, low);
#else
        // On .NET 8 the portable shuffle is a loop on x86, unless its indices are constant.
        var candidates = System.Runtime.Intrinsics.X86.Ssse3.IsSupported
            ? System.Runtime.Intrinsics.X86.Ssse3.Shuffle(ValueStops, low)
            : Vector128.Shuffle(ValueStops, low);
#endif
        return First(Vector128.Equals(bytes, candidates));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BlankRun(ref byte block) =>
        First(Vector128.GreaterThan(Vector128.LoadUnsafe(ref block), Vector128.Create((byte)' ')));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NameRun(ref byte block)
    {
        var bytes = Vector128.LoadUnsafe(ref block);
        return First(Below(bytes, '!') | Is(bytes, '>') | Is(bytes, '/') | Is(bytes, '='));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CommonRun(ref byte block, ref byte other) =>
        First(~Vector128.Equals(Vector128.LoadUnsafe(ref block), Vector128.LoadUnsafe(ref other)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Unusual(ref byte block)
    {
        var bytes = Vector128.LoadUnsafe(ref block);
        return Vector128.AndNot(
            Vector128.LessThan(bytes.AsSByte(), Vector128.Create((sbyte)' ')).AsByte(), Blank(bytes))
            .ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Suspect(ref byte block)
    {
        var bytes = Vector128.LoadUnsafe(ref block);
        return (Vector128.AndNot(Below(bytes, ' '), Blank(bytes)) | Is(bytes, '\xEF')).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Matching(ref byte block, byte value) =>
        Is(Vector128.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Under(ref byte block, byte value) =>
        Below(Vector128.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> bytes, char value) =>
        Vector128.Equals(bytes, Vector128.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Below(Vector128<byte> bytes, char value) =>
        Vector128.LessThan(bytes, Vector128.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Blank(Vector128<byte> bytes) => Is(bytes, '\n') | Is(bytes, '\t') | Is(bytes, '\r');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int First(Vector128<byte> stops) =>
        BitOperations.TrailingZeroCount(stops.ExtractMostSignificantBits() | 0x10000);
}
#endif
