using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Storage;

/// <summary>Whether an element has a value.</summary>
internal enum Presence
{
    Absent,
    Nil,
    Present,
}

/// <summary>What rows or a draft say of a member.</summary>
internal enum Lookup
{
    /// <summary>The case is unusual, or the element has only nodes: they must be asked.</summary>
    Unknown,
    Absent,
    Nil,
    Found,
}

/// <summary>
/// The members of a typed object, wherever they are. A loaded object has them in rows (<see cref="RowMembers"/>), and a
/// new one in a draft (<see cref="DraftMembers"/>). Both serve only the usual cases. Nodes (<see cref="NodeReader"/>,
/// <see cref="NodeWriter"/>) serve all, and alone report faults, so no caller can tell the three apart.
/// </summary>
internal readonly struct ElementStore(TypedElement owner)
{
    public bool IsNil
    {
        get
        {
            if (owner.Backing.IsInRows)
                return XsiAttributes.IsNil(new AttributeCursor(owner.Backing.Row));
            return owner.Draft is null && XsiAttributes.IsNil(new AttributeCursor(owner.Xml));
        }
    }

    public void SetNil(bool isNil)
    {
        if (isNil || owner.Draft is null)
            XsiAttributes.SetNil(owner.Xml, isNil, owner.Xml.Parent is null ? null : owner.Binding?.Declaration);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Presence Read<T>(int number, ValueCodec<T> codec, out T value)
    {
        if (!owner.Backing.Lacks(number))
            return Search(owner, number, codec, out value);
        value = default!;
        return Presence.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? FindChild<T>(int number)
        where T : TypedElement => owner.Backing.Lacks(number) ? null : SearchChild<T>(owner, number);

    public void Write<T>(BoundMember member, ValueCodec<T> codec, T value)
    {
        if (owner.Draft is not { } draft || !DraftMembers.TrySet(draft, member, codec, value))
            NodeWriter.Write(owner, member, codec, value);
    }

    public void WriteNil<T>(BoundMember member, ValueCodec<T> codec)
    {
        if (owner.Draft is not { } draft || !DraftMembers.TrySetNil(draft, member))
            NodeWriter.WriteElement(owner, member, codec, Nillable<T>.Nil);
    }

    public void SetChild(BoundMember member, TypedElement child)
    {
        if (owner.Draft is not { } draft || !DraftMembers.TrySetChild(draft, member, child))
            NodeWriter.SetChild(owner, member, child);
    }

    public void Remove(BoundMember member)
    {
        if (owner.Draft is not { } draft || !DraftMembers.TryRemove(draft, member))
            NodeWriter.Remove(owner, member);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Presence Search<T>(TypedElement owner, int number, ValueCodec<T> codec, out T value)
    {
        var member = owner.Binding!.Members[number];
        var answer = Lookup.Unknown;
        ReadOnlySpan<byte> text = default;
        if (owner.Backing.IsInRows)
            answer = RowMembers.FindText(owner, member, out text);
        else if (owner.Draft is { } draft)
            answer = DraftMembers.FindText(draft, member, out text);

        if (answer == Lookup.Found && member.Value.TryRead(codec, text, out value))
            return Presence.Present;
        if (answer is Lookup.Found or Lookup.Unknown)
            return NodeReader.Read(owner, member, codec, out value);

        value = default!;
        return answer == Lookup.Nil ? Presence.Nil : Presence.Absent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T? SearchChild<T>(TypedElement owner, int number)
        where T : TypedElement
    {
        var member = owner.Binding!.Members[number];
        if (owner.Backing.IsInRows && RowMembers.FindChild<T>(owner, member, out var loaded) != Lookup.Unknown)
            return loaded;
        if (owner.Draft is { } draft)
            return (T?)((Draft?)DraftMembers.FindItem(draft, number))?.Owner;
        return member.TryFindFirst(owner, out var child) ? member.Wrap<T>(child.Element) : null;
    }
}
