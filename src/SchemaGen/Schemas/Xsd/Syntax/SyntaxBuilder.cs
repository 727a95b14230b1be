using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// Builds the nodes of one schema document from a flow of tags and text, and holds them to the schema for schemas.
/// </summary>
/// <param name="document">Receives the root.</param>
/// <param name="mostElements">The limit on <see cref="ElementCount"/>.</param>
/// <param name="isLenient">Whether markup that can be ignored gives only a warning.</param>
internal sealed class SyntaxBuilder(SchemaDocument document, int mostElements, bool isLenient = false)
{
    private readonly Stack<OpenNode> _open = new();
    private readonly HashSet<string> _ids = [];
    private readonly List<XsdAttribute> _attributes = [];
    private readonly DocumentationText _documentation = new();
    private readonly List<XmlDiagnostic> _faults = [];
    private int _ignoredDepth;
    private bool _isRootExcluded;

    public int ElementCount { get; private set; }

    /// <summary>Whether the includes and imports, which come first, are behind.</summary>
    public bool HasReachedDefinitions { get; private set; }

    /// <summary>Whether a <c>vc:</c> attribute keeps something from XML Schema 1.0 that 1.1 would see.</summary>
    public bool HasPartsFor11 { get; private set; }

    /// <summary>Whether markup of XML Schema 1.1 has been refused.</summary>
    public bool UsesVersion11 => _faults.Exists(fault => fault.Fault.Kind == SchemaSyntaxErrors.Version11Kind);

    private bool InDocumentation => _open.Count > 0 && _open.Peek().Node.Tag == "documentation";

    public void Take(Utf8XmlReader reader)
    {
        if (reader.TokenKind == XmlTokenKind.StartElement)
            StartElement(reader.CurrentName, reader.Attributes, reader.Mark, knownScope: null);
        else if (reader.TokenKind == XmlTokenKind.EndElement)
            EndElement(reader.CurrentName);
        else if (reader.TokenKind is XmlTokenKind.Text or XmlTokenKind.CData)
            Text(reader.ValueUtf8, reader.Mark);
    }

    /// <summary>In a tree each element knows its prefixes, those of a document around the schema included.</summary>
    public void Take(TreeWalker walker)
    {
        if (walker.TokenKind == XmlTokenKind.StartElement)
            StartElement(walker.CurrentName, walker.Attributes, walker.Mark, walker.Element);
        else if (walker.TokenKind == XmlTokenKind.EndElement)
            EndElement(walker.CurrentName);
        else if (walker.TokenKind is XmlTokenKind.Text or XmlTokenKind.CData)
            Text(walker.ValueUtf8, walker.Mark);
    }

    /// <summary>Ends the document, and gives its faults.</summary>
    public IReadOnlyList<XmlDiagnostic> Finish()
    {
        // Schema editors stamp vc:minVersion="1.1" on every new file.
        // One that is sound as 1.0 is worth more loaded than ignored.
        if (!_isRootExcluded
            || (!document.Is11 && !_faults.Exists(fault => fault.Severity == XmlDiagnosticSeverity.Error)))
        {
            return _faults;
        }

        document.Root.RemoveChildren();
        document.Root.Attributes = Array.FindAll(
            document.Root.Attributes, attribute => attribute.Name == "targetNamespace");
        return
        [
            SchemaSyntaxErrors.IgnoredFile(document.Is11)
                .At(document.Root.Location, severity: XmlDiagnosticSeverity.Warning),
        ];
    }

    private void StartElement(NameEntry name, AttributeList attributes, Bookmark mark, IPrefixResolver? knownScope)
    {
        var parent = _open.Count > 0 ? _open.Peek() : null;
        if (_ignoredDepth > 0 || parent?.Node.Tag is "documentation" or "appinfo")
        {
            _ignoredDepth++;
            if (InDocumentation)
                _documentation.StartElement(name.LocalName);
            return;
        }

        var scope = knownScope ?? NamespaceScope.Within(attributes, parent?.Node.Scope ?? PrefixBindings.None);
        bool isExcluded = IsExcluded(attributes, scope);
        if (parent is null)
        {
            if (name.NamespaceUri != XmlNamespaces.Xsd || name.LocalName != "schema")
                throw SchemaSyntaxErrors.NotASchema(name.QualifiedName, name.NamespaceUri).ToException(mark.Resolve());
            _isRootExcluded = isExcluded;
        }
        else if (isExcluded || !Admit(parent, name, attributes, mark))
        {
            _ignoredDepth = 1;
            return;
        }

        var node = new XsdNode(name.LocalName, parent?.Node, document, scope, mark.Resolve());
        document.Root ??= node;
        HasReachedDefinitions |= parent?.Node.Tag == "schema" && !node.IsReferenceToFile && node.Tag != "annotation";
        var rule = SchemaGrammar.RuleFor(node, hasRef: IndexOf(attributes, "ref") >= 0);
        ReadAttributes(node, rule, attributes);
        _open.Push(new OpenNode(node, rule));
    }

