using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree;

/// <summary>
/// The enumerations of a tree. None recurses, and each carries on when its caller removes or moves the node just given.
/// </summary>
internal static class Axes
{
    public static IEnumerable<DomNode> Children(DomContainer parent)
    {
        for (var node = parent.FirstChild; node is not null;)
        {
            var next = node.Next;
            yield return node;
            node = Resume(parent, node, next);
        }
    }

    public static IEnumerable<DomElement> Elements(DomContainer parent, ExpandedName? name)
    {
        var position = new ElementPosition(parent, name, keepsBranches: false);
        while (position.MoveNext() is { } element)
        {
            if (Matches(element, name))
                yield return element;
        }
    }

    public static IEnumerable<DomElement> Descendants(DomContainer top, ExpandedName? name)
    {
        var outer = new Stack<ElementPosition>();
        var position = new ElementPosition(top, name, keepsBranches: true);
        do
        {
            while (position.MoveNext() is { } element)
            {
                var parent = element.Parent;
                if (Matches(element, name))
                    yield return element;
                if (element.Parent == parent && !(element.IsUnopened && element.Row.IsLeaf))
                {
                    outer.Push(position);
                    position = new ElementPosition(element, name, keepsBranches: true);
                }
            }
        }
        while (outer.TryPop(out position));
    }

    public static IEnumerable<DomNode> DescendantNodes(DomContainer top)
    {
        var outer = new Stack<(DomContainer Parent, DomNode? Node)>();
        (DomContainer Parent, DomNode? Node) at = (top, top.FirstChild);
        do
        {
            while (at.Node is { } node)
            {
                var next = node.Next;
                yield return node;
                at.Node = Resume(at.Parent, node, next);
                if (node is DomElement element && node.Parent == at.Parent)
                {
                    outer.Push(at);
                    at = (element, element.FirstChild);
                }
            }
        }
        while (outer.TryPop(out at));
    }

    /// <summary>
    /// The node and those in it that exist as objects, in no particular order.
    /// It makes none, but for the containers that it is told to open.
    /// </summary>
    public static IEnumerable<DomNode> Made(DomNode top, Func<DomContainer, bool>? opens = null)
    {
        Stack<DomNode>? pending = null;
        var node = top;
        do
        {
            yield return node;
            if (node is not DomContainer container)
                continue;
            if (container.IsLinked || opens?.Invoke(container) == true)
            {
                for (var child = container.FirstChild; child is not null; child = child.Next)
                    (pending ??= new()).Push(child);
                continue;
            }

            foreach (var slot in container.Slots ?? [])
            {
                if (slot.Element is { } child)
                    (pending ??= new()).Push(child);
            }
        }
        while (pending is not null && pending.TryPop(out node));
    }

    private static bool Matches(DomElement element, ExpandedName? name) =>
        name is not { } wanted
        || LooseNames.Matches(element.NameEntry, wanted)
        || LooseNames.MatchesAsWritten(element, wanted);

    /// <summary>
    /// Where to go on after <paramref name="given"/>: at the node that followed it before, unless that one has gone.
    /// </summary>
    private static DomNode? Resume(DomContainer parent, DomNode given, DomNode? next) =>
        next is null || next.Parent == parent ? next : given.Parent == parent ? given.Next : null;

    /// <summary>
    /// A place among child elements that survives edits, because it knows the next element before it gives one.
    /// It makes no node for a row of another name, unless it keeps the branches in which that name may still occur.
    /// </summary>
    private struct ElementPosition(DomContainer parent, ExpandedName? name, bool keepsBranches)
    {
        private ElementCursor _cursor = new(parent);
        private bool _hasBegun;
        private DomElement? _given;
        private DomElement? _next;

        public DomElement? MoveNext()
        {
            _given = !_hasBegun ? FromCursor() : DomNode.FirstElementFrom(Resume(parent, _given!, _next));
            _hasBegun = true;
            _next = _given is null ? null : parent.IsLinked ? DomNode.FirstElementFrom(_given.Next) : FromCursor();
            return _given;
        }

        private DomElement? FromCursor()
        {
            while (_cursor.MoveNext())
            {
                if (name is not { } wanted || _cursor.HasName(wanted) || (keepsBranches && !_cursor.IsLeafRow))
                    return _cursor.Element;
            }

            return null;
        }
    }
}
