#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SchemaGen.Text.Scanning;

/// <summary>The kernels on 32 bytes, for AVX2.</summary>
internal readonly struct Block256 : IBlockScanner, IBlockSweeper
{
    public int Size => 32;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TextRun(ref byte block)
    {
        var bytes = Vector256.LoadUnsafe(ref block);
        return First(Is(bytes, '<') | Is(bytes, '&') | Is(bytes, ']') | Is(bytes, '\r'));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ValueRun(ref byte block)
    {
        var bytes = Vector256.LoadUnsafe(ref block);
        var stops = Vector256.Create(Block128.ValueStops, Block128.ValueStops);
        var candidates = Avx2.IsSupported
            ? Avx2.Shuffle(stops, bytes)
            : Vector256.Shuffle(stops, bytes & Vector256.Create((byte)0x0F));
        return First(Vector256.Equals(bytes, candidates));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BlankRun(ref byte block) =>
        First(Vector256.GreaterThan(Vector256.LoadUnsafe(ref block), Vector256.Create((byte)' ')));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NameRun(ref byte block)
    {
        var bytes = Vector256.LoadUnsafe(ref block);
        return First(Below(bytes, '!') | Is(bytes, '>') | Is(bytes, '/') | Is(bytes, '='));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CommonRun(ref byte block, ref byte other) =>
        First(~Vector256.Equals(Vector256.LoadUnsafe(ref block), Vector256.LoadUnsafe(ref other)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Unusual(ref byte block)
    {
        var bytes = Vector256.LoadUnsafe(ref block);
        return Vector256.AndNot(
            Vector256.LessThan(bytes.AsSByte(), Vector256.Create((sbyte)' ')).AsByte(), Blank(bytes))
            .ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Suspect(ref byte block)
    {
        var bytes = Vector256.LoadUnsafe(ref block);
        return (Vector256.AndNot(Below(bytes, ' '), Blank(bytes)) | Is(bytes, '\xEF')).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Matching(ref byte block, byte value) =>
        Is(Vector256.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Under(ref byte block, byte value) =>
        Below(Vector256.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Is(Vector256<byte> bytes, char value) =>
        Vector256.Equals(bytes, Vector256.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Below(Vector256<byte> bytes, char value) =>
        Vector256.LessThan(bytes, Vector256.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Blank(Vector256<byte> bytes) => Is(bytes, '\n') | Is(bytes, '\t') | Is(bytes, '\r');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int First(Vector256<byte> stops) =>
        BitOperations.TrailingZeroCount(stops.ExtractMostSignificantBits());
}
#endif