    private bool IsExcluded(AttributeList attributes, IPrefixResolver scope)
    {
        var inclusion = new ConditionalInclusion(document.Is11, scope);
        for (int i = 0; document.Is11 && i < attributes.Count; i++)
        {
            if (inclusion.Check(attributes.NameAt(i), attributes.ValueAt(i)) is { } fault)
                Ignore(null, attributes.MarkAt(i).Resolve(), fault);
        }

        bool isExcluded = inclusion.Excludes(attributes);
        HasPartsFor11 |= isExcluded && !new ConditionalInclusion(is11: true, scope).Excludes(attributes);
        return isExcluded;
    }

    private void Text(ReadOnlySpan<byte> text, Bookmark mark)
    {
        if (InDocumentation)
        {
            _documentation.Append(text);
        }
        else if (_ignoredDepth == 0
            && _open.Count > 0
            && _open.Peek().Node.Tag != "appinfo"
            && !XmlChars.IsWhitespace(text))
        {
            Ignore(null, mark.Resolve(), SchemaSyntaxErrors.StrayText(XmlChars.Trim(text), _open.Peek().Rule.Title));
        }
    }

    private void EndElement(NameEntry name)
    {
        if (_ignoredDepth > 0)
        {
            _ignoredDepth--;
            if (InDocumentation)
                _documentation.EndElement(name.LocalName);
            return;
        }

        var closed = _open.Pop();
        var node = closed.Node;
        if (!closed.HasLostChild && closed.Children.Missing is { } missing)
            Report(node, node.Location, SchemaSyntaxErrors.MissingChild(closed.Rule.Title, missing.Tags));
        if (node.Tag == "annotation")
            node.Parent!.Documentation = _documentation.Take();
        else if (node.Tag == "documentation")
            _documentation.EndParagraph();
        else if (node.Tag != "appinfo" && ++ElementCount > mostElements)
            throw SchemaLimitErrors.TooManyElements(mostElements).ToException(node.Location);
        else if (node.Tag != "appinfo")
            node.Parent?.Add(node);
    }

