using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Tree;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>
/// Reads the attributes of a schema's elements, reports faults at them, and keeps one load within its limits.
/// </summary>
internal sealed class RuleMarkup(SchemaOptions options, LoadLog log)
{
    public const string Schematron = "http://purl.oclc.org/dsdl/schematron";
    public const string OldSchematron = "http://www.ascc.net/xml/schematron";
    public const string Xslt = "http://www.w3.org/1999/XSL/Transform";

    private static readonly char[] Whitespace = [' ', '\t', '\r', '\n'];

    private int _elements;
    private int _depth;

    public SchemaOptions Options => options;

    public LoadLog Log => log;

    public static bool IsSchematron(DomElement element, string localName) =>
        element.LocalName == localName && element.NamespaceUri == Schematron;

    public static bool IsAssertion(DomElement element) =>
        IsSchematron(element, "assert") || IsSchematron(element, "report");

    public static bool IsXslt(DomElement element, string localName) =>
        element.LocalName == localName && element.NamespaceUri == Xslt;

    /// <summary>
    /// An attribute that holds a name or a keyword, without the whitespace around it; null if that leaves nothing.
    /// </summary>
    public static string? Token(DomElement element, string attribute) =>
        element.GetAttribute(attribute)?.Trim(Whitespace) is { Length: > 0 } token ? token : null;

    public static string[] Words(string? text) => text?.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static bool IsAbstract(DomElement element) => Token(element, "abstract") is "true" or "1";

    public static XmlLocation PlaceOf(DomElement element, string attribute) =>
        element.Attribute(attribute)?.Location ?? element.Location;

    /// <summary>As <see cref="Token"/>, and reports its absence.</summary>
    public string? Require(DomElement element, string attribute)
    {
        string? token = Token(element, attribute);
        if (token is null)
            Error(element, SchematronErrors.Lacks(element.QualifiedName, attribute));
        return token;
    }

    public void Error(DomElement element, Fault fault) => log.Error(element.Location, fault);

    public void Warn(XmlLocation location, Fault fault) => log.Report(location, fault, XmlDiagnosticSeverity.Warning);

    /// <summary>Refuses attributes that would change the verdict, and that nothing here implements.</summary>
    public void Refuse(DomElement element, params string[] attributes)
    {
        foreach (string name in attributes)
        {
            if (element.Attribute(name) is { } attribute)
                log.Error(attribute.Location, SchematronErrors.Unsupported("attribute", name));
        }
    }

    /// <summary>
    /// Deals with a child that its parent has no use for. Those of other vocabularies are annotations.
    /// </summary>
    public void Reject(DomElement child, DomElement parent, params string[] expected)
    {
        if (child.NamespaceUri == Xslt || IsSchematron(child, "group"))
        {
            Error(child, SchematronErrors.Unsupported("element", child.QualifiedName));
            return;
        }

        // A rule that has lost its namespace would otherwise never be checked.
        bool isOurs = child.NamespaceUri is Schematron or OldSchematron
            || (child.NamespaceUri.Length == 0 && expected.Contains(child.LocalName));
        if (!isOurs || IsSchematron(child, "p") || IsSchematron(child, "title"))
            return;
        string? nearest = child.NamespaceUri == Schematron ? Spelling.Nearest(child.LocalName, expected) : null;
        string name = child.NamespaceUri == Schematron
            ? child.QualifiedName
            : $"{{{child.NamespaceUri}}}{child.LocalName}";
        Error(child, SchematronErrors.Misplaced(name, parent.QualifiedName, nearest));
    }

    /// <summary>
    /// Accounts for an element each time that it is read, since inclusions and extensions multiply them.
    /// </summary>
    public void Count(DomElement element)
    {
        if (++_elements > options.MaxElements)
            throw SchemaLimitErrors.TooManyElements(options.MaxElements).ToException(element.Location);
        log.Spend(LoadLog.StepsPerEntry, element.Location);
    }

    /// <summary>Goes one level down, until the result is disposed.</summary>
    public Level Descend(DomElement element)
    {
        if (++_depth > options.MaxDepth)
            throw SchematronErrors.TooDeep(options.MaxDepth).ToException(element.Location);
        StackRoom.Ensure();
        return new Level(this);
    }

    internal readonly struct Level(RuleMarkup markup) : IDisposable
    {
        public void Dispose() => markup._depth--;
    }
}
