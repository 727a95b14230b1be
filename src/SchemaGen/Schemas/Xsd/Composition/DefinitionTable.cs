using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// The top-level definitions of all documents by name, and the resolution of references to them (src-resolve).
/// </summary>
internal sealed class DefinitionTable
{
    // Advice on an unknown name looks through all known ones, so only the first faults get it.
    private const int MostSearches = 50;

    private readonly Dictionary<SchemaName, XsdNode> _definitions = [];
    private readonly HashSet<ExpandedName> _lostNames = [];
    private readonly HashSet<string> _namespaces = [];
    private readonly DefinitionSignatures _signatures = new();
    private readonly MissingFiles _gaps;
    private readonly LoadLog _log;
    private int _searches;
    private bool _hasXmlNamespace;

    public DefinitionTable(IReadOnlyList<SchemaDocument> documents, MissingFiles gaps, LoadLog log)
    {
        _gaps = gaps;
        _log = log;
        var all = new Overrides(log).DefinitionsIn(documents);
        var namesakes = new Dictionary<SchemaName, List<XsdNode>>();
        foreach (var document in documents)
        {
            _namespaces.Add(document.TargetNamespace);
            _lostNames.UnionWith(document.LostNames.Select(name => new ExpandedName(document.TargetNamespace, name)));
        }

        foreach (var node in all)
        {
            if (!namesakes.TryGetValue(SchemaName.Of(node), out var list))
                namesakes[SchemaName.Of(node)] = list = [];
            list.Add(node);
        }

        Redefinitions = new Redefinitions(_signatures, log);
        Redefinitions.Link(documents, namesakes);
        foreach (var node in all.Where(node => !Redefinitions.IsReplaced(node)))
            Define(node);
        Definitions.RemoveAll(node => _definitions[SchemaName.Of(node)] != node);
        if (documents.Any(document => document.ImportedNamespaces.Contains(XmlNamespaces.Xml)))
            AddXmlNamespace();
    }

    public Redefinitions Redefinitions { get; }

    /// <summary>
    /// The definitions in force, by file and line. The first use of the <c>xml:</c> namespace appends its own.
    /// </summary>
    public List<XsdNode> Definitions { get; } = [];

    public bool Contains(SchemaName symbol) => _definitions.ContainsKey(symbol);

    /// <summary>
    /// The definition that a QName in an attribute of the node names; null once the reason has been reported.
    /// </summary>
    public XsdNode? Resolve(XsdNode node, string attribute, string space, ExpandedName name)
    {
        if (Redefinitions.TryGetOriginal(node, out var original))
        {
            if (original is null)
                _log.Taint();
            return original;
        }

        if (name.NamespaceUri == XmlNamespaces.Xml)
            AddXmlNamespace();
        if (!_definitions.TryGetValue(new SchemaName(space, name), out var definition))
            ReportUnknown(node, attribute, new SchemaName(space, name), []);
        else
            CheckImported(node, attribute, name);
        return definition;
    }

    /// <summary>src-resolve.4: a file sees only its own namespace and those that it imports.</summary>
    public void CheckImported(XsdNode node, string attribute, ExpandedName name)
    {
        if (!IsVisible(node.Document, name.NamespaceUri) && !IsVisible(node.Schema.Document, name.NamespaceUri))
        {
            _log.Breach(
                node.LocationOf(attribute), SchemaReferenceErrors.NotImported(name.NamespaceUri, name.LocalName));

            // One xs:import mends all references to the namespace.
            node.Document.ImportedNamespaces.Add(name.NamespaceUri);
        }
    }

    /// <param name="node">Holds the reference.</param>
    /// <param name="attribute">Where it does so.</param>
    /// <param name="symbol">What was not found.</param>
    /// <param name="alsoKnown">Symbols that are not in this table, but could have been meant.</param>
    public void ReportUnknown(XsdNode node, string attribute, SchemaName symbol, IEnumerable<SchemaName> alsoKnown)
    {
        var (space, name) = symbol;
        var location = node.LocationOf(attribute);
        if (_gaps.TryBlame(space, name, location, _namespaces.Contains(name.NamespaceUri)) || _lostNames.Contains(name))
            return;
        if (space == SchemaName.Type
            && name.NamespaceUri == XmlNamespaces.Xsd
            && SchemaGrammar.IsVersion11Type(name.LocalName))
        {
            _log.Error(location, SchemaSyntaxErrors.Version11($"the type xs:{name.LocalName}"));
            return;
        }

        var builtIn = BuiltInTypes.Names.Select(type => new SchemaName(SchemaName.Type, type));
        var known = ++_searches > MostSearches
            ? []
            : Definitions.Select(SchemaName.Of).Concat(alsoKnown).Concat(builtIn).ToList();
        _log.Error(location, SchemaReferenceErrors.Unknown(
            space,
            name.NamespaceUri,
            name.LocalName,
            [
                .. known.Where(other => other.Space == space)
                    .Select(other => (other.Name.NamespaceUri, other.Name.LocalName)),
            ],
            otherSpace: known.Find(other => other.Name == name).Space,
            isImported: IsVisible(node.Document, name.NamespaceUri)));
    }

    private static bool IsVisible(SchemaDocument document, string uri) =>
        uri == document.TargetNamespace
        || uri is XmlNamespaces.Xsd or XmlNamespaces.Xml
        || document.ImportedNamespaces.Contains(uri);

    private void Define(XsdNode node)
    {
        var symbol = SchemaName.Of(node);

        // The schema for schemas declares the built-in types too, in ways that no other schema may.
        bool isNewIn11 = _log.Is11
            && symbol.Name.NamespaceUri == XmlNamespaces.Xsd
            && SchemaGrammar.IsVersion11Type(symbol.Name.LocalName);
        if (symbol.Space == SchemaName.Type && (isNewIn11 || BuiltInTypes.Find(symbol.Name) is not null))
            return;
        if (_definitions.TryAdd(symbol, node))
        {
            Definitions.Add(node);
            return;
        }

        // Vocabularies ship their own editions of xml.xsd, which all mean the same.
        var first = _definitions[symbol];
        if (symbol.Name.NamespaceUri == XmlNamespaces.Xml
            || (first.Document != node.Document && _signatures.AreEqual(first, node)))
        {
            return;
        }

        // Processors that read one file for each namespace keep the one that they meet first.
        if (_log.IsLenient && node.Document.Rank < first.Document.Rank)
        {
            Definitions.Add(_definitions[symbol] = node);
            (first, node) = (node, first);
        }

        var fault = SchemaReferenceErrors.Duplicate(symbol.Space, symbol.Name.LocalName, first.Location);
        _log.Breach(node.LocationOf("name"), fault, "that definition holds");
    }

    private void AddXmlNamespace()
    {
        if (_hasXmlNamespace)
            return;
        _hasXmlNamespace = true;
        foreach (var node in XmlNamespaceSchema.Read().Root.Children)
            Define(node);
    }
}
