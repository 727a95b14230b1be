using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Finds the members of an unedited element in its rows. It serves the usual cases, and leaves the rest to the nodes.
/// </summary>
internal static class RowMembers
{
    /// <summary>
    /// Finds the text of a plain value. An empty one is unusual, since it may be nil or take a default.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lookup FindText(TypedElement owner, BoundMember member, out ReadOnlySpan<byte> text)
    {
        text = default;
        var row = owner.Backing.Row;
        if (member.Kind == MemberKind.Attribute)
            return FindAttribute(row, member, out text);
        if (member.Kind == MemberKind.Element)
        {
            var answer = FindFirst(owner, member, out int cell, out _);
            if (answer != Lookup.Found)
                return answer;
            row = new Row(row.Table, cell);
        }

        text = row.IsLeaf ? row.LeafText : row.SoleText;
        return text.IsEmpty ? Lookup.Unknown : Lookup.Found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lookup FindChild<T>(TypedElement owner, BoundMember member, out T? child)
        where T : TypedElement
    {
        child = null;
        var answer = FindFirst(owner, member, out int cell, out int ordinal);
        if (answer != Lookup.Found)
            return answer;
        if (owner.Backing.Slots is not { } slots)
            return Lookup.Unknown;

        child = Wrap<T>(owner, member, slots, new Row(owner.Backing.Row.Table, cell), ordinal);
        return Lookup.Found;
    }

    /// <summary>
    /// Counts the children of a list up to the one at an index, on which <paramref name="child"/> then stands.
    /// It gives -1 for an element that has a node or many children, where a list of nodes serves better.
    /// </summary>
    public static int CountUpTo(TypedElement owner, BoundMember member, int index, out RowElements child)
    {
        const int MostChildren = 32;
        child = default;
        if (!owner.Backing.IsInRows
            || owner.Backing.Element is not null
            || member is not { Kind: MemberKind.Element, IsFoundByName: true })
        {
            return -1;
        }

        int count = 0;
        for (child = new RowElements(owner.Backing.Row); count <= index && child.MoveNext();)
        {
            if (child.Ordinal == MostChildren)
                return -1;
            if (owner.Binding!.Index.MemberOf(child) == member.Number)
                count++;
        }

        return count;
    }

    /// <summary>The typed object over a child's row: the same for every caller, on any thread.</summary>
    public static T Wrap<T>(TypedElement owner, BoundMember member, ElementSlot[] slots, Row row, int ordinal)
        where T : TypedElement
    {
        ref object? holder = ref slots[ordinal].Holder;
        if (Volatile.Read(ref holder) is null
            && member.BindingOf(row).For(row) is { } binding
            && binding.NewInstance() is T made)
        {
            made.UseRow(owner, row, ordinal, binding);
            if (Interlocked.CompareExchange(ref holder, made, null) is null)
                return made;
        }

        if (holder is T known && known.Binding!.Schema == member.Type.Schema)
            return known;
        return member.Wrap<T>(NodeAt(owner, slots, row, ordinal));
    }

    // A parent that has linked its children has filled every slot.
    public static DomElement NodeAt(TypedElement owner, ElementSlot[] slots, Row row, int ordinal) =>
        owner.Xml.ElementAt(ordinal, row) ?? slots[ordinal].Element!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lookup FindFirst(TypedElement owner, BoundMember member, out int cell, out int ordinal)
    {
        cell = ordinal = 0;
        if (!member.IsFoundByName)
            return Lookup.Unknown;

        var index = owner.Binding!.Index;
        for (var child = new RowElements(owner.Backing.Row); child.MoveNext();)
        {
            if (index.MemberOf(child) == member.Number)
            {
                cell = child.Row.Index;
                ordinal = child.Ordinal;
                return Lookup.Found;
            }

            if (child.Ordinal == FarChild.Distance)
                return Lookup.Unknown;
        }

        return Lookup.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lookup FindAttribute(Row row, BoundMember member, out ReadOnlySpan<byte> text)
    {
        for (int cell = row.FirstAttribute; AttributeRow.IsAt(row.Table, cell); cell++)
        {
            var attribute = new AttributeRow(row.Table, cell);
            if (member.IsAttribute(attribute.Name))
            {
                text = attribute.Value;
                return Lookup.Found;
            }
        }

        text = member.Value.Default;
        return member.Value.Default is null ? Lookup.Absent : Lookup.Found;
    }
}
