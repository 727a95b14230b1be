using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Tells from an element's rows, in one pass, which members of its type it lacks.
/// In large schemas that is most of them.
/// </summary>
internal sealed class MemberIndex
{
    /// <summary>Members past this many have no bit, and are searched for every time.</summary>
    public const int MostMembers = 64;

    private const int MemberBits = 24;

    // Only hands out numbers, which tell one type's notes in a table from another's.
    private static long _indexes;

    private readonly long _key = Interlocked.Increment(ref _indexes) << MemberBits;
    private readonly RuleSet _rules;
    private readonly SymbolMap _elements;
    private readonly SymbolMap _attributes;
    private readonly ulong _all;
    private readonly ulong _wildcard;

    public MemberIndex(BoundType type)
    {
        _rules = type.Schema.Rules;
        Dictionary<int, int> elements = [];
        Dictionary<int, int> attributes = [];
        for (int i = 0; i < type.Members.Length; i++)
        {
            var member = type.Members[i];
            if (member.IsFoundByName || (member.Kind == MemberKind.Attribute && member.Constraint is null))
                _all |= BitOf(i);
            if (member.Kind is MemberKind.Element or MemberKind.AnyElements && member.Member.ValueType is null)
                Objects |= BitOf(i);
            if (member.Kind == MemberKind.AnyElements)
                _wildcard = BitOf(i);
            foreach (int symbol in member.Symbols)
                (member.Kind == MemberKind.Attribute ? attributes : elements)[symbol] = i;
        }

        _elements = new(elements);
        _attributes = new(attributes);
    }

    /// <summary>The members whose children are objects, and not plain values.</summary>
    public ulong Objects { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong BitOf(int member) => member < MostMembers ? 1UL << member : 0;

    public bool Declares(int element) => _elements.Find(element) >= 0;

    /// <summary>
    /// The member that declares the current child, or -1. The table notes the answer for all elements like it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MemberOf(in RowElements child)
    {
        long[] notes = child.Row.Table.Notes;
        if ((uint)child.Pair < (uint)notes.Length)
        {
            ulong known = (ulong)(Volatile.Read(ref notes[child.Pair]) ^ _key);
            if (known < 1 << MemberBits)
                return (int)known - 1;
        }

        return Find(child.Name, notes, child.Pair);
    }

    /// <summary>Gives a bit for each member that is absent, and counts the child elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Survey(Row element, out int childCount)
    {
        ulong present = 0;
        for (int cell = element.FirstAttribute; AttributeRow.IsAt(element.Table, cell); cell++)
        {
            int member = _attributes.Find(_rules.SymbolOf(new AttributeRow(element.Table, cell).Name));
            present |= member >= 0 ? BitOf(member) : 0;
        }

        var children = new RowElements(element);
        while (children.MoveNext())
        {
            int member = MemberOf(children);
            present |= member >= 0 ? BitOf(member) : _wildcard;
        }

        childCount = children.Ordinal + 1;
        return _all & ~present;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Find(NameEntry name, long[] notes, int pair)
    {
        int member = _elements.Find(_rules.SymbolOf(name));
        if (pair >= 0 && member + 1 < 1 << MemberBits)
            Volatile.Write(ref notes[pair], _key + member + 1);
        return member;
    }
}
