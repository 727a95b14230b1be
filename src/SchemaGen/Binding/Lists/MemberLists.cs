using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Storage;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Binding.Lists;

/// <summary>A repeated element that has a class.</summary>
internal sealed class ElementList<T>(TypedElement owner, int number) : LiveList<T>(owner, number)
    where T : TypedElement
{
    public override T Read(BoundMember member, ElementSlot[] slots, Row row, int ordinal) =>
        RowMembers.Wrap<T>(Owner, member, slots, row, ordinal);

    protected override T Read(DomNode node) => Member.Wrap<T>((DomElement)node);

    protected override T Read(DraftList items, int index) => (T)((Draft)items[index]).Owner;

    protected override object? DraftItemOf(T item, Draft parent) =>
        item is null ? null : DraftAdoption.Adopt(Member, item, parent);

    protected override DomNode? NodeOf(T item) => item?.Xml;

    protected override DomNode Make(T item, out BoundMember? target) =>
        ChildFitting.Prepare(Owner, target = Member, item ?? throw new ArgumentNullException(nameof(item)));
}

/// <summary>A repeated element that is a plain value. Setting an item keeps its element.</summary>
internal abstract class LeafList<TItem, T>(TypedElement owner, int number, ValueCodec<T> codec)
    : LiveList<TItem>(owner, number)
{
    protected ValueCodec<T> Codec => codec;

    protected abstract Nillable<T> ValueOf(TItem item);

    protected abstract TItem ItemOf(T value);

    protected Nillable<T> ReadValue(DomNode node)
    {
        var presence = NodeReader.ReadElement((DomElement)node, Member, codec, Member.Value.Constraint, out var value);
        return presence == Presence.Nil ? Nillable<T>.Nil : new(value);
    }

    protected override TItem Read(DraftList items, int index)
    {
        if (items.Nodes is null
            && items[index] is byte[] { Length: > 0 } text
            && Member.Value.TryRead(codec, text, out var value))
        {
            return ItemOf(value);
        }

        _ = Owner.Xml;
        return Read(items.Nodes![index]);
    }

    protected override object? DraftItemOf(TItem item, Draft parent) =>
        DraftMembers.ItemOf(Member, codec, ValueOf(item));

    protected override DomNode Make(TItem item, out BoundMember? target) =>
        NodeWriter.NewElement(Owner, target = Member, codec, ValueOf(item));

    protected override void Overwrite(int index, TItem item) =>
        NodeWriter.Fill(Owner, Member, codec, ValueOf(item), (DomElement)Nodes[index]);
}

internal sealed class ValueList<T>(TypedElement owner, int number, ValueCodec<T> codec)
    : LeafList<T, T>(owner, number, codec)
{
    public override T Read(BoundMember member, ElementSlot[] slots, Row row, int ordinal)
    {
        var text = slots[ordinal].Holder is null && row.IsLeaf ? row.LeafText : default;
        return !text.IsEmpty && member.Value.TryRead(Codec, text, out var value)
            ? value
            : base.Read(member, slots, row, ordinal);
    }

    protected override T Read(DomNode node) =>
        ReadValue(node) is { IsNil: false } found
            ? found.Value
            : throw BindingErrors.Nil(Member.XmlName).ToException(node.Location, node.Path);

    protected override T ItemOf(T value) => value;

    protected override Nillable<T> ValueOf(T item) => new(item ?? throw new ArgumentNullException(nameof(item)));
}

internal sealed class NillableList<T>(TypedElement owner, int number, ValueCodec<T> codec)
    : LeafList<Nillable<T>, T>(owner, number, codec)
{
    protected override Nillable<T> Read(DomNode node) => ReadValue(node);

    protected override Nillable<T> ItemOf(T value) => new(value);

    protected override Nillable<T> ValueOf(Nillable<T> item) => item;
}

/// <summary>The children that a type's wildcards admit.</summary>
internal sealed class WildcardList(TypedElement owner, int number) : LiveList<DomElement>(owner, number)
{
    protected override DomElement Read(DomNode node) => (DomElement)node;

    protected override DomNode? NodeOf(DomElement item) => item;

    protected override DomNode Make(DomElement item, out BoundMember? target)
    {
        (target = Member).DemandAllowed(Owner);
        return Editor.PositionsOf(item ?? throw new ArgumentNullException(nameof(item)), Member.Member).Length > 0
            ? ChildFitting.Free(Owner, item)
            : throw BindingErrors.NotAdmitted(item.Name.ToString()).ToException(Owner.Xml.Location, Owner.Xml.Path);
    }
}
