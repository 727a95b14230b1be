using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Interop;

/// <summary>
/// Places as System.Xml gives them: that of a node's name or content, after the markup that opens it.
/// </summary>
internal static class NodePositions
{
    public static XmlLocation Of(DomNode node) => Shift(node.Location, node.Kind switch
    {
        DomNodeKind.Element or DomNodeKind.EntityReference => "<".Length,
        DomNodeKind.ProcessingInstruction => "<?".Length,
        DomNodeKind.Comment => "<!--".Length,
        DomNodeKind.CData => "<![CDATA[".Length,
        DomNodeKind.DocumentType => "<!DOCTYPE ".Length,
        _ => 0,
    });

    /// <summary>An element that was read without an end tag of its own has only one place.</summary>
    public static XmlLocation OfEndTag(DomElement element) => HasEndTag(element)
        ? Shift(element.Table!.Source.MarkAt(element.Row.ContentEnd).Resolve(), "</".Length)
        : Of(element);

    /// <summary>
    /// Whether the element was read as <c>&lt;a&gt;&lt;/a&gt;</c>, which System.Xml does not call empty.
    /// </summary>
    public static bool HasEndTag(DomElement element) =>
        element.Table is not null && element.Row is { IsFromEntity: false, IsEmptyTag: false };

    private static XmlLocation Shift(XmlLocation place, int columns) =>
        place.Line == 0 ? place : new XmlLocation(place.File, place.Line, place.Column + columns);
}
