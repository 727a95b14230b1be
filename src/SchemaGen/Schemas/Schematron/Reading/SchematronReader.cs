using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using static SchemaGen.Schemas.Schematron.Reading.RuleMarkup;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Reads one <c>schema</c> element: first what it defines, then the patterns of one phase.</summary>
internal sealed class SchematronReader
{
    private const string AllPatterns = "#ALL";

    private readonly DomElement _root;
    private readonly RuleMarkup _markup;
    private readonly NamedFiles _namedFiles;
    private readonly QueryReader _queries;
    private readonly DeclarationReader _declarations;
    private readonly RuleReader _rules;
    private readonly PatternReader _patterns;
    private readonly List<DomElement> _children;
    private readonly Dictionary<string, DomElement> _phases = [];
    private readonly List<DomElement> _globals = [];

    public SchematronReader(DomElement root, RuleMarkup markup)
    {
        _root = root;
        _markup = markup;
        Files = new RuleFiles(markup);
        _namedFiles = new NamedFiles(markup, Files, root.Location.File);
        _queries = new QueryReader(markup, _namedFiles, ReadBinding());
        var instructions = new InstructionReader(markup, _queries);
        _declarations = new DeclarationReader(markup, _queries, instructions);
        _rules = new RuleReader(markup, Files, _queries, instructions);
        _patterns = new PatternReader(markup, Files, _queries, _declarations, _rules);
        _children = Files.ChildrenOf(root);
        _children.ForEach(Define);
    }

    public RuleFiles Files { get; }

    public DomElement Root => _root;

    public IEnumerable<string> Phases => _phases.Keys;

    /// <param name="phase">One of <see cref="Phases"/>, <c>#ALL</c>, or null for the schema's default.</param>
    public SchematronSchema Read(string? phase)
    {
        foreach (var global in _globals)
        {
            if (global.NamespaceUri == Xslt)
                _declarations.Read(global);
            else
                _declarations.AddVariable(global);
        }

        phase ??= DefaultPhase();
        var active = phase == AllPatterns ? _patterns.Patterns : ReadPhase(_phases[phase]);
        SchematronPattern[] patterns = [.. active.Select(_patterns.Read)];
        _patterns.BorrowVariables(_patterns.Patterns.Except(active));
        if (patterns.Length == 0 && !_markup.Log.HasErrors)
            _markup.Warn(_root.Location, SchematronErrors.NoRules());
        CheckKeys();

        var variables = patterns.SelectMany(pattern => pattern.Rules).SelectMany(rule => rule.Variables);
        return new SchematronSchema
        {
            File = _root.Location.File,
            Title = PatternReader.TitleOf(_children),
            Version = Token(_root, "schemaVersion"),
            Phase = phase == AllPatterns ? null : phase,
            IsXPath1 = _queries.IsXPath1,
            Namespaces = [.. _queries.Prefixes.Select(binding => new PrefixDeclaration(binding.Key, binding.Value))],
            Declarations = [.. _declarations.Declarations],
            Patterns = patterns,
            Files = _namedFiles.Read(_declarations.Declarations.Concat(variables)),
        };
    }

    private bool ReadBinding()
    {
        string binding = Token(_root, "queryBinding") ?? "xslt";
        string known = binding.ToUpperInvariant();
        if (known is "XSLT" or "XSLT1" or "XSLT1.1" or "EXSLT" or "XPATH")
            return true;
        if (known is not ("XSLT2" or "XSLT3" or "XPATH2" or "XPATH3" or "XPATH31"))
            _markup.Log.Error(PlaceOf(_root, "queryBinding"), SchematronErrors.Unsupported("query binding", binding));
        return false;
    }

    private void Define(DomElement child)
    {
        switch (child.NamespaceUri == RuleMarkup.Schematron ? child.LocalName : null)
        {
            case null when child.NamespaceUri == Xslt:
            case "let" or "param":
                _globals.Add(child);
                break;
            case "ns":
                DefinePrefix(child);
                break;
            case "phase":
                if (_markup.Require(child, "id") is { } id && !_phases.TryAdd(id, child))
                    _markup.Error(child, SchematronErrors.Duplicate("phase", id));
                break;
            case "pattern" or "rules":
                _patterns.Define(child);
                break;
            case "diagnostics":
                _rules.DefineNotes(child, "diagnostic");
                break;
            case "properties":
                _rules.DefineNotes(child, "property");
                break;
            default:
                _markup.Reject(child, _root, "ns", "let", "phase", "pattern", "diagnostics", "properties", "include");
                break;
        }
    }

    private void DefinePrefix(DomElement declaration)
    {
        if (_markup.Require(declaration, "prefix") is not { } prefix
            || _markup.Require(declaration, "uri") is not { } uri)
        {
            return;
        }

        if (!XmlNames.IsNCName(prefix))
            _markup.Error(declaration, SchematronErrors.BadValue("prefix", prefix, "a name without a colon"));
        else if (!_queries.Prefixes.TryAdd(prefix, uri) && _queries.Prefixes[prefix] != uri)
            _markup.Error(declaration, SchematronErrors.Duplicate("prefix", prefix));
    }

    private string DefaultPhase()
    {
        string phase = Token(_root, "defaultPhase") ?? AllPatterns;
        if (phase == AllPatterns || _phases.ContainsKey(phase))
            return phase;
        _markup.Log.Error(PlaceOf(_root, "defaultPhase"), SchematronErrors.UndefinedPhase(phase, [.. Phases]));
        return AllPatterns;
    }

    private List<DomElement> ReadPhase(DomElement phase)
    {
        _markup.Refuse(phase, "from", "when");
        var defined = _patterns.Patterns.Select(pattern => Token(pattern, "id")).ToHashSet();
        var active = new HashSet<string?>();
        foreach (var child in Files.ChildrenOf(phase))
        {
            if (DeclarationReader.IsVariable(child))
                _declarations.AddVariable(child, overrides: true);
            else if (!IsSchematron(child, "active"))
                _markup.Reject(child, phase, "active", "let");

            // Published schemas list patterns that they have since removed.
            else if (_markup.Require(child, "pattern") is { } id && active.Add(id) && !defined.Contains(id))
                _markup.Warn(child.Location, SchematronErrors.Undefined("pattern", id, []));
        }

        return _patterns.Patterns.FindAll(pattern => active.Contains(Token(pattern, "id")));
    }

    // In XSLT this is an error only once the call is evaluated.
    private void CheckKeys()
    {
        var keys = _declarations.Declarations.Where(declaration => declaration.Kind == XsltKind.Key)
            .Select(key => key.Text)
            .ToHashSet();
        foreach (var (name, location) in _queries.KeyReferences.Where(reference => !keys.Contains(reference.Name)))
            _markup.Warn(location, SchematronErrors.Undefined("key", name, []));
    }
}
