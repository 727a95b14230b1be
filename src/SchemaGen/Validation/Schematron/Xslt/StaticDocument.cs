using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>
/// A code list or other data that a schema carries. It is read when first needed, and all documents share it and its
/// indexes.
/// </summary>
internal sealed class StaticDocument(string markup)
{
    // The markup has passed the limits under which its schema was loaded.
    private static readonly ReadOptions Unlimited = new()
    {
        Limits = new ReadLimits { MaxDepth = int.MaxValue, MaxAttributes = int.MaxValue, MaxNameLength = int.MaxValue },
    };

    private readonly Dictionary<XsltKey, KeyIndex> _indexes = [];
    private NodeTree? _tree;

    public NodeTree Tree => _tree ?? LazyInitializer.EnsureInitialized(ref _tree, Read)!;

    /// <summary>For a key whose values depend on this document alone.</summary>
    public KeyIndex IndexOf(XsltKey key, RuleRun run)
    {
        lock (_indexes)
        {
            if (!_indexes.TryGetValue(key, out var index))
                _indexes.Add(key, index = key.Build(run, Tree));
            return index;
        }
    }

    private NodeTree Read()
    {
        var wrapped = NodeTree.Of(DomDocument.Parse(markup, Unlimited));
        int wrapper = wrapped.FirstElementOf(0);
        var builder = new NodeTreeBuilder(capacity: wrapped.Count);
        builder.StartDocument();
        for (int child = wrapped.FirstChildOf(wrapper); child < wrapped.EndOf(wrapper); child = wrapped.EndOf(child))
            builder.Copy(wrapped, child);
        builder.End();
        return builder.Finish();
    }
}

internal sealed class StaticTreeExpr(StaticDocument document) : Expr(StaticType.Node, Needs.None)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        XdmValue.Node(((RuleRun)context).Documents.Open(document), 0);
}
