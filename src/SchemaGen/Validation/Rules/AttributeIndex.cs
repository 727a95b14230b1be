using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Validation.Rules;

/// <summary>
/// A type's attributes by symbol.
/// An entry has all that a good value needs, so that judging one follows no further reference.
/// </summary>
internal readonly struct AttributeIndex
{
    // Open addressing; at least half are free.
    private readonly Entry[] _entries;

    public AttributeIndex(AttributeRule[] attributes, RuleSet rules)
    {
        int size = 1;
        while (size < attributes.Length * 2)
            size *= 2;

        _entries = new Entry[size];
        foreach (var rule in attributes)
        {
            int symbol = rules.Plan.SymbolOf(rule.Declaration.Name);
            Unsafe.AsRef(in Find(symbol)) = new Entry(symbol, rule);
        }
    }

    /// <summary>The entry of a symbol, or one that has no rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Entry Find(int symbol)
    {
        var entries = _entries;
        for (int at = SymbolMap.Home(symbol); ; at++)
        {
            ref var entry = ref entries[at & (entries.Length - 1)];
            if (entry.Symbol == symbol || entry.Rule is null)
                return ref entry;
        }
    }

    internal readonly struct Entry(int symbol, AttributeRule rule)
    {
        private readonly ValueCheck? _generated = rule.IsPlain ? rule.Value.Generated : null;
        private readonly bool _acceptsAll = rule.IsPlain && rule.Value.AcceptsAll;

        public int Symbol { get; } = symbol;

        public AttributeRule? Rule { get; } = rule;

        /// <summary>1 if it is required, and otherwise 0.</summary>
        public byte Required { get; } = (byte)(rule.IsRequired ? 1 : 0);

        /// <summary>True when the value is good, and nothing about it has to be remembered.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsFine(ReadOnlySpan<byte> value, IPrefixResolver prefixes) =>
            _acceptsAll
            || (_generated is not null ? _generated(value) : Rule!.IsPlain && Rule.Value.Interpret(value, prefixes));
    }
}
