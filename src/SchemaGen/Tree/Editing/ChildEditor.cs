using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree.Editing;

/// <summary>Changes lists of children. Every check comes before the first change.</summary>
internal static class ChildEditor
{
    /// <summary>
    /// Puts a node, or a fragment's children, before a child (null for the end), and takes out
    /// the child that is replaced.
    /// </summary>
    public static void Insert(DomContainer parent, DomNode node, DomNode? before, DomNode? replaced = null)
    {
        if ((node ?? throw new ArgumentNullException(nameof(node))) == replaced)
            return;
        ReadOnlySpan<DomNode> nodes = node is DomFragment fragment ? ChildrenFor(parent, fragment) : [node];
        PlacementRules.Check(parent, node, nodes, before, replaced);

        if (before == node)
            before = node.NextSibling;
        var document = parent.Owner;
        foreach (var child in nodes)
        {
            var from = child.Document;
            Unlink(child, keepsScope: child.Parent == parent);
            Link(parent, child, before);
            if (from != document)
                Adoption.Move(child, from, document);
        }

        (node as DomFragment)?.Clear();
        if (replaced is not null)
            Detach(replaced);
        if (node is DomDocumentType || replaced is DomDocumentType)
            Adoption.FollowDocumentType(document!);
    }

    public static void Remove(DomNode node)
    {
        var document = node.Document;
        if (node is DomDocumentType && document is not null)
            PlacementRules.CheckContent(document, document, null);
        Detach(node);
        if (node is DomDocumentType && document is not null)
            Adoption.FollowDocumentType(document);
    }

    public static void Clear(DomContainer container)
    {
        // From the end, so that a document loses its root before the DOCTYPE that the root may need.
        while (container.LastChild is { } last)
            Remove(last);
        container.State &= ~NodeState.HadText;
    }

    /// <summary>
    /// Makes checked text the only content. A lone text node or CDATA section stays, and takes it as its value.
    /// </summary>
    public static void SetText(DomContainer container, byte[] text)
    {
        if (container is DomDocument)
            throw Diagnostics.TreeErrors.TextOutsideRoot().ToException();
        if (container.FirstChild is DomText { Next: null } only && text.Length > 0)
        {
            only.Store(text);
            return;
        }

        Clear(container);
        if (text.Length > 0)
            Link(container, new DomText(text), null);
    }

    /// <summary>Adds a detached node without any check.</summary>
    public static void Link(DomContainer parent, DomNode child, DomNode? before)
    {
        parent.SetFirstChild(Chain(parent, parent.FirstChild, child, before));
        NoteChange(parent);
    }

    /// <summary>Threads a node into a list of siblings, and gives the first of the list.</summary>
    public static DomNode Chain(DomContainer parent, DomNode? first, DomNode child, DomNode? before)
    {
        child.Parent = parent;
        child.Next = before;
        if (child is DomEntityReference or DomCData || (child is DomText text && !IsLayout(text)))
            parent.State |= NodeState.HadText;
        if (first is null)
            return child.Previous = child;

        var following = before ?? first;
        child.Previous = following.Previous;
        following.Previous = child;
        if (before == first)
            return child;
        child.Previous!.Next = child;
        return first;
    }

    // Literal text is tested in the source, which spares normalising its line ends.
    private static bool IsLayout(DomText text) =>
        text is { Table: { } table, HasRow: false } && !text.Is(NodeState.Changed)
            ? XmlChars.IsWhitespace(table.Slice(text.SourceSpan.Start, text.SourceSpan.End))
            : text.IsLayout;

    /// <summary>Whitespace is no node of a document, so it is left behind.</summary>
    private static DomNode[] ChildrenFor(DomContainer parent, DomFragment fragment) =>
        [.. fragment.Nodes().Where(child => parent is not DomDocument || child is not DomText { IsWhitespace: true })];

    private static void Detach(DomNode node)
    {
        var document = node.Document;
        Unlink(node, keepsScope: false);
        if (document is not null && document != node)
            Adoption.Move(node, document, null);
    }

    private static void Unlink(DomNode child, bool keepsScope)
    {
        if (child.Parent is not { } parent)
            return;
        if (child is DomElement element && !keepsScope)
            element.Pins = PrefixPins.ToLeave(element);

        var first = parent.FirstChild!;
        (child.Next ?? first).Previous = child.Previous;
        if (child == first)
            parent.SetFirstChild(child.Next);
        else
            child.Previous!.Next = child.Next;
        child.Parent = null;
        child.Next = null;
        child.Previous = null;
        child.State |= NodeState.Moved;
        NoteChange(parent);
    }

    private static void NoteChange(DomContainer parent)
    {
        parent.Version++;
        parent.MarkChanged();
        parent.Owner?.MadeIds?.AddText(parent);
    }
}
