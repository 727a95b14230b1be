using System.Buffers;
#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Unicode;
#endif

namespace SchemaGen.Text.Scanning;

/// <summary>
/// Checks that bytes are UTF-8 and hold only characters that XML allows (section 2.2), so that no later stage has to.
/// </summary>
internal static class CharacterSweep
{
    /// <summary>
    /// The length of the good text at the start. What follows is a fault, or a character that is cut short.
    /// </summary>
    public static int GoodLength(ReadOnlySpan<byte> bytes)
    {
#if NET
        if (Vector512.IsHardwareAccelerated)
            return GoodLength<Block512>(bytes);
        if (Vector256.IsHardwareAccelerated)
            return GoodLength<Block256>(bytes);
        if (Vector128.IsHardwareAccelerated)
            return GoodLength<Block128>(bytes);
#endif
        return ScalarGoodLength(bytes);
    }

    public static int ScalarGoodLength(ReadOnlySpan<byte> bytes)
    {
        int index = 0;
        while (index < bytes.Length)
        {
            int c = bytes[index];
            int length = 1;
            if ((c >= 0x80 && CodePoints.Decode(bytes.Slice(index), out c, out length) != OperationStatus.Done)
                || !XmlChars.IsChar(c))
            {
                break;
            }

            index += length;
        }

        return index;
    }

#if NET
    public static int GoodLength<T>(ReadOnlySpan<byte> bytes)
        where T : struct, IBlockSweeper
    {
        ref byte first = ref MemoryMarshal.GetReference(bytes);
        int index = 0;
        int last = bytes.Length - default(T).Size;
        while (index <= last && default(T).Unusual(ref Unsafe.Add(ref first, index)) == 0)
            index += default(T).Size;
        if (index > last && last >= 0 && default(T).Unusual(ref Unsafe.Add(ref first, last)) == 0)
            return bytes.Length;

        index += MixedLength<T>(bytes[index..]);
        return index + ScalarGoodLength(bytes[index..]);
    }

    // Vouches for nearly all of a text that goes beyond ASCII, or for none of it:
    // finding a fault's exact place is left to the scalar twin.
    private static int MixedLength<T>(ReadOnlySpan<byte> bytes)
        where T : struct, IBlockSweeper
    {
        int index = 0;
        for (; index < bytes.Length - default(T).Size - 2; index += default(T).Size)
        {
            for (ulong suspects = default(T).Suspect(ref Unsafe.AsRef(in bytes[index]));
                suspects != 0;
                suspects &= suspects - 1)
            {
                if (bytes[(index
                    + BitOperations.TrailingZeroCount(suspects))..] is [not 0xEF, ..] or [_, 0xBF, >= 0xBE, ..])
                {
                    return 0;
                }
            }
        }

        while (index > 0 && (bytes[index] & 0xC0) == 0x80)
            index--;
        return Utf8.IsValid(bytes[..index]) ? index : 0;
    }
#endif
}
