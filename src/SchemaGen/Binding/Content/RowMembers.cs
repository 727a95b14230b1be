using System.Collections;
using System.Runtime.CompilerServices;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Content;

/// <summary>What the rows say of a member.</summary>
internal enum RowAnswer
{
    /// <summary>The element was edited, or the case is unusual: the nodes must be asked.</summary>
    Unknown,
    Absent,
    Found,
}

/// <summary>Finds the members of an unedited element in its rows. It serves the usual cases, and leaves the rest to the nodes.</summary>
internal static class RowMembers
{
    /// <summary>Finds the text of a plain value. An empty one is unusual, since it may be nil or take a default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RowAnswer FindText(TypedElement owner, BoundMember member, out ReadOnlySpan<byte> text)
    {
        text = default;
        if (!owner.Backing.IsInRows)
            return RowAnswer.Unknown;

        var row = owner.Backing.Row;
        if (member.Kind == MemberKind.Attribute)
            return FindAttribute(row, member, out text);
        if (member.Kind == MemberKind.Element)
        {
            var answer = FindFirst(owner, member, out int cell, out _);
            if (answer != RowAnswer.Found)
                return answer;
            row = new Row(row.Table, cell);
        }

        text = row.IsLeaf ? row.LeafText : row.SoleText;
        return text.IsEmpty ? RowAnswer.Unknown : RowAnswer.Found;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T? FindChild<T>(TypedElement owner, int index)
        where T : TypedElement
    {
        var member = owner.Binding!.Members[index];
        if (owner.Backing.IsInRows)
        {
            var answer = FindFirst(owner, member, out int cell, out int ordinal);
            if (answer == RowAnswer.Absent)
                return null;
            if (answer == RowAnswer.Found && owner.Backing.Slots is { } slots)
                return Wrap<T>(owner, member, slots, new Row(owner.Backing.Row.Table, cell), ordinal);
        }

        return member.TryFindFirst(owner, out var child) ? member.Wrap<T>(child.Element) : null;
    }

    /// <summary>The typed object over a child's row: the same for every caller, on any thread.</summary>
    public static T Wrap<T>(TypedElement owner, BoundMember member, ElementSlot[] slots, Row row, int ordinal)
        where T : TypedElement
    {
        ref object? holder = ref slots[ordinal].Holder;
        if (Volatile.Read(ref holder) is null && member.BindingOf(row).For(row) is { } binding && binding.NewInstance() is T made)
        {
            made.UseRow(owner, row, ordinal, binding);
            if (Interlocked.CompareExchange(ref holder, made, null) is null)
                return made;
        }

        return holder is T known && known.Binding!.Schema == member.Type.Schema ? known : member.Wrap<T>(NodeAt(owner, slots, row, ordinal));
    }

    // A parent that has linked its children has filled every slot.
    public static DomElement NodeAt(TypedElement owner, ElementSlot[] slots, Row row, int ordinal) => owner.Xml.ElementAt(ordinal, row) ?? slots[ordinal].Element!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RowAnswer FindFirst(TypedElement owner, BoundMember member, out int cell, out int ordinal)
    {
        cell = ordinal = 0;
        if (!member.IsFoundByName)
            return RowAnswer.Unknown;

        var index = owner.Binding!.Index;
        for (var child = new RowElements(owner.Backing.Row); child.MoveNext();)
        {
            if (index.MemberOf(child) == member.Number)
            {
                cell = child.Row.Index;
                ordinal = child.Ordinal;
                return RowAnswer.Found;
            }

            if (child.Ordinal == FarChild.Distance)
                return RowAnswer.Unknown;
        }

        return RowAnswer.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RowAnswer FindAttribute(Row row, BoundMember member, out ReadOnlySpan<byte> text)
    {
        for (int cell = row.FirstAttribute; AttributeRow.IsAt(row.Table, cell); cell++)
        {
            var attribute = new AttributeRow(row.Table, cell);
            if (member.IsAttribute(attribute.Name))
            {
                text = attribute.Value;
                return RowAnswer.Found;
            }
        }

        text = member.Value.Default;
        return member.Value.Default is null ? RowAnswer.Absent : RowAnswer.Found;
    }
}

/// <summary>Goes through the children of a list that were there when it began, straight from the rows.</summary>
internal sealed class RowEnumerator<T>(LiveList<T> list, ElementSlot[] slots) : IEnumerator<T>
{
    private RowElements _children = new(list.Owner.Backing.Row);

    public T Current { get; private set; } = default!;

    object? IEnumerator.Current => Current;

    public bool MoveNext()
    {
        var (member, index) = (list.Member, list.Owner.Binding!.Index);
        while (_children.MoveNext())
        {
            if (index.MemberOf(_children) is var found && (found == member.Number || (found < 0 && member.Kind == MemberKind.AnyElements && member.Takes(_children.Name))))
            {
                Current = list.Read(member, slots, _children.Row, _children.Ordinal);
                return true;
            }
        }

        return false;
    }

    public void Reset() => throw new NotSupportedException();

    public void Dispose()
    {
    }
}
