using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>What an <c>xi:include</c> element asks for, checked against section 3.</summary>
internal sealed record IncludeDirective(
    DomElement Element, string Href, string? Pointer, bool IsText, string? Encoding, DomElement? Fallback)
{
    public static IncludeDirective Read(DomElement element)
    {
        string? href = element.GetAttribute("href");
        string? pointer = element.GetAttribute("xpointer");
        string parse = element.GetAttribute("parse") ?? "xml";
        if (CheckAttributes(element, href ?? "", pointer, parse) is { } fault)
            throw Refuse(element, fault);

        DomElement? fallback = null;
        foreach (var child in element.Elements().Where(child => IsXInclude(child.NamespaceUri)))
        {
            fallback = fallback is null && child.LocalName == "fallback"
                ? child
                : throw Refuse(child, XIncludeErrors.BadChild(child.QualifiedName));
        }

        return new IncludeDirective(
            element, href ?? "", pointer, parse == "text", element.GetAttribute("encoding"), fallback);
    }

    public static bool IsInclude(DomNode node) =>
        node is DomElement { LocalName: "include" } element && IsXInclude(element.NamespaceUri);

    /// <summary>The outermost <c>xi:include</c> elements at or below a node, in document order.</summary>
    /// <param name="scope">Where to look.</param>
    /// <param name="inFallback">
    /// In a fallback no other XInclude element may stand; elsewhere only a stray fallback is an error.
    /// </param>
    public static List<DomElement> FindAll(DomNode scope, bool inFallback)
    {
        var found = new List<DomElement>();
        int includeDepth = int.MaxValue;
        for (var walker = new TreeWalker(scope); scope is DomContainer && walker.Read();)
        {
            if (walker.TokenKind != XmlTokenKind.StartElement || walker.Depth > includeDepth)
                continue;
            includeDepth = int.MaxValue;
            NameEntry name = walker.CurrentName;
            if (!IsXInclude(name.NamespaceUri))
                continue;
            if (name.LocalName == "include")
            {
                found.Add(walker.Element!);
                includeDepth = walker.Depth;
            }
            else if (inFallback || name.LocalName == "fallback")
            {
                throw Refuse(walker.Element!, XIncludeErrors.Stray(name.QualifiedName));
            }
        }

        return found;
    }

    public static SchemaGenException Refuse(DomElement element, Fault fault) =>
        fault.ToException(element.Location, element.Path);

    // The second namespace is that of a working draft, which tools still write.
    private static bool IsXInclude(string uri) =>
        uri is "http://www.w3.org/2001/XInclude" or "http://www.w3.org/2003/XInclude";

    private static Fault? CheckAttributes(DomElement element, string href, string? pointer, string parse) =>
        parse is not ("xml" or "text") ? XIncludeErrors.BadParse(parse)
        : parse == "text" && pointer is not null ? XIncludeErrors.PointerWithText()
        : parse == "xml" && href.Length == 0 && pointer is null ? XIncludeErrors.NoTarget()
        : href.Contains('#') ? XIncludeErrors.Fragment(href)
        : href.Split('%').Skip(1).Any(escape => escape.Length < 2 || !escape.Take(2).All(Uri.IsHexDigit))
            ? XIncludeErrors.BadEscape(href)
        : CheckHeader(element, "accept") ?? CheckHeader(element, "accept-language");

    private static Fault? CheckHeader(DomElement element, string name) =>
        element.GetAttribute(name)?.Any(c => c is < ' ' or > '~') == true ? XIncludeErrors.BadHeader(name) : null;
}
