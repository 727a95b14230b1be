using SchemaGen.Resources;
using SchemaGen.Text;

namespace SchemaGen.Tree;

/// <summary>The attributes in the <c>xml</c> namespace that apply to all that is inside their element.</summary>
internal static class InheritedAttributes
{
    public static string? Language(DomNode node) => Nearest(node, "xml:lang");

    public static string? Space(DomNode node) => Nearest(node, "xml:space")?.Trim();

    public static bool PreservesSpace(DomNode node) => Space(node) == "preserve";

    /// <summary>What the element's own <c>xml:space</c> says; null if it has none.</summary>
    public static bool? OwnSpace(DomElement element) =>
        element.TryGetAttribute(new ExpandedName(null, "xml:space"), out var value)
            ? XmlChars.Trim(value).SequenceEqual("preserve"u8)
            : null;

    /// <summary>XML Base, 4.2.</summary>
    public static string? BaseUri(DomNode node)
    {
        var bases = new Stack<string>();
        string? uri = null;
        for (var at = node; at is not null && uri is null; at = at.Parent)
        {
            if ((at as DomElement)?.GetAttribute("xml:base") is { } own)
                bases.Push(own);
            if (at.Parent is null || StartsExternalEntity(at))
                uri = at.Location.File;
        }

        while (bases.TryPop(out string? reference))
            uri = uri is null ? reference : UriReferences.Resolve(uri, reference);
        return uri;
    }

    private static bool StartsExternalEntity(DomNode node) =>
        node is DomElement or DomProcessingInstruction
        && node.Table is not null
        && node.Row.IsFromEntity
        && !node.Is(NodeState.Moved)
        && node.Location.File != node.Parent!.Location.File;

    private static string? Nearest(DomNode node, string name)
    {
        for (var element = node as DomElement ?? node.ParentElement;
            element is not null;
            element = element.ParentElement)
        {
            if (element.GetAttribute(new ExpandedName(null, name)) is { } value)
                return value;
        }

        return null;
    }
}
