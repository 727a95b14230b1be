using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SchemaGen.Text;

/// <summary>A hash set of byte strings. The hash has secret keys, so that a document cannot be written to fill one bucket.</summary>
internal sealed class SymbolTable
{
    private static readonly ulong StartKey = NewKey();
    private static readonly ulong WordKey = NewKey();

    private Symbol?[] _buckets = new Symbol?[128];

    public int Count { get; private set; }

    /// <summary>The length of all symbols together.</summary>
    public long Bytes { get; private set; }

    public Symbol? Find(ReadOnlySpan<byte> utf8) => Find(utf8, HashOf(utf8));

    public Symbol Intern(ReadOnlySpan<byte> utf8)
    {
        int hash = HashOf(utf8);
        return Find(utf8, hash) ?? Add(utf8, hash);
    }

    private static ulong NewKey()
    {
        byte[] random = Guid.NewGuid().ToByteArray();
        return BitConverter.ToUInt64(random, 0) ^ BitConverter.ToUInt64(random, 8);
    }

    // Takes 16 bytes a step; the last two words overlap those before them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HashOf(ReadOnlySpan<byte> utf8)
    {
        ref byte first = ref MemoryMarshal.GetReference(utf8);
        int length = utf8.Length;
        ulong state = StartKey, low, high;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Symbol? Find(ReadOnlySpan<byte> utf8, int hash)
    {
        var symbol = _buckets[hash & (_buckets.Length - 1)];
        while (symbol is not null && (symbol.Hash != hash || !utf8.SequenceEqual(symbol.Utf8)))
            symbol = symbol.NextInBucket;
        return symbol;
    }

    private Symbol Add(ReadOnlySpan<byte> utf8, int hash)
    {
        if (++Count > _buckets.Length)
            Grow();
        Bytes += utf8.Length;
        var symbol = new Symbol(utf8.ToArray(), hash);
        Link(symbol);
        return symbol;
    }

    private void Grow()
    {
        var old = _buckets;
        _buckets = new Symbol?[old.Length * 4];
        foreach (var head in old)
        {
            for (Symbol? symbol = head, next; symbol is not null; symbol = next)
            {
                next = symbol.NextInBucket;
                Link(symbol);
            }
        }
    }

    private void Link(Symbol symbol)
    {
        int index = symbol.Hash & (_buckets.Length - 1);
        symbol.NextInBucket = _buckets[index];
        _buckets[index] = symbol;
    }
}
