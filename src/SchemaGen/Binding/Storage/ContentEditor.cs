using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Storage;

/// <summary>
/// Adds and removes the children of a typed element:
/// at the place that the content model wants, and indented like their neighbours.
/// </summary>
internal readonly struct ContentEditor(TypedElement owner)
{
    // Up to here, the place of a name that has several is found by looking at all the children.
    private const int MostForExactPlace = 48;

    private BoundType Type => owner.Binding!.Bound;

    /// <summary>Sets a member that has one child at most, in the place of its <paramref name="old"/> one.</summary>
    public void Put(BoundMember member, DomElement child, DomElement? old)
    {
        if (old is null)
        {
            Add(member, child, null);
            return;
        }

        Insert(member, child, old);
        Remove(old);
    }

    /// <summary>Adds a child somewhere after the one that is given.</summary>
    public void Add(BoundMember member, DomElement child, DomElement? after)
    {
        var own = PositionsOf(child, member.Member);
        if (own is [{ Open: not null }])
        {
            Link(member, child, null);
            return;
        }

        if (after is null || !member.Member.IsList || MemberOf(after) != member.Member)
            RemoveRivals(own);

        if (Type.IsIrregular && TryAddExactly(member, child, after))
            return;

        var previous = after is null ? null : PositionsOf(after);
        int index = Placement.Near(Type.Layout.Content, own, previous, Known(after).Select(PositionsOf));
        Link(member, child, BeforeOpenContent(Known(after).ElementAtOrDefault(index)));
    }

    /// <summary>Adds a child at a place that the user chose; null is the end.</summary>
    public void Insert(BoundMember? member, DomNode child, DomNode? before)
    {
        Link(member, child, before);
        if (member is not null && child is DomElement element)
            RemoveRivals(PositionsOf(element, member.Member));
    }

    public void Remove(DomNode child)
    {
        if (child is DomElement element && !Type.Layout.IsMixed)
            Edit(child, null, element.RemoveIndented);
        else
            Edit(child, null, child.Remove);
    }

    public Member? MemberOf(DomElement child) =>
        Type.IsAmbiguous
            ? ChildMap.Of(owner).MemberOf(child)
            : Type.PositionsOf(child.NameEntry).FirstOrDefault()?.Member;

    public Position[] PositionsOf(DomElement child) =>
        Type.IsAmbiguous ? PositionsOf(child, MemberOf(child)) : Type.PositionsOf(child.NameEntry);

    public Position[] PositionsOf(DomElement child, Member? member) =>
        Array.FindAll(Type.PositionsOf(child.NameEntry), place => place.Member == member);

    /// <summary>The children after one, or all, without those that the content model has no place for.</summary>
    /// <remarks>
    /// Interleaved open content may stand anywhere, so it says nothing about the place of another child.
    /// </remarks>
    public IEnumerable<DomElement> Known(DomElement? after)
    {
        for (var child = after is null ? owner.Xml.FirstElement : after.NextElement;
            child is not null;
            child = child.NextElement)
        {
            if (Type.PositionsOf(child.NameEntry).Length > 0 && !IsInterleaved(child))
                yield return child;
        }
    }

    private bool IsInterleaved(DomElement child) =>
        Type.Layout.Content.IsInterleaved && PositionsOf(child) is [{ Open: OpenContentMode.Interleave }];

    /// <summary>Open content may have a name that the model has moved past, so a new child goes before it.</summary>
    private DomElement? BeforeOpenContent(DomElement? next)
    {
        if (!Type.Layout.Content.IsInterleaved)
            return next;

        var previous = next is null ? owner.Xml.LastElement : next.PreviousElement;
        for (; previous is not null && IsInterleaved(previous); previous = previous.PreviousElement)
            next = previous;
        return next;
    }

    private bool TryAddExactly(BoundMember member, DomElement child, DomElement? after)
    {
        var children = Known(null).Take(MostForExactPlace).ToList();
        if (children.Count == MostForExactPlace)
            return false;

        var own = PositionsOf(child, member.Member);
        var places = children.ConvertAll(PositionsOf);
        int index = Placement.Exact(Type.Layout.Content, own, places, children.IndexOf(after!) + 1);
        if (index >= 0)
        {
            Link(member, child, BeforeOpenContent(children.ElementAtOrDefault(index)));
            return true;
        }

        // The children so far took a way through the model that has no room for this one.
        // Another order of the same children may have.
        var editor = this;
        var entries = children.Select((known, i) => new Entry(known, places[i], editor.MemberOf(known)!)).ToList();
        entries.Add(new Entry(child, own, member.Member));
        if (Arrange(entries.OrderBy(entry => entry.Member.Index)) is not { } arranged)
            return false;
        children.ForEach(Remove);
        foreach (var entry in arranged)
            Link(Type.Members[entry.Member.Index], entry.Child, null);
        return true;
    }

    private List<Entry>? Arrange(IEnumerable<Entry> entries)
    {
        var arranged = new List<Entry>();
        foreach (var entry in entries)
        {
            int first = arranged.FindLastIndex(other => other.Member == entry.Member) + 1;
            int index = Placement.Exact(
                Type.Layout.Content, entry.Places, arranged.ConvertAll(other => other.Places), first);
            if (index < 0)
                return null;
            arranged.Insert(index, entry);
        }

        return arranged;
    }

    private void RemoveRivals(Position[] own)
    {
        if (!Array.TrueForAll(own, place => place.HasRivals))
            return;
        var editor = this;
        Known(null).Where(child => Placement.AreRivals(own, editor.PositionsOf(child))).ToList().ForEach(Remove);
    }

    private void Link(BoundMember? member, DomNode child, DomNode? before)
    {
        var xml = owner.Xml;
        XsiAttributes.SetNil(xml, false, null);
        xml.HoldsText = Type.Layout.IsMixed;
        Edit(child, member?.Member, () => xml.InsertIndented(child, before));
    }

    private void Edit(DomNode child, Member? member, Action edit)
    {
        if (Type.IsAmbiguous && child is DomElement element)
            ChildMap.Of(owner).Change(element, member, edit);
        else
            edit();
    }

    /// <summary>A child, the places that it may have, and its member.</summary>
    private sealed record Entry(DomElement Child, Position[] Places, Member Member);
}
