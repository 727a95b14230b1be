using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree.Editing;

/// <summary>Copies subtrees. What was not edited is not copied at all: the copy reads it from the same rows.</summary>
internal static class NodeCopier
{
    public static DomNode Copy(DomNode original, bool deep)
    {
        var top = original.CopyAlone();
        if (top is DomAttribute attribute)
        {
            attribute.Store(attribute.ValueUtf8.ToArray());
            attribute.SetMark(original.Mark);
        }

        if (original is DomContainer container)
        {
            if (deep)
                CopyChildren(container, (DomContainer)top);
            else
                Empty((DomContainer)top);
        }

        if (top is DomElement element)
            element.Pins = PrefixPins.ToLeave((DomElement)original);
        if (top is not DomDocument)
            top.State |= NodeState.Moved;
        return top;
    }

    private static void Empty(DomContainer copy)
    {
        copy.SetFirstChild(null);
        copy.State = (copy.State | NodeState.Changed) & ~NodeState.HadText;
        (copy as DomDocument)?.ChangeDtd(null);
    }

    private static void CopyChildren(DomContainer original, DomContainer top)
    {
        var pending = new Stack<(DomContainer From, DomContainer To)>();
        var pair = (From: original, To: top);
        do
        {
            for (var child = pair.From.Is(NodeState.Changed) ? pair.From.FirstChild : null;
                child is not null;
                child = child.Next)
            {
                var copy = child.CopyAlone();
                ChildEditor.Link(pair.To, copy, null);
                if (copy is DomContainer inner)
                {
                    inner.Owner = top.Owner;
                    pending.Push(((DomContainer)child, inner));
                }
            }
        }
        while (pending.TryPop(out pair));
    }
}
