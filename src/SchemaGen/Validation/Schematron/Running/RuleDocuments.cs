using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>
/// The trees that one run has met, with their key indexes. It opens a file only through the caller's resolver.
/// </summary>
internal sealed class RuleDocuments(RuleRun run, RuleCompiler compiler)
{
    private const string Option = "ValidationOptions.Read.Resolver";
    private const int StepsPerRequest = 20_000;

    private readonly Dictionary<string, (NodeTree? Tree, Fault? Refusal)> _opened = [];
    private readonly Dictionary<string, NodeTree> _byIdentity = [];
    private readonly Dictionary<NodeTree, StaticDocument> _static = [];
    private readonly Dictionary<NodeTree, int> _numbers = [];
    private readonly Dictionary<(XsltKey, NodeTree), KeyIndex> _indexes = [];

    public ReadOptions? Options { get; set; }

    public void Clear()
    {
        _opened.Clear();
        _byIdentity.Clear();
        _static.Clear();
        _numbers.Clear();
        _indexes.Clear();
        Options = null;
    }

    public NodeTree Open(StaticDocument document)
    {
        var tree = document.Tree;
        if (_static.TryAdd(tree, document))
            run.Admit(tree);
        return tree;
    }

    /// <summary>
    /// A file that a string in the rules names: one that the schema carries, or else what the resolver gives.
    /// </summary>
    /// <param name="reference">The URI.</param>
    /// <param name="baseUri">The file that has the call, relative to the schema's entry.</param>
    /// <param name="refusal">Why there is none.</param>
    public NodeTree? OpenFromRules(string reference, string baseUri, out Fault? refusal)
    {
        refusal = null;
        run.Spend(100 + reference.Length);
        string fromEntry = UriReferences.Combine(baseUri, reference);
        return compiler.Declarations.FindFile(fromEntry) is { } carried
            ? Open(carried)
            : Open(fromEntry, compiler.Schema.File, out refusal);
    }

    /// <summary>A file that the resolver gives. The same URI is the same tree each time.</summary>
    public NodeTree? Open(string reference, string? baseUri, out Fault? refusal)
    {
        run.Spend(100 + reference.Length);
        var request = new ResourceRequest(reference, baseUri, null, ResourceKind.Document);
        if (!_opened.TryGetValue(request.Location, out var opened))
        {
            run.Spend(StepsPerRequest);
            run.Retain(512 + (2L * request.Location.Length));
            _opened[request.Location] = opened = Read(request);
        }

        refusal = opened.Refusal;
        return opened.Tree;
    }

    /// <summary>A number for a tree that depends only on the order in which the rules ask.</summary>
    public int NumberOf(NodeTree tree)
    {
        if (_numbers.TryAdd(tree, _numbers.Count + 1))
            run.Retain(tree.Origin is null ? 512 + tree.TextSize : 0);
        return _numbers[tree];
    }

    public KeyIndex IndexOf(XsltKey key, NodeTree tree)
    {
        if (_indexes.TryGetValue((key, tree), out var index))
            return index;
        bool isShared = key.Code.IsSelfContained && run.ImplicitTimeZone == TimeSpan.Zero;
        index = isShared && _static.TryGetValue(tree, out var document)
            ? document.IndexOf(key, run)
            : key.Build(run, tree);
        return _indexes[(key, tree)] = index;
    }

    private (NodeTree?, Fault?) Read(ResourceRequest request)
    {
        var instance = run.Instance.Tree;
        if (instance.DocumentUri is { } own && request.Location == UriReferences.Resolve(own, ""))
            return (instance, null);

        using var resource = (Options?.Resolver ?? ResourceResolver.None).TryOpen(request, Option, out var refusal);
        if (resource is null)
            return (null, refusal);
        if (_byIdentity.TryGetValue(resource.Identity, out var tree))
            return (tree, null);
        if (!DomDocument.TryLoad(
            resource.Content, out var document, out var faults, Options! with { BaseUri = resource.Location }))
        {
            return (null, BusinessRuleErrors.IllFormed(faults[0]));
        }

        run.Admit(tree = _byIdentity[resource.Identity] = NodeTree.Of(document));
        return (tree, null);
    }
}
