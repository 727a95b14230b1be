using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Tree.Editing;

/// <summary>
/// Keeps true what a node has from its document: its owner, the DTD's defaults, and its place among the IDs.
/// </summary>
internal static class Adoption
{
    /// <summary>Call it when a subtree has been put in its new place.</summary>
    public static void Move(DomNode top, DomDocument? from, DomDocument? to)
    {
        if (top is DomDocumentType && from is not null && to is not null)
            FollowDocumentType(from);
        if (top is not DomElement container)
            return;

        foreach (var node in Axes.Made(top, inner => NeedsDefaults(inner, to)))
        {
            if (node is not DomElement element)
                continue;
            element.Owner = to;
            if (NeedsDefaults(element, to))
                ApplyDefaults(element, keepsForeign: true);
        }

        to?.MadeIds?.AddSubtree(container);
    }

    /// <summary>
    /// Call it when a document has got, lost or changed its DOCTYPE.
    /// The old one's defaults stay, as the elements' own attributes.
    /// </summary>
    public static void FollowDocumentType(DomDocument document)
    {
        document.ChangeDtd(document.DocumentType?.Definition);
        if (document.FirstElement is { } root)
            Move(root, document, document);
    }

    /// <summary>Gives an element the defaults that its document's DTD has for it now.</summary>
    /// <param name="element">An element whose name, attributes or document have changed.</param>
    /// <param name="keepsForeign">Whether the defaults that no longer apply become its own attributes, or go.</param>
    public static void ApplyDefaults(DomElement element, bool keepsForeign)
    {
        if (element.Owner is not { } document
            || (document.Dtd is not { HasAttributes: true } && !Array.Exists(element.AttributeNodes, IsDefaulted)))
        {
            return;
        }

        var declared = document.Dtd?.AttributesOf(element.QualifiedName) ?? [];
        foreach (var attribute in Array.FindAll(element.AttributeNodes, IsDefaulted))
        {
            if (declared.Any(declaration =>
                declaration.Name == attribute.QualifiedName && declaration.DefaultValue == attribute.Value))
            {
                continue;
            }

            if (keepsForeign || attribute.IsNamespaceDeclaration)
                TagEditor.Specify(attribute, attribute.ValueUtf8.ToArray());
            else
                TagEditor.Drop(element, attribute);
        }

        foreach (var declaration in declared)
        {
            if (declaration.DefaultValue is { } value
                && element.Attribute(new ExpandedName(null, declaration.Name)) is null)
            {
                AddDefault(element, declaration, value);
            }
        }
    }

    private static bool IsDefaulted(DomAttribute attribute) => attribute.IsDefaulted;

    private static bool NeedsDefaults(DomContainer container, DomDocument? document) => document is not null
        && (document.Dtd is { HasAttributes: true } || container.Table?.Dtd is { HasAttributes: true }
            || container is DomElement { MadeAttributes.Length: > 0 })
        && (container.Table?.Dtd != document.Dtd || container.Is(NodeState.Changed));

    private static void AddDefault(DomElement element, DtdAttribute declaration, string value)
    {
        NameEntry name;
        if (element.Owner!.Table is { HasNamespaces: false }
            || !XmlNames.TrySplit(declaration.Name, out string prefix, out string local))
        {
            name = LooseNames.Unsplit(declaration.Name);
        }
        else if (prefix == "xmlns" || declaration.Name == "xmlns")
        {
            // Where the default would change what a name means, the tag must say otherwise itself.
            string declaredPrefix = prefix.Length == 0 ? "" : local;
            if (element.LookupNamespace(declaredPrefix) is { } meant && meant != value)
                TagEditor.Declare(element, declaredPrefix, meant);
            return;
        }
        else if ((prefix.Length == 0 ? "" : element.LookupNamespace(prefix)) is { } uri
            && element.Attribute(new ExpandedName(uri, local)) is null)
        {
            name = LooseNames.Get(prefix, local, uri);
        }
        else
        {
            return;
        }

        TagEditor.Add(
            element,
            new DomAttribute(name, Encoding.UTF8.GetBytes(value)) { State = NodeState.Changed | NodeState.Defaulted });
    }
}