    private static int IndexOf(AttributeList attributes, string name)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i).QualifiedName == name)
                return i;
        }

        return -1;
    }

    private bool Admit(OpenNode parent, NameEntry name, AttributeList attributes, Bookmark mark)
    {
        bool isXsd = name.NamespaceUri == XmlNamespaces.Xsd;
        if (isXsd && parent.Children.TryAccept(name.LocalName))
            return true;

        var fault = (isXsd, name.LocalName, parent.Node.Tag) switch
        {
            (true, var tag, _) when !document.Is11 && SchemaGrammar.IsVersion11Element(tag) =>
                SchemaSyntaxErrors.Version11($"xs:{tag}"),
            (true, "any" or "group", "all") when !document.Is11 =>
                SchemaSyntaxErrors.Version11($"xs:{name.LocalName} inside xs:all"),
            (true, _, _) =>
                SchemaSyntaxErrors.UnexpectedChild(name.LocalName, parent.Rule.Title, parent.Children.Expected()),
            _ => SchemaSyntaxErrors.ForeignChild(name.QualifiedName, parent.Rule.Title),
        };
        bool isNote = isXsd
            ? name.LocalName is "annotation" or "documentation" or "appinfo"
            : !SchemaGrammar.IsTag(name.LocalName);
        if (isNote || parent.Node.Tag == "annotation")
            Ignore(parent.Node, mark.Resolve(), fault);
        else
            Report(parent.Node, mark.Resolve(), fault);
        if (!parent.Node.IsBroken)
            return false;

        parent.HasLostChild = true;
        if (parent.Node.Tag == "schema" && IndexOf(attributes, "name") is >= 0 and var index)
            document.LostNames.Add(Encoding.UTF8.GetString(attributes.ValueAt(index)));
        return false;
    }

    private void ReadAttributes(XsdNode node, ElementRule rule, AttributeList attributes)
    {
        _attributes.Clear();
        bool hasStranger = false;
        for (int i = 0; i < attributes.Count; i++)
        {
            var name = attributes.NameAt(i);
            bool isKnown = Array.IndexOf(rule.Attributes, name.QualifiedName) >= 0;
            if (IsMessage(name))
            {
                _attributes.Add(new XsdAttribute(
                    "message", Encoding.UTF8.GetString(attributes.ValueAt(i)), attributes.MarkAt(i)));
            }

            if (name.IsNamespaceDeclaration || (!isKnown && name.NamespaceUri is not ("" or XmlNamespaces.Xsd)))
                continue;

            // The DTD for schemas gives defaults to attributes wherever they are declared, allowed there or not.
            if (!isKnown && attributes.IsDefaultedAt(i))
                continue;
            hasStranger |= !isKnown;
            string value = AttributeForms.Normalize(name.LocalName, Encoding.UTF8.GetString(attributes.ValueAt(i)));
            if ((isKnown
                ? CheckValue(node, name.QualifiedName, value)
                : Stranger(node, rule, name.QualifiedName)) is not { } fault)
            {
                _attributes.Add(new XsdAttribute(name.QualifiedName, value, attributes.MarkAt(i)));
            }
            else if (fault.Kind == SchemaSyntaxErrors.UnexpectedAttributeKind
                || (isKnown && IsDispensable(node, name.QualifiedName, value)))
            {
                Ignore(node, attributes.MarkAt(i).Resolve(), fault);
            }
            else
            {
                Report(node, attributes.MarkAt(i).Resolve(), fault);
            }
        }

        node.Attributes = [.. _attributes];
        foreach (string required in rule.RequiredAttributes)
        {
            // An attribute that was just reported is most often the missing one, misspelled.
            if ((isLenient || !hasStranger) && IndexOf(attributes, required) < 0)
                Report(node, node.Location, SchemaSyntaxErrors.MissingAttribute(rule.Title, required));
        }
    }

    /// <summary>Xerces and Saxon each have an attribute for the wording of a failed assertion.</summary>
    private bool IsMessage(NameEntry name) =>
        document.Is11
        && name is { LocalName: "message", NamespaceUri: "http://xerces.apache.org" or "http://saxon.sf.net/" };

    /// <summary>Whether the schema means the same without this misspelled attribute.</summary>
    private static bool IsDispensable(XsdNode node, string attribute, string value) =>
        attribute is "id" or "source" or "xml:lang" or "final" or "finalDefault" or "block" or "blockDefault"
        || (value.Length == 0
            && (attribute == "targetNamespace" || (attribute == "namespace" && node.Tag == "import")));

    private static Fault Stranger(XsdNode node, ElementRule rule, string attribute) =>
        !node.Document.Is11 && SchemaGrammar.IsVersion11Attribute(node.Tag, attribute)
            ? SchemaSyntaxErrors.Version11($"the attribute '{attribute}' on xs:{node.Tag}")
            : SchemaSyntaxErrors.UnexpectedAttribute(attribute, rule.Title, rule.Attributes);

    private Fault? CheckValue(XsdNode node, string attribute, string value) =>
        attribute == "id" && !_ids.Add(value)
            ? SchemaSyntaxErrors.DuplicateId(value)
            : AttributeForms.Check(node, attribute, value);

    private void Report(XsdNode node, XmlLocation location, Fault fault)
    {
        _faults.Add(fault.At(location));
        node.MarkBroken();
    }

    /// <summary>Reports markup without which the schema still has a meaning.</summary>
    private void Ignore(XsdNode? node, XmlLocation location, Fault fault)
    {
        if (isLenient)
        {
            _faults.Add(fault.WithOutcome("it is ignored").At(location, severity: XmlDiagnosticSeverity.Warning));
            return;
        }

        _faults.Add(fault.WithAdvice().At(location));
        node?.MarkBroken();
    }

    private sealed class OpenNode(XsdNode node, ElementRule rule)
    {
        public XsdNode Node => node;

        public ElementRule Rule => rule;

        public ChildSequence Children { get; } = new(rule.Slots);

        public bool HasLostChild { get; set; }
    }
}
