namespace SchemaGen.Tree.Editing;

/// <summary>
/// Adds and removes the whitespace around an element, so that an edited document looks as if it
/// had been written that way.
/// </summary>
internal static class Indentation
{
    private const int DeepestIndented = 256;

    public static void Insert(DomElement parent, DomNode node, DomNode? before)
    {
        if (node is DomFragment fragment)
        {
            PlacementRules.Check(parent, fragment, fragment.Nodes().ToArray(), before, null);
            foreach (var child in fragment.Nodes().Where(child => child is not DomText { IsLayout: true }))
                Insert(parent, child, before);
            fragment.Clear();
            return;
        }

        // A line is the whitespace before its node, so the new one goes before the line of its
        // successor, or of the end tag.
        var place = (before is null ? parent.LastChild : before.PreviousSibling) is DomText { IsLayout: true } space
            ? space
            : before;
        if (LayoutRules.IsSignature(node))
        {
            ChildEditor.Insert(parent, node, node == before ? before : place);
            return;
        }

        string? line = node is DomText or DomEntityReference || node == before ? null : LineOfChildren(parent, place);
        bool hadLayout = parent.FirstChild is not null;
        var oldLine = line is not null && node.ParentElement is { } from && HoldsOnlyElements(from)
            ? node.PreviousSibling as DomText
            : null;
        ChildEditor.Insert(parent, node, line is null ? before : place);
        if (line is null)
            return;

        if (oldLine != place)
            oldLine?.Remove();
        ChildEditor.Link(parent, new DomText(line), node);
        string outer = LineOf(parent) ?? "\n";
        if (!hadLayout)
            ChildEditor.Link(parent, new DomText(outer), null);
        if (node is DomElement element)
            IndentInside(element, line, StepBetween(outer, line) ?? "  ");
    }

    public static void Remove(DomElement element)
    {
        var parent = element.ParentElement;
        bool hasLine = parent is not null && CanIndent(parent) && !LayoutRules.IsSignature(element);
        var line = hasLine ? element.PreviousSibling as DomText : null;
        element.Remove();
        if (line is null || LineIn(line) is null)
            return;
        line.Remove();

        // Even whitespace would be too much for content that must be empty.
        if (parent!.FirstChild is DomText { Next: null })
            parent.Clear();
    }

    /// <summary>False for content that has text, or whose whitespace has a meaning.</summary>
    public static bool HoldsOnlyElements(DomElement element)
    {
        _ = element.FirstChild;
        return !element.Is(NodeState.HadText) && !LayoutRules.KeepsWhitespace(element);
    }

    private static bool CanIndent(DomElement element) => HoldsOnlyElements(element) && !element.PreservesSpace;

    /// <summary>The line end and indentation for a new child; null if it is to have none.</summary>
    private static string? LineOfChildren(DomElement parent, DomNode? place)
    {
        if (!CanIndent(parent))
            return null;
        if (place is DomText { Next: not null } line)
            return LineIn(line);
        if ((place is null ? parent.LastChild : place.PreviousSibling) is { } previous and not DomText)
            return LineOf(previous);
        if (parent.FirstChild is not (null or DomText { Next: null }))
            return parent.FirstElement is { } sibling ? LineOf(sibling) : null;

        // The first child takes its step from the levels above, or from the line of the end tag.
        if (parent.ParentElement is not { } outer)
            return parent.FirstChild is DomText closing && LineIn(closing) is { } end ? end + "  " : null;
        return HoldsOnlyElements(outer) && LineOf(parent) is { } own
            ? own + (StepBetween(LineOf(outer) ?? "\n", own) ?? "  ")
            : null;
    }

    private static string? LineOf(DomNode node) =>
        node.PreviousSibling is DomText { IsLayout: true } space ? LineIn(space) : null;

    private static string? LineIn(DomText space) =>
        space.Value is var text && text.LastIndexOf('\n') is >= 0 and int end ? text.Substring(end) : null;

    private static string? StepBetween(string outer, string inner) =>
        inner.StartsWith(outer, StringComparison.Ordinal) ? inner.Substring(outer.Length) : null;

    /// <summary>Lays out the elements in a new subtree whose children have no text between them at all.</summary>
    private static void IndentInside(DomElement top, string line, string step)
    {
        var pending = new Stack<(DomElement Element, string Line, int Depth)>();
        var at = (Element: top, Line: line, Depth: 0);
        do
        {
            var element = at.Element;
            if (at.Depth == DeepestIndented
                || !LayoutRules.CanReindent(element)
                || element.Nodes().Any(child => child is DomText))
            {
                continue;
            }

            string inner = at.Line + step;
            foreach (var child in element.Nodes().Where(child => !LayoutRules.IsSignature(child)))
            {
                ChildEditor.Link(element, new DomText(inner), child);
                if (child is DomElement nested)
                    pending.Push((nested, inner, at.Depth + 1));
            }

            ChildEditor.Link(element, new DomText(at.Line), null);
        }
        while (pending.TryPop(out at));
    }
}
