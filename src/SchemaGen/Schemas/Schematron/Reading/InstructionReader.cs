using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Syntax;
using static SchemaGen.Schemas.Schematron.Reading.QueryReader;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Reads sequence constructors (XSLT 2.0, 5.7): the content of functions, variables and messages.</summary>
internal sealed class InstructionReader(RuleMarkup markup, QueryReader queries)
{
    private static readonly XPathSyntax ContextItem = new(XPathSyntaxKind.ContextItem);

    private readonly ValueTemplates _templates = new(markup, queries);

    /// <summary>The content of an element.</summary>
    /// <param name="parent">The element.</param>
    /// <param name="leading">The XSLT element that may stand at its start, such as <c>param</c>.</param>
    /// <param name="isMessage">Whether whitespace between the parts is text, as it is in a sentence.</param>
    public XsltInstruction[] ReadBody(DomElement parent, string? leading = null, bool isMessage = false)
    {
        using var level = markup.Descend(parent);
        var body = new List<XsltInstruction>();
        var text = new StringBuilder();
        foreach (var node in parent.Nodes())
        {
            if (node is DomText or DomEntityReference)
                text.Append(node.Value);
            if (node is not DomElement element)
                continue;

            bool isLeading = leading is not null && RuleMarkup.IsXslt(element, leading);
            AddText(isLeading);
            markup.Count(element);
            leading = isLeading ? leading : null;
            if ((isLeading ? ReadLeading(element) : Read(element, isMessage)) is { } instruction)
                body.Add(instruction with { Location = element.Location });
        }

        AddText(isBeforeLeading: false);
        return [.. body];

        void AddText(bool isBeforeLeading)
        {
            string literal = text.ToString();
            text.Clear();
            markup.Log.Spend(2L * literal.Length, parent.Location);
            bool isLayout = literal.All(c => XmlChars.IsWhitespace(c))
                && !isMessage
                && (isBeforeLeading || !parent.PreservesSpace);
            if (literal.Length > 0 && !isLayout)
                body.Add(new XsltInstruction(XsltKind.Literal) { Text = literal });
        }
    }

    /// <summary>A <c>let</c>, a variable or a parameter.</summary>
    public XsltInstruction ReadVariable(DomElement element, XsltKind kind = XsltKind.Variable)
    {
        var type = queries.TypeOf(element);
        return Named(element, kind) with
        {
            Name = queries.Renamed(queries.NameOf(element)),
            Type = type,
            Body = ReadValue(element, isTyped: type is not null),
        };
    }

    public XsltInstruction Named(DomElement element, XsltKind kind, params XPathSyntax[] arguments) =>
        new(kind, arguments)
        {
            Name = queries.NameOf(element),
            Text = RuleMarkup.Token(element, "name"),
            Location = element.Location,
        };

    /// <summary>What an attribute selects or, without that, what the content gives.</summary>
    public XsltInstruction[] ReadSelectOrBody(DomElement element, string attribute = "select")
    {
        var body = ReadBody(element);
        if (queries.Find(element, attribute) is not { } select)
            return body;
        if (body.Length > 0)
            markup.Error(element, SchematronErrors.ValueAndContent(element.QualifiedName, attribute));
        return [Items(select.Syntax, select.Location)];
    }

    private static XsltInstruction Items(XPathSyntax select, XmlLocation location) =>
        new(XsltKind.Sequence, select) { Location = location };

    private static XsltInstruction Block(XsltInstruction[] body) => new(XsltKind.Block) { Body = body };

    // XSLT 2.0, 9.3
    private XsltInstruction[] ReadValue(DomElement element, bool isTyped)
    {
        string attribute = element.NamespaceUri == RuleMarkup.Schematron ? "value" : "select";
        bool isSelected = element.Attribute(attribute) is not null;
        if (!isSelected && !isTyped && StaticMarkup.IsStatic(element))
            return [new XsltInstruction(XsltKind.StaticTree) { Text = StaticMarkup.OfVariable(element, markup) }];

        var body = ReadSelectOrBody(element, attribute);
        if (isSelected || isTyped)
            return body;
        return body.Length == 0 ? [Items(Literal(""), element.Location)] : [new(XsltKind.Document) { Body = body }];
    }

    private XsltInstruction ReadLeading(DomElement element)
    {
        if (element.LocalName != "sort")
            return ReadVariable(element, element.LocalName == "param" ? XsltKind.Parameter : XsltKind.Variable);

        markup.Refuse(element, "lang", "collation", "case-order");
        if (element.FirstElement is { } content)
            markup.Reject(content, element);
        var key = queries.Find(element, "select")?.Syntax ?? ContextItem;
        string dataType = queries.IsXPath1 ? "text" : "";
        return new(
            XsltKind.Sort,
            key,
            _templates.Read(element, "order", "ascending"),
            _templates.Read(element, "data-type", dataType));
    }

