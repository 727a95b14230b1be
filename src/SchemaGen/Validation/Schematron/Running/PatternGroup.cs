using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>One alternative of a rule's context.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Match">The alternative.</param>
/// <param name="NameTest">What its <see cref="NameFilter"/> asks.</param>
internal sealed record RuleCandidate(RunnableRule Rule, MatchPattern Match, Expr? NameTest);

/// <summary>Patterns that check the same documents, and so share one walk over each.</summary>
internal sealed class PatternGroup
{
    private readonly ConditionalWeakTable<NodeNames, NameDispatch> _byNames = new();
    private readonly Dictionary<ExpandedName, int> _symbols = [];
    private readonly List<RunnableRule> _rules = [];
    private readonly List<RuleCandidate> _candidates = [];
    private readonly Dictionary<ExpandedName, List<int>> _named = [];
    private readonly List<int> _unnamed = [];

    /// <param name="compiler">That of the schema.</param>
    /// <param name="patterns">Their numbers in the schema.</param>
    public PatternGroup(RuleCompiler compiler, int[] patterns)
    {
        Patterns = patterns;
        foreach (int number in patterns)
        {
            foreach (var rule in compiler.Schema.Patterns[number].Rules)
                Add(new RunnableRule(rule, number, compiler, this), compiler);
        }

        if (patterns is [int only] && compiler.Schema.Patterns[only].Documents is { } documents)
            Documents = compiler.Compile(documents, new VariableScope());
    }

    public int[] Patterns { get; }

    /// <summary>Gives the URIs of the documents to check; null for the instance.</summary>
    public Expr? Documents { get; }

    public void CompileAll() => _rules.ForEach(rule => rule.CompileAll());

    public NameDispatch DispatchFor(NodeNames names) => _byNames.GetValue(names, _ => new NameDispatch(this));

    /// <summary>Numbers a name for the rules' tries.</summary>
    public int AddSymbol(ExpandedName name, bool isAttribute)
    {
        _symbols.TryAdd(name, _symbols.Count);
        return SymbolOf(name, isAttribute);
    }

    /// <summary>-1 for a name that no trie has.</summary>
    public int SymbolOf(ExpandedName name, bool isAttribute) =>
        _symbols.TryGetValue(name, out int number) ? (2 * number) + (isAttribute ? 1 : 0) : -1;

    /// <summary>The alternatives whose last step takes such a node, in the order of patterns and rules.</summary>
    public List<RuleCandidate> CandidatesFor(NodeKind kind, ExpandedName? name)
    {
        var numbers = new List<int>(_unnamed);
        if (name is { } known && _named.TryGetValue(known, out var named))
        {
            numbers.AddRange(named);
            numbers.Sort();
        }

        var candidates = new List<RuleCandidate>();
        foreach (int number in numbers)
        {
            if ((_candidates[number].Match.Kind ?? kind) == kind)
                candidates.Add(_candidates[number]);
        }

        return candidates;
    }

    private static bool IsNeverNodes(XPathSyntax syntax) => syntax.Kind
        is <= XPathSyntaxKind.DoubleLiteral
        or XPathSyntaxKind.Some or XPathSyntaxKind.Every or XPathSyntaxKind.Or or XPathSyntaxKind.And
        or (>= XPathSyntaxKind.Range and <= XPathSyntaxKind.InstanceOf)
        or XPathSyntaxKind.Castable or XPathSyntaxKind.Cast;

    private void Add(RunnableRule rule, RuleCompiler compiler)
    {
        _rules.Add(rule);
        RuleQuery context = rule.Source.Context;
        var alternatives = context.Syntax.Kind == XPathSyntaxKind.Union ? context.Syntax.Children : [context.Syntax];
        foreach (var syntax in alternatives)
        {
            if (IsNeverNodes(syntax))
                compiler.Report(context.Location, SchematronErrors.NoPattern(context.Text));
            var nameTest = NameFilter.Of(syntax) is { } filter
                ? compiler.Compile(filter, new VariableScope(), context.Location)
                : null;
            foreach (var match in compiler.CompilePattern(syntax, context.Location))
            {
                if (match.Name is { } key && !_named.ContainsKey(key.Name))
                    _named.Add(key.Name, []);
                (match.Name is null ? _unnamed : _named[match.Name.Name]).Add(_candidates.Count);
                _candidates.Add(new RuleCandidate(rule, match, nameTest));
            }
        }
    }
}
