using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Text;

namespace SchemaGen.Tree.Editing;

/// <summary>Refuses the insertions after which a tree could not be saved as well-formed XML.</summary>
internal static class PlacementRules
{
    /// <param name="parent">Where the nodes go.</param>
    /// <param name="given">What the caller gave: the one node, or the fragment that holds them.</param>
    /// <param name="nodes">The new children.</param>
    /// <param name="before">The child that they come before; null for the end.</param>
    /// <param name="replaced">A child that goes.</param>
    public static void Check(
        DomContainer parent, DomNode given, ReadOnlySpan<DomNode> nodes, DomNode? before, DomNode? replaced)
    {
        var fault = given is DomAttribute or DomDocument ? TreeErrors.NeverAChild(given.Kind.ToString())
            : before is not null && (before.Parent != parent || before is DomAttribute) ? TreeErrors.NotAChild()
            : given is DomContainer container && Holds(container, parent) ? TreeErrors.InsideItself()
            : parent is DomDocument ? CheckOutline(parent, nodes.ToArray(), before, replaced)
            : given is DomDocumentType ? TreeErrors.DocumentTypePlace()
            : null;
        if (fault is not null)
            throw fault.ToException(parent.Location);

        if (parent.Owner is not { } document)
            return;
        var dtd = given is DomDocumentType type ? type.Definition : replaced is DomDocumentType ? null : document.Dtd;
        if (given is DomDocumentType || replaced is DomDocumentType)
            CheckContent(document, document, dtd);
        if (given is DomDocumentType && given.Document is { } origin && origin != document)
            CheckContent(origin, origin, null);
        if (given.Document != document)
            CheckContent(given, document, dtd);
    }

    /// <summary>
    /// Throws unless the references and names in a subtree can stand in a document that has this DTD.
    /// </summary>
    public static void CheckContent(DomNode top, DomDocument document, DocumentTypeDefinition? dtd)
    {
        bool hasNamespaces = document.Table?.HasNamespaces ?? true;
        foreach (var node in Axes.Made(top, static inner => inner.Table!.Dtd is not null || !inner.Table.HasNamespaces))
        {
            var fault = node switch
            {
                DomEntityReference reference => CheckReference(reference, dtd),
                DomElement { Table.HasNamespaces: false } element when hasNamespaces => CheckNames(element),
                _ => null,
            };
            if (fault is not null)
                throw fault.ToException(node.Location);
        }
    }

    private static Fault? CheckReference(DomEntityReference reference, DocumentTypeDefinition? dtd)
    {
        // What the reader accepted under this very DTD stays good, though its declaration may lie
        // in a subset that was not read.
        if ((dtd is not null && reference.Table?.Dtd == dtd) || EntityTexts.Of(dtd, reference.Name) is not null)
            return null;
        return dtd?.FindEntity(reference.Name) is null
            ? TreeErrors.UndeclaredEntity(reference.Name)
            : TreeErrors.UnusableEntity(reference.Name);
    }

    /// <summary>A name that was read without namespaces may hold a prefix that nothing binds.</summary>
    private static Fault? CheckNames(DomElement element) =>
        element.AttributeNodes
            .Select(attribute => attribute.NameEntry)
            .Prepend(element.NameEntry)
            .FirstOrDefault(IsUnsplit) is { } name
            ? TreeErrors.UnboundPrefix(name.QualifiedName)
            : null;

    private static bool IsUnsplit(NameEntry name) =>
        name.NamespaceUri.Length == 0 && (name.QualifiedName.Contains(':') || name.QualifiedName == "xmlns");

    private static bool Holds(DomContainer outer, DomContainer inner)
    {
        // The shortcuts keep the building of a deep tree linear.
        if (outer == inner || outer.Owner != inner.Owner || outer.IsUnopened || !new ElementCursor(outer).MoveNext())
            return outer == inner;
        for (var at = inner.Parent; at is not null; at = at.Parent)
        {
            if (at == outer)
                return true;
        }

        return false;
    }

    /// <summary>XML 1.0, productions 1 and 22.</summary>
    private static Fault? CheckOutline(DomContainer document, DomNode[] nodes, DomNode? before, DomNode? replaced)
    {
        if (Array.Exists(nodes, node => node is DomText or DomEntityReference))
            return TreeErrors.TextOutsideRoot();
        if (!Array.Exists(nodes, node => node is DomElement or DomDocumentType))
            return null;

        var outline = document.Nodes().TakeWhile(node => node != before).Where(Stays)
            .Concat(nodes)
            .Concat(document.Nodes().SkipWhile(node => node != before).Where(Stays))
            .Where(node => node is DomElement or DomDocumentType)
            .ToList();
        if (outline.Count(node => node is DomElement) > 1)
            return TreeErrors.SecondRoot();
        return outline.FindLastIndex(node => node is DomDocumentType) > 0 ? TreeErrors.DocumentTypePlace() : null;

        // Only a node that is given alone can be a child of the document already.
        bool Stays(DomNode node) => node != replaced && node != nodes[0];
    }
}
