using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>
/// Parses the expressions, types and names in a schema's attributes. After a fault it gives a placeholder.
/// </summary>
internal sealed class QueryReader(RuleMarkup markup, NamedFiles namedFiles, bool isXPath1)
{
    private const long StepsPerSyntaxNode = 100;

    // Stylesheets that were made from schemas have these in scope, and published rules rely on it.
    private static readonly Dictionary<string, string> Predeclared = new()
    {
        ["xml"] = XmlNamespaces.Xml,
        ["xs"] = XmlNamespaces.Xsd,
        ["xsd"] = XmlNamespaces.Xsd,
        ["xsi"] = XmlNamespaces.Xsi,
        ["fn"] = XPathSyntax.FunctionNamespace,
    };

    public static XPathSyntax Nothing { get; } = new(XPathSyntaxKind.Sequence);

    public bool IsXPath1 => isXPath1;

    /// <summary>What the <c>ns</c> elements declare.</summary>
    public Dictionary<string, string> Prefixes { get; } = [];

    /// <summary>Those of the pattern that is being read, if it is an instance of an abstract one.</summary>
    public PatternParameters? Parameters { get; set; }

    /// <summary>New names for those variables of the pattern being read that an earlier pattern has too.</summary>
    public Dictionary<ExpandedName, ExpandedName> Renames { get; } = [];

    /// <summary>Every variable that an expression has referred to.</summary>
    public HashSet<ExpandedName> References { get; } = [];

    /// <summary>The literal names in calls of <c>key()</c>.</summary>
    public List<(string Name, XmlLocation Location)> KeyReferences { get; } = [];

    public static XPathSyntax Literal(string text) => new(XPathSyntaxKind.StringLiteral, 0, text, null);

    public static XPathSyntax Call(string function, params XPathSyntax[] arguments) =>
        new(XPathSyntaxKind.Call, 0, function, XPathSyntax.FunctionNamespace, arguments);

    public RuleQuery Require(DomElement element, string attribute) =>
        markup.Require(element, attribute) is null ? new RuleQuery(Nothing, "") : Find(element, attribute)!;

    public RuleQuery? Find(DomElement element, string attribute)
    {
        if (element.Attribute(attribute) is not { } node)
            return null;
        var location = node.Location;
        string text = Parameters?.Substitute(node.Value, location) ?? node.Value;
        return new RuleQuery(Parse(text, element, location), text, location);
    }

    public XPathSyntax Parse(string text, DomElement element, XmlLocation location)
    {
        // Parsing makes up to a node for each character that is not in a literal, so that is paid for first.
        long outsideLiterals = LengthOutsideLiterals(text);
        markup.Log.Spend(
            text.Length + (outsideLiterals > 100_000 ? outsideLiterals * StepsPerSyntaxNode : 0), location);
        var syntax = Guard(location, () => XPathParser.Parse(
            text, prefix =>
                NamespaceOf(prefix, element), DefaultNamespace(element), markup.Options.XPathLimits, isXPath1));
        return syntax is null ? Nothing : Link(syntax, element, location);
    }

    /// <summary>The sequence type of an <c>as</c> attribute, if there is one.</summary>
    public XPathSyntax? TypeOf(DomElement element) => element.Attribute("as") is { } type
        ? Guard(type.Location, () =>
            XPathParser.ParseSequenceType(
                type.Value, prefix => NamespaceOf(prefix, element), DefaultNamespace(element)))
        : null;

    /// <summary>The QName in an element's <c>name</c>; the default value after a fault.</summary>
    public ExpandedName NameOf(DomElement element)
    {
        if (markup.Require(element, "name") is not { } name)
            return default;
        var location = RuleMarkup.PlaceOf(element, "name");
        if (!XmlNames.TrySplit(name, out string prefix, out string localName))
            markup.Log.Error(location, SchematronErrors.BadValue("name", name, "a name"));
        else if ((prefix.Length == 0 ? "" : NamespaceOf(prefix, element)) is { } uri)
            return new ExpandedName(uri, localName);
        else
            markup.Log.Error(location, XPathErrors.UnboundPrefix(prefix));
        return default;
    }

    public ExpandedName Renamed(ExpandedName variable) => Renames.TryGetValue(variable, out var name) ? name : variable;

    /// <summary>
    /// Schematron's own elements take prefixes from <c>ns</c>, and XSLT's from their tags. Each falls back on the
    /// other.
    /// </summary>
    public string? NamespaceOf(string prefix, DomElement element)
    {
        if (prefix.Length == 0)
            return "";
        string? uri = element.NamespaceUri == RuleMarkup.Schematron
            ? Prefixes.GetValueOrDefault(prefix) ?? element.LookupNamespace(prefix)
            : element.LookupNamespace(prefix) ?? Prefixes.GetValueOrDefault(prefix);
        return uri ?? Predeclared.GetValueOrDefault(prefix);
    }

    private static string DefaultNamespace(DomElement element)
    {
        for (var at = element; at is not null; at = at.ParentElement)
        {
            var name =
                new ExpandedName(at.NamespaceUri == RuleMarkup.Xslt ? "" : RuleMarkup.Xslt, "xpath-default-namespace");
            if (at.GetAttribute(name) is { } uri)
                return uri;
        }

        return "";
    }

    private static long LengthOutsideLiterals(string text)
    {
        long length = 0;
        for (int i = 0; i < text.Length; i++, length++)
        {
            if (text[i] is '"' or '\'' && text.IndexOf(text[i], i + 1) is > 0 and int close)
                i = close;
        }

        return length;
    }

    private XPathSyntax? Guard(XmlLocation location, Func<XPathSyntax> parse)
    {
        try
        {
            return parse();
        }
        catch (SchemaGenException failure)
        {
            markup.Log.Error(location, XPathErrors.FaultOf(failure));
            return null;
        }
    }

    /// <summary>Makes an expression mean the same wherever it stands, and notes what it refers to.</summary>
    private XPathSyntax Link(XPathSyntax syntax, DomElement element, XmlLocation location)
    {
        markup.Log.Spend(StepsPerSyntaxNode, location);
        if (syntax.Depth % 8 == 7)
            StackRoom.Ensure();

        var children = syntax.Children.Length == 0 ? [] : new XPathSyntax[syntax.Children.Length];
        for (int i = 0; i < children.Length; i++)
            children[i] = Link(syntax.Children[i], element, location);

        var text = syntax.Text;
        var uri = syntax.Uri;
        if (syntax.Kind is XPathSyntaxKind.Variable
            or XPathSyntaxKind.For
            or XPathSyntaxKind.Some
            or XPathSyntaxKind.Every)
        {
            var name = Renamed(syntax.Name);
            References.Add(name);
            uri = name == syntax.Name ? uri : name.NamespaceUri;
        }

        if ((syntax.IsCall("key", 2) || syntax.IsCall("key", 3)) && children[0].Kind == XPathSyntaxKind.StringLiteral)
            KeyReferences.Add((children[0].Text!, location));
        var linked = new XPathSyntax(syntax.Kind, syntax.Number, text, uri, children);
        return NamedFiles.IsFileCall(linked) ? namedFiles.Link(linked, element, location) : linked;
    }
}
