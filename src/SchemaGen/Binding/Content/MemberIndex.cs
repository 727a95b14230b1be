using System.Runtime.CompilerServices;
using SchemaGen.Binding.Layout;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Content;

/// <summary>Tells from an element's rows, in one pass, which members of its type it lacks. In large schemas that is most of them.</summary>
internal sealed class MemberIndex
{
    /// <summary>Members past this many have no bit, and are searched for every time.</summary>
    public const int MostMembers = 64;

    private readonly RuleSet _rules;
    private readonly SymbolMap _elements;
    private readonly SymbolMap _attributes;
    private readonly ulong _all;
    private readonly ulong _wildcard;

    public MemberIndex(BoundType type)
    {
        _rules = type.Schema.Rules;
        Dictionary<int, int> elements = [], attributes = [];
        for (int i = 0; i < type.Members.Length; i++)
        {
            var member = type.Members[i];
            if (member.IsFoundByName || (member.Kind == MemberKind.Attribute && member.Constraint is null))
                _all |= BitOf(i);
            Objects |= member.Kind is MemberKind.Element or MemberKind.AnyElements && member.Member.ValueType is null ? BitOf(i) : 0;
            if (member.Kind == MemberKind.AnyElements)
                _wildcard = BitOf(i);
            foreach (int symbol in member.Symbols)
                (member.Kind == MemberKind.Attribute ? attributes : elements)[symbol] = i;
        }

        (_elements, _attributes) = (new(elements), new(attributes));
    }

    /// <summary>The members whose children are objects, and not plain values.</summary>
    public ulong Objects { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong BitOf(int member) => member < MostMembers ? 1UL << member : 0;

    public bool Declares(int element) => _elements.Find(element) >= 0;

    /// <summary>Gives a bit for each member that is absent, and counts the child elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Survey(Row element, out int childCount)
    {
        ulong present = 0;
        for (int cell = element.FirstAttribute; AttributeRow.IsAt(element.Table, cell); cell++)
            present |= BitOf(_attributes, new AttributeRow(element.Table, cell).Name, 0);

        var children = new RowElements(element);
        while (children.MoveNext())
            present |= BitOf(_elements, children.Name, _wildcard);
        childCount = children.Ordinal + 1;
        return _all & ~present;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong BitOf(SymbolMap members, NameEntry name, ulong otherwise) => members.Find(_rules.SymbolOf(name)) is >= 0 and int member ? BitOf(member) : otherwise;
}
