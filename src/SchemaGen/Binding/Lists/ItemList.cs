using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Lists;

/// <summary>
/// The ordered list: the children of repeated groups or, in mixed content, all elements and runs of text.
/// </summary>
internal sealed class ItemList<T>(TypedElement owner, int number) : LiveList<T>(owner, number)
    where T : TypedNode
{
    private BoundType Type => Member.Type;

    // The text of mixed content is an item, and a draft has no node for it.
    protected override Draft? Draft => Type.Layout.IsMixed ? null : base.Draft;

    protected override T Read(DomNode node)
    {
        if (node is not DomElement element)
            return (T)(TypedNode)new TextRun(node);
        var binding = Type.IsAmbiguous && Editor.MemberOf(element) is { Kind: MemberKind.Element } own
            ? Type.Members[own.Index].BindingOf(Type.Schema.Rules.SymbolOf(element.NameEntry))
            : Type.BindingOf(element.NameEntry);
        return (T)(TypedNode)(binding?.Wrap<TypedElement>(element) ?? new UntypedElement(element));
    }

    protected override DomNode? NodeOf(T item) => item?.Node;

    protected override DomNode Make(T item, out BoundMember? target) =>
        ChildFitting.PrepareItem(Owner, item ?? throw new ArgumentNullException(nameof(item)), out target);

    protected override DomNode[] Collect() => Type.Layout.IsMixed
        ? [.. Owner.Xml.Nodes().Where(node => node is DomElement or DomText or DomEntityReference)]
        :
        [
            .. Owner.Xml
                .Elements()
                .Where(child => Editor.MemberOf(child) is { } found && Type.Layout.Ordered.Contains(found)),
        ];

    // A name that two members have belongs to the first that can follow the item before it.
    protected override BoundMember? MemberFor(DomNode node, BoundMember? target, DomNode? before)
    {
        if (!Type.IsAmbiguous || node is not DomElement element)
            return target;
        if ((before is null
            ? Nodes.FindLast(item => item is DomElement)
            : before.PreviousElement) is not DomElement previous)
        {
            return target;
        }

        var earlier = Editor.PositionsOf(previous);
        var place = Type.PositionsOf(element.NameEntry).FirstOrDefault(
            place =>
                place.Member.Kind == target!.Kind
                && Type.Layout.Ordered.Contains(place.Member)
                && Placement.CanPrecede(earlier, [place]));
        return place is null ? target : Type.Members[place.Member.Index];
    }

    protected override void Place(DomNode node, BoundMember? target)
    {
        if (Type.Layout.IsMixed || target is null)
        {
            Editor.Insert(target, node, null);
            return;
        }

        // An item of an earlier group goes to the end of that group.
        var editor = Editor;
        var element = (DomElement)node;
        var own = editor.PositionsOf(element, target.Member);
        var after = Nodes.FindLast(item => Placement.CanPrecede(editor.PositionsOf((DomElement)item), own));
        editor.Add(target, element, (DomElement?)after);
    }
}
