using System.Diagnostics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace SchemaGen.Text.Scanning;

/// <summary>
/// The <see cref="IBlockScanner"/> that suits this machine; the choice is gone once the code is compiled.
/// </summary>
internal static class Block
{
    /// <summary>No scanner's block is larger.</summary>
    public const int LargestSize = 32;

    /// <summary>
    /// The block at an offset, which the caller vouches for. Debug builds check that, as in SchemaGen.Checked.Tests.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref byte From(byte[] buffer, int offset)
    {
        Debug.Assert(offset + Size <= buffer.Length, "A block must lie within its buffer.");
        return ref At(buffer, offset);
    }

#if NET
    public static int Size => Vector128.IsHardwareAccelerated && !Vector256.IsHardwareAccelerated ? 16 : 32;

    /// <summary>An item of an array, unchecked: the caller vouches for the index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] items, int index)
    {
        Debug.Assert((uint)index < (uint)items.Length, "An index must lie within its array.");
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TextRun(ref byte block) =>
        Vector256.IsHardwareAccelerated ? default(Block256).TextRun(ref block)
        : Vector128.IsHardwareAccelerated ? default(Block128).TextRun(ref block)
        : default(ScalarBlock).TextRun(ref block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ValueRun(ref byte block) =>
        Vector256.IsHardwareAccelerated ? default(Block256).ValueRun(ref block)
        : Vector128.IsHardwareAccelerated ? default(Block128).ValueRun(ref block)
        : default(ScalarBlock).ValueRun(ref block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BlankRun(ref byte block) =>
        Vector256.IsHardwareAccelerated ? default(Block256).BlankRun(ref block)
        : Vector128.IsHardwareAccelerated ? default(Block128).BlankRun(ref block)
        : default(ScalarBlock).BlankRun(ref block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NameRun(ref byte block) =>
        Vector256.IsHardwareAccelerated ? default(Block256).NameRun(ref block)
        : Vector128.IsHardwareAccelerated ? default(Block128).NameRun(ref block)
        : default(ScalarBlock).NameRun(ref block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CommonRun(ref byte block, ref byte other) =>
        Vector256.IsHardwareAccelerated ? default(Block256).CommonRun(ref block, ref other)
        : Vector128.IsHardwareAccelerated ? default(Block128).CommonRun(ref block, ref other)
        : default(ScalarBlock).CommonRun(ref block, ref other);
#else
    public static int Size => default(ScalarBlock).Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] items, int index) => ref items[index];

    public static int TextRun(ref byte block) => default(ScalarBlock).TextRun(ref block);

    public static int ValueRun(ref byte block) => default(ScalarBlock).ValueRun(ref block);

    public static int BlankRun(ref byte block) => default(ScalarBlock).BlankRun(ref block);

    public static int NameRun(ref byte block) => default(ScalarBlock).NameRun(ref block);

    public static int CommonRun(ref byte block, ref byte other) => default(ScalarBlock).CommonRun(ref block, ref other);
#endif
}
