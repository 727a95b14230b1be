using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Collects what is global to a schema: variables, and the declarations that it borrows from XSLT.</summary>
internal sealed class DeclarationReader(RuleMarkup markup, QueryReader queries, InstructionReader instructions)
{
    // In the order in which the runner takes them.
    private static readonly (string Attribute, string Default)[] FormatSymbols =
    [
        ("decimal-separator", "."), ("grouping-separator", ","), ("minus-sign", "-"), ("percent", "%"),
        ("per-mille", "‰"), ("zero-digit", "0"), ("digit", "#"), ("pattern-separator", ";"),
        ("infinity", "Infinity"), ("NaN", "NaN"),
    ];

    private readonly Dictionary<(XsltKind Kind, ExpandedName Name, int Arity), (int Index, DomElement Source)> _named =
        [];
    private readonly List<XsltInstruction> _declarations = [];

    public IReadOnlyList<XsltInstruction> Declarations => _declarations;

    public static bool IsVariable(DomElement element) =>
        RuleMarkup.IsSchematron(element, "let") || RuleMarkup.IsXslt(element, "variable");

    public bool HasVariable(ExpandedName name) => _named.ContainsKey((XsltKind.Variable, name, 0));

    /// <summary>Reads an XSLT element at the top of the schema.</summary>
    public void Read(DomElement element)
    {
        markup.Refuse(element, "use-when");
        switch (element.LocalName)
        {
            case "variable" or "param":
                AddVariable(element);
                break;
            case "function":
                Add(ReadCallable(element, XsltKind.Function), element, "function");
                break;
            case "template":
                markup.Refuse(element, "match");
                if (element.Attribute("match") is null)
                    Add(ReadCallable(element, XsltKind.Template), element, "template");
                break;
            case "key":
                markup.Refuse(element, "collation", "composite");
                var key = instructions.Named(element, XsltKind.Key, queries.Require(element, "match").Syntax);
                _declarations.Add(key with { Body = instructions.ReadSelectOrBody(element, "use") });
                break;
            case "decimal-format":
                Add(ReadFormat(element), element, "decimal format");
                break;

            // It shapes only the text of a stylesheet's report.
            case "output":
                break;
            default:
                markup.Error(element, SchematronErrors.Unsupported("declaration", element.QualifiedName));
                break;
        }
    }

    /// <param name="element">A <c>let</c> or its like.</param>
    /// <param name="overrides">Whether it takes the place of one that has another parent, as a phase's does.</param>
    public void AddVariable(DomElement element, bool overrides = false) =>
        Add(instructions.ReadVariable(element), element, "variable", overrides);

    private static bool IsInStylesheet(DomElement element) => element.ParentElement?.NamespaceUri == RuleMarkup.Xslt;

    private void Add(XsltInstruction declaration, DomElement element, string kind, bool overrides = false)
    {
        int arity = declaration.Kind == XsltKind.Function
            ? declaration.Body.Count(part => part.Kind == XsltKind.Parameter)
            : 0;
        var key = (declaration.Kind, declaration.Name, arity);
        if (_named.TryAdd(key, (_declarations.Count, element)))
        {
            _declarations.Add(declaration);
            return;
        }

        // A library may be included twice, and what imports it may redefine its names.
        var (index, earlier) = _named[key];
        if (earlier.Parent != element.Parent && (overrides || IsInStylesheet(earlier)))
            (_declarations[index], _named[key]) = (declaration, (index, element));
        else if (earlier != element && (earlier.Parent == element.Parent || !IsInStylesheet(element)))
            markup.Error(element, SchematronErrors.Duplicate(kind, declaration.Text ?? ""));
    }

    private XsltInstruction ReadCallable(DomElement element, XsltKind kind)
    {
        var callable = instructions.Named(element, kind);
        if (kind == XsltKind.Function && callable.Name is { NamespaceUri: "", LocalName.Length: > 0 })
            markup.Error(element, SchematronErrors.BadValue("name", callable.Text!, "a name with a prefix"));
        return callable with { Type = queries.TypeOf(element), Body = instructions.ReadBody(element, "param") };
    }

    private XsltInstruction ReadFormat(DomElement element)
    {
        foreach (var (attribute, otherwise) in FormatSymbols)
        {
            if (otherwise.Length == 1 && element.GetAttribute(attribute) is { Length: not 1 } symbol)
                markup.Error(element, SchematronErrors.BadValue(attribute, symbol, "one character"));
        }

        var symbols = Array.ConvertAll(
            FormatSymbols, symbol => QueryReader.Literal(element.GetAttribute(symbol.Attribute) ?? symbol.Default));
        return element.Attribute("name") is null
            ? new XsltInstruction(XsltKind.DecimalFormat, symbols) { Text = "" }
            : instructions.Named(element, XsltKind.DecimalFormat, symbols);
    }
}
