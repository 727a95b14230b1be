using System.Runtime.CompilerServices;

namespace SchemaGen.Text;

/// <summary>A hash set of byte strings.</summary>
internal sealed class SymbolTable
{
    private Symbol?[] _buckets = new Symbol?[128];

    public int Count { get; private set; }

    /// <summary>The length of all symbols together.</summary>
    public long Bytes { get; private set; }

    public Symbol? Find(ReadOnlySpan<byte> utf8) => Find(utf8, SeededHash.Of(utf8));

    public Symbol Intern(ReadOnlySpan<byte> utf8)
    {
        int hash = SeededHash.Of(utf8);
        return Find(utf8, hash) ?? Add(utf8, hash);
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
