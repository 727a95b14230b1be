using System.Xml;
using System.Xml.Linq;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Interop;

/// <summary>
/// Hands a tree to code that wants an <see cref="XmlReader"/>, and copies to and from LINQ to XML.
/// Prefixes and whitespace are kept.
/// </summary>
public static class SystemXmlExtensions
{
    /// <summary>
    /// A reader over the node and all that is in it, with line numbers. The tree must not be edited while it is read.
    /// </summary>
    public static XmlReader CreateReader(this DomNode node) => node is DomAttribute
        ? throw new ArgumentException("An attribute is read with its element.", nameof(node))
        : new DomReader(node ?? throw new ArgumentNullException(nameof(node)));

    /// <summary>A copy of the element, which declares the prefixes that were in scope for it.</summary>
    /// <exception cref="SchemaGenException">
    /// A name has characters that System.Xml, which follows the fourth edition of XML, does not allow.
    /// </exception>
    public static XElement ToXElement(this DomElement element) => Copy(element, XElement.Load);

    /// <summary>A copy of the document with its DOCTYPE. The DTD's defaults become ordinary attributes.</summary>
    /// <inheritdoc cref="ToXElement" path="/exception"/>
    public static XDocument ToXDocument(this DomDocument document)
    {
        var copy = Copy(document, XDocument.Load);
        copy.Declaration = new XDeclaration(
            "1.0", document.EncodingName, document.IsStandalone switch { true => "yes", false => "no", null => null });
        return copy;
    }

    /// <summary>A detached copy of the element, which declares the prefixes that were in scope for it.</summary>
    /// <exception cref="SchemaGenException">
    /// The element holds something that is not well-formed, such as a control character.
    /// </exception>
    public static DomElement ToDomElement(this XElement element)
    {
        var holder = new DomFragment();
        Fill(holder, element ?? throw new ArgumentNullException(nameof(element)));
        var copy = holder.FirstElement!;
        copy.Remove();
        foreach (var declaration in element.Ancestors()
            .Attributes()
            .Where(attribute => attribute.IsNamespaceDeclaration))
        {
            if (declaration.Name.Namespace == XNamespace.Xmlns
                && copy.LookupNamespace(declaration.Name.LocalName) is null)
            {
                copy.DeclareNamespace(declaration.Name.LocalName, declaration.Value);
            }
        }

        if (element.Parent is not null && copy.Prefix.Length > 0 && element.GetDefaultNamespace() != XNamespace.None)
            copy.DeclareNamespace("", element.GetDefaultNamespace().NamespaceName);
        return copy;
    }

    /// <summary>A copy of the document with its DOCTYPE, to be saved as UTF-8.</summary>
    /// <inheritdoc cref="ToDomElement" path="/exception"/>
    public static DomDocument ToDomDocument(this XDocument document)
    {
        string? standalone = (document ?? throw new ArgumentNullException(nameof(document))).Declaration?.Standalone;
        var copy = new DomDocument { IsStandalone = string.IsNullOrEmpty(standalone) ? null : standalone == "yes" };
        Fill(copy, document);
        return copy;
    }

    private static T Copy<T>(DomNode node, Func<XmlReader, T> load)
    {
        using var reader = node.CreateReader();
        try
        {
            return load(reader);
        }
        catch (Exception e) when (e is XmlException or InvalidOperationException)
        {
            throw InteropErrors.Refused(e).ToException(((DomReader)reader).Place.Location, cause: e);
        }
    }

    // By way of a reader, which knows the prefixes and does not recurse.
    private static void Fill(DomContainer parent, XContainer source)
    {
        using var reader = source.CreateReader();
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.EndElement)
                parent = parent.Parent!;
            else if (reader.NodeType == XmlNodeType.Element)
                parent = AddElement(parent, reader);
            else if (ToNode(reader, source) is var node && !(node is DomText && parent is DomDocument))
                parent.Append(node);
        }
    }

    private static DomNode ToNode(XmlReader reader, XContainer source) => reader.NodeType switch
    {
        XmlNodeType.CDATA => new DomCData(reader.Value),
        XmlNodeType.Comment => new DomComment(reader.Value),
        XmlNodeType.ProcessingInstruction => new DomProcessingInstruction(reader.Name, reader.Value),
        XmlNodeType.DocumentType => DomDocument.Parse($"{source.Document!.DocumentType}<r/>").DocumentType!,
        _ => new DomText(reader.Value),
    };

    // Gives the container of what comes next.
    private static DomContainer AddElement(DomContainer parent, XmlReader reader)
    {
        var element = parent.Append(new DomElement(
            LooseNames.Get(reader.Prefix, reader.LocalName, reader.NamespaceURI)));
        var next = reader.IsEmptyElement ? parent : element;
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI == XmlNamespaces.Xmlns)
            {
                element.DeclareNamespace(reader.Prefix.Length == 0 ? "" : reader.LocalName, reader.Value);
            }
            else
            {
                element.SetAttribute(
                    new ExpandedName(reader.NamespaceURI, reader.LocalName),
                    reader.Value,
                    reader.Prefix.Length == 0 ? null : reader.Prefix);
            }
        }

        return next;
    }
}
