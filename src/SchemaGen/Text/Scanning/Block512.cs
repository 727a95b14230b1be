#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SchemaGen.Text.Scanning;

/// <summary>The sweeps on 64 bytes, for AVX-512. Tokens are too short to gain from this width.</summary>
internal readonly struct Block512 : IBlockSweeper
{
    public int Size => 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Unusual(ref byte block)
    {
        var bytes = Vector512.LoadUnsafe(ref block);
        return Vector512.AndNot(
            Vector512.LessThan(bytes.AsSByte(), Vector512.Create((sbyte)' ')).AsByte(), Blank(bytes))
            .ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Suspect(ref byte block)
    {
        var bytes = Vector512.LoadUnsafe(ref block);
        return (Vector512.AndNot(Below(bytes, ' '), Blank(bytes)) | Is(bytes, '\xEF')).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Matching(ref byte block, byte value) =>
        Is(Vector512.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Under(ref byte block, byte value) =>
        Below(Vector512.LoadUnsafe(ref block), (char)value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Is(Vector512<byte> bytes, char value) =>
        Vector512.Equals(bytes, Vector512.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Below(Vector512<byte> bytes, char value) =>
        Vector512.LessThan(bytes, Vector512.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<byte> Blank(Vector512<byte> bytes) => Is(bytes, '\n') | Is(bytes, '\t') | Is(bytes, '\r');
}
#endif