    private XsltInstruction? Read(DomElement element, bool isMessage) => element.NamespaceUri switch
    {
        RuleMarkup.Xslt => ReadXslt(element),
        RuleMarkup.Schematron => ReadSchematron(element),
        _ => ReadLiteralElement(element, isMessage),
    };

    private XsltInstruction? ReadSchematron(DomElement element)
    {
        switch (element.LocalName)
        {
            case "value-of":
                return ValueOf(queries.Require(element, "select"), Literal(" "));
            case "name":
                return ReadName(element);
            case "emph" or "dir" or "span":
                return Block(ReadBody(element, isMessage: true));
            case "let":
                return ReadVariable(element);
            default:
                // The default namespace is often Schematron's, and literal data that was written without thought of it
                // has that.
                bool isData = !element.Ancestors().Any(RuleMarkup.IsAssertion);
                if (isData || element.LocalName == "p")
                    return ReadLiteralElement(element, isMessage: !isData);
                markup.Reject(element, element.ParentElement!, "value-of", "name", "emph", "dir", "span");
                return null;
        }
    }

    // Processors differ: some give the name of the node that the path selects, and some the path's value. Schemas
    // are written for either, so a path gives its value where a name would say nothing, as with name(..) and @code.
    private XsltInstruction ReadName(DomElement element)
    {
        var path = queries.Find(element, "path") ?? new RuleQuery(ContextItem, ".", element.Location);
        var last = path.Syntax is { Kind: XPathSyntaxKind.Path, Children: [.., var step] } ? step : path.Syntax;
        if (last is { Kind: XPathSyntaxKind.Step, Axis: Axis.Attribute, Children: [{ Text: not null }, ..] })
            return ValueOf(path, Literal(" "));
        var name = new XPathSyntax(XPathSyntaxKind.Call, 0, "name", XsltInstruction.OwnFunctions, path.Syntax);
        return ValueOf(path with { Syntax = name }, Literal(" "));
    }

    private XsltInstruction ValueOf(RuleQuery select, XPathSyntax separator) => new(XsltKind.ValueOf, separator)
    {
        Body = [Items(queries.IsXPath1 ? Call("string", select.Syntax) : select.Syntax, select.Location)],
    };

    private XsltInstruction? ReadXslt(DomElement element)
    {
        markup.Refuse(element, "use-when", "use-attribute-sets", "validation", "type", "expand-text");
        switch (element.LocalName)
        {
            case "variable":
                return ReadVariable(element);
            case "sequence":
                return Block(ReadSelectOrBody(element));
            case "copy-of":
                return new(XsltKind.CopyOf, queries.Require(element, "select").Syntax);
            case "value-of":
                return ReadValueOf(element);
            case "text":
                markup.Log.Spend(2L * element.Value.Length, element.Location);
                return new(XsltKind.Literal) { Text = element.Value };
            case "if":
                return new(XsltKind.Choose) { Body = [ReadWhen(element)] };
            case "choose":
                return new(XsltKind.Choose) { Body = [.. ReadParts(element, "when", "otherwise").Select(ReadWhen)] };
            case "for-each":
                return new(XsltKind.ForEach, queries.Require(element, "select").Syntax)
                {
                    Body = ReadBody(element, "sort"),
                };
            case "perform-sort":
                var sorted = new XsltInstruction(XsltKind.ForEach, queries.Require(element, "select").Syntax);
                return sorted with { Body = [.. ReadBody(element, "sort"), Items(ContextItem, element.Location)] };
            case "for-each-group":
                return ReadGrouping(element);
            case "analyze-string":
                return ReadAnalysis(element);
            case "call-template":
                return Named(element, XsltKind.CallTemplate) with
                {
                    Body = [.. ReadParts(element, "with-param").Select(ReadLeading)],
                };
            case "element" or "attribute":
                return ReadComputedNode(element);
            case "copy":
                markup.Refuse(element, "select");
                return new(XsltKind.Copy) { Body = ReadBody(element) };
            case "document":
                return new(XsltKind.Document) { Body = ReadBody(element) };
            case "comment":
                return new(XsltKind.Comment, Literal(" ")) { Body = ReadSelectOrBody(element) };
            case "message":
                return new(XsltKind.Message, _templates.Read(element, "terminate", "no"))
                {
                    Body = ReadSelectOrBody(element),
                };
            case "fallback":
                return null;
            case "param" or "sort" or "when" or "otherwise" or "with-param" or "function" or "key":
                markup.Error(
                    element,
                    SchematronErrors.Misplaced(element.QualifiedName, element.ParentElement!.QualifiedName, null));
                return null;
            default:
                markup.Error(element, SchematronErrors.Unsupported("instruction", element.QualifiedName));
                return null;
        }
    }

