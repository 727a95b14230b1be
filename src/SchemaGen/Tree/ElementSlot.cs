using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// An object that reads an element's rows, and can represent the element while it has no node.
/// Every edit makes the nodes on its way first, so the object always learns of it.
/// </summary>
internal interface IStandIn
{
    /// <summary>The places of its child elements, which the node takes over.</summary>
    ElementSlot[] OpenSlots();

    /// <summary>Offers the element's node, and gives the one that was offered first.</summary>
    DomElement Join(DomElement element);

    /// <summary>The element, or something in it, is being edited.</summary>
    void ForgetRow();
}

/// <summary>
/// The place of one child element of a container that is in rows.
/// A struct, so that its array needs no covariance checks.
/// </summary>
internal struct ElementSlot
{
    /// <summary>Goes from null to a <see cref="DomElement"/>, perhaps by way of an <see cref="IStandIn"/>.</summary>
    public object? Holder;

    public readonly DomElement? Element => Holder as DomElement;

    public static ElementSlot[] For(Row parent)
    {
        var children = new RowElements(parent);
        while (children.MoveNext())
            continue;
        return children.Ordinal < 0 ? [] : new ElementSlot[children.Ordinal + 1];
    }
}
