using SchemaGen.Dtd;
using SchemaGen.Text;

namespace SchemaGen.Tree.Editing;

/// <summary>Says where whitespace is only layout, which indenting may add and replace.</summary>
internal static class LayoutRules
{
    private const string SignatureNamespace = "http://www.w3.org/2000/09/xmldsig#";

    /// <summary>Whether the whitespace between an element's children can be replaced by new lines.</summary>
    public static bool CanReindent(DomElement element)
    {
        // Without a child element, whitespace beside a comment would be the element's value.
        if (element.FirstElement is null || InheritedAttributes.OwnSpace(element) == true || KeepsWhitespace(element))
            return false;

        bool hasElement = false;
        bool hasLayout = false;
        for (var child = element.FirstChild; child is not null; child = child.Next)
        {
            if (child is DomEntityReference || (child is DomText text && !IsLiteralLayout(text)))
                return false;
            hasLayout |= child is DomText;
            hasElement |= child is DomElement && !StaysInLine(child);
        }

        return hasElement && (hasLayout || !MayForbidWhitespace(element));
    }

    /// <summary>True for content that a schema or DTD declares as mixed, and for the content of a signature.</summary>
    public static bool KeepsWhitespace(DomElement element)
    {
        if (element.HoldsText || element.Annotation is IContentAnnotation { IsMixed: true } || IsSignature(element))
            return true;
        var declaration = element.Owner?.Dtd?.FindElement(element.QualifiedName);
        return declaration is { ContentKind: DtdContentKind.Mixed or DtdContentKind.Any };
    }

    /// <summary>An XML Signature signs its own whitespace and, if it is enveloped, the whitespace around it.</summary>
    public static bool IsSignature(DomNode node) => node is DomElement element && IsSignature(element.Name);

    /// <inheritdoc cref="IsSignature(DomNode)"/>
    public static bool IsSignature(ExpandedName name) =>
        name is { LocalName: "Signature", NamespaceUri: SignatureNamespace };

    /// <summary>True for a signature that has no line of its own: the document was signed without that line.</summary>
    public static bool StaysInLine(DomNode node) => IsSignature(node) && node.PreviousSibling is not DomText;

    // Whitespace that is spelled with an entity reference is meant, and so is a reference to an empty entity.
    private static bool IsLiteralLayout(DomText text)
    {
        var (start, end) = text.Is(NodeState.Changed) ? default : text.SourceSpan;
        return text.IsLayout && (start == end || text.Table!.Slice(start, end).IndexOf((byte)'&') < 0);
    }

    // VC: Standalone Document Declaration. Element content that is declared externally must have no whitespace.
    private static bool MayForbidWhitespace(DomElement element)
    {
        if (element.Owner is not { IsStandalone: true, Dtd: { } dtd })
            return false;
        return dtd.FindElement(element.QualifiedName)?.IsExternal ?? dtd.Unread is not null;
    }
}