    private XsltInstruction ReadValueOf(DomElement element)
    {
        bool isSelected = element.Attribute("select") is not null;
        var separator = _templates.Read(element, "separator", isSelected ? " " : "");
        return isSelected && element.Attribute("separator") is null
            ? ValueOf(queries.Require(element, "select"), separator)
            : new XsltInstruction(XsltKind.ValueOf, separator) { Body = ReadSelectOrBody(element) };
    }

    private XsltInstruction ReadWhen(DomElement element)
    {
        var test = element.LocalName == "otherwise" ? Call("true") : queries.Require(element, "test").Syntax;
        return new(XsltKind.When, test) { Body = ReadBody(element), Location = element.Location };
    }

    private XsltInstruction ReadGrouping(DomElement element)
    {
        markup.Refuse(element, "group-starting-with", "group-ending-with", "collation", "composite");
        bool isAdjacent = element.Attribute("group-adjacent") is not null;
        var items = queries.Require(element, "select").Syntax;
        var key = queries.Require(element, isAdjacent ? "group-adjacent" : "group-by").Syntax;
        return new(isAdjacent ? XsltKind.GroupAdjacent : XsltKind.GroupBy, items, key)
        {
            Body = ReadBody(element, "sort"),
        };
    }

    private XsltInstruction ReadAnalysis(DomElement element)
    {
        markup.Require(element, "regex");
        var parts = ReadParts(element, "matching-substring", "non-matching-substring");
        var text = queries.Require(element, "select").Syntax;
        return new(
            XsltKind.AnalyzeString, text, _templates.Read(element, "regex", ""), _templates.Read(element, "flags", ""))
        {
            Body = [BodyOf("matching-substring"), BodyOf("non-matching-substring")],
        };

        XsltInstruction BodyOf(string name) =>
            Block(parts.Find(part => part.LocalName == name) is { } found ? ReadBody(found) : []);
    }

    private List<DomElement> ReadParts(DomElement parent, params string[] names)
    {
        var parts = new List<DomElement>();
        foreach (var child in parent.Elements())
        {
            markup.Count(child);
            if (child.NamespaceUri == RuleMarkup.Xslt && names.Contains(child.LocalName))
                parts.Add(child);
            else if (!RuleMarkup.IsXslt(child, "fallback"))
                markup.Error(child, SchematronErrors.Misplaced(child.QualifiedName, parent.QualifiedName, null));
        }

        return parts;
    }

    private XsltInstruction ReadComputedNode(DomElement element)
    {
        markup.Require(element, "name");
        var name = _templates.Read(element, "name", "");
        var uri = _templates.Read(element, "namespace", "");
        string? prefixes = null;
        if (element.Attribute("namespace") is null)
        {
            var inScope = queries.Prefixes.Concat(element.NamespacesInScope())
                .Select(binding => $"{binding.Key}={binding.Value}");
            prefixes = string.Join("\n", inScope.Append("xml=" + XmlNamespaces.Xml));
            markup.Log.Spend(2L * prefixes.Length, element.Location);
        }

        if (element.LocalName == "element")
            return new(XsltKind.Element, name, uri) { Text = prefixes, Body = ReadBody(element) };
        var separator = _templates.Read(element, "separator", element.Attribute("select") is null ? "" : " ");
        return new(XsltKind.Attribute, name, uri, separator) { Text = prefixes, Body = ReadSelectOrBody(element) };
    }

    private XsltInstruction ReadLiteralElement(DomElement element, bool isMessage)
    {
        var attributes =
            from attribute in element.Attributes
            where !attribute.IsNamespaceDeclaration && attribute.NamespaceUri != RuleMarkup.Xslt
            select new XsltInstruction(
                XsltKind.Attribute, Literal(attribute.QualifiedName), Literal(attribute.NamespaceUri), Literal(""))
            {
                Body = [Items(_templates.Read(attribute), attribute.Location)],
            };
        bool hasText = isMessage && element.Nodes().Any(node => node is DomText { IsWhitespace: false });
        return new(XsltKind.Element, Literal(element.QualifiedName), Literal(element.NamespaceUri))
        {
            Body = [.. attributes, .. ReadBody(element, isMessage: hasText)],
        };
    }
}
