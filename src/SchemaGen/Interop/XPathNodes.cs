using System.Diagnostics.CodeAnalysis;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>
/// The children of a container as XPath sees them: there is no DOCTYPE, and a run of text, CDATA sections and entity
/// references is one text node, for which its first node stands. A run without any characters is nothing.
/// </summary>
internal static class XPathNodes
{
    public static bool IsText([NotNullWhen(true)] DomNode? node) => node is DomText or DomEntityReference;

    /// <summary>The XPath node that begins at this child, or else the next one.</summary>
    public static DomNode? AtOrAfter(DomNode? node)
    {
        while (node is not null && !Exists(node))
            node = After(node);
        return node;
    }

    public static DomNode? Next(DomNode node) => AtOrAfter(After(node));

    public static DomNode? Previous(DomNode node)
    {
        for (var at = node.PreviousSibling; at is not null; at = at.PreviousSibling)
        {
            at = StartOf(at);
            if (Exists(at))
                return at;
        }

        return null;
    }

    public static DomNode StartOf(DomNode node)
    {
        while (IsText(node) && IsText(node.PreviousSibling))
            node = node.PreviousSibling!;
        return node;
    }

    /// <summary>The nodes of the tree that make up an XPath node.</summary>
    public static IEnumerable<DomNode> PartsOf(DomNode start)
    {
        yield return start;
        for (var node = start; IsText(node) && IsText(node.NextSibling);)
            yield return node = node.NextSibling!;
    }

    public static string ValueOf(DomNode start) =>
        IsText(start) && IsText(start.NextSibling)
            ? string.Concat(PartsOf(start).Select(part => part.Value))
            : start.Value;

    /// <summary>For text: whether it is all whitespace, with no CDATA section in it.</summary>
    public static bool IsWhitespace(DomNode start)
    {
        for (var part = start; IsText(part); part = part.NextSibling)
        {
            if (part is DomCData || !XmlChars.IsWhitespace(part.ValueUtf8))
                return false;
        }

        return true;
    }

    private static bool Exists(DomNode start) =>
        IsText(start)
            ? !start.ValueUtf8.IsEmpty || PartsOf(start).Any(part => !part.ValueUtf8.IsEmpty)
            : start is not DomDocumentType;

    private static DomNode? After(DomNode start)
    {
        var next = start.NextSibling;
        while (IsText(start) && IsText(next))
            next = next!.NextSibling;
        return next;
    }
}
