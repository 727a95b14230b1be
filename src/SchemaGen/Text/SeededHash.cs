using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SchemaGen.Text;

/// <summary>
/// A fast hash of bytes whose keys are drawn in each process, so that a document cannot be
/// written to fill one bucket of a table.
/// </summary>
internal static class SeededHash
{
    private static readonly ulong StartKey = NewKey();
    private static readonly ulong WordKey = NewKey();

    // Takes 16 bytes a step; the last two words overlap those before them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(ReadOnlySpan<byte> utf8)
    {
        ref byte first = ref MemoryMarshal.GetReference(utf8);
        int length = utf8.Length;
        ulong state = StartKey;
        ulong low;
        ulong high;
        if (length >= 8)
        {
            for (int i = 0; i < length - 16; i += 16)
                state = Fold(Read<ulong>(ref first, i) ^ WordKey, Read<ulong>(ref first, i + 8) ^ state);
            (low, high) = (Read<ulong>(ref first, Math.Max(length - 16, 0)), Read<ulong>(ref first, length - 8));
        }
        else if (length >= 4)
        {
            (low, high) = (Read<uint>(ref first, 0), Read<uint>(ref first, length - 4));
        }
        else
        {
            (low, high) = length == 0 ? (0UL, 0UL) : (utf8[0] | ((ulong)utf8[length >> 1] << 8), utf8[length - 1]);
        }

        return (int)Fold(Fold(low ^ WordKey, high ^ state) ^ (uint)length, 0x9E3779B97F4A7C15);
    }

    private static ulong NewKey()
    {
        byte[] random = Guid.NewGuid().ToByteArray();
        return BitConverter.ToUInt64(random, 0) ^ BitConverter.ToUInt64(random, 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ref byte first, int offset) => Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref first, offset));

    // Both halves of the full product, so that no difference in the input passes through whatever the keys are.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong a, ulong b)
    {
#if NET
        return Math.BigMul(a, b, out ulong low) ^ low;
#else
        return (((a >> 32) * (b >> 32)) + (((a >> 32) * (uint)b) >> 32) + (((uint)a * (b >> 32)) >> 32)) ^ (a * b);
#endif
    }
}
