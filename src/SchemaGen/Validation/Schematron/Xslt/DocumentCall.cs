using SchemaGen.Diagnostics;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary><c>document()</c> (XSLT 2.0, 16.1) and <c>doc()</c>.</summary>
/// <param name="uris">Gives the references. One in a node is relative to that node, and a string to the rules.</param>
/// <param name="origin">Gives the node to which all are relative; null for none.</param>
/// <param name="baseUri">The file that has the call, relative to the schema's entry.</param>
internal sealed class DocumentCall(Expr uris, Expr? origin, string baseUri)
    : Expr(StaticType.Nodes, Needs.None, origin is null ? [uris] : [uris, origin])
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var run = (RuleRun)context;
        var given = origin?.Evaluate(run, focus) ?? default;
        var documents = new SequenceBuilder(run);
        foreach (var item in uris.Evaluate(run, focus))
        {
            string reference = run.Read(run.StringOf(item)).ToString();
            var from = given.IsEmpty ? item : given;
            var tree = from.IsNode && BaseOf(from, run, out string? nodeBase)
                ? run.Documents.Open(reference, nodeBase, out var refusal)
                : run.Documents.OpenFromRules(reference, baseUri, out refusal);
            documents.Add(XdmValue.Node(tree ?? throw XsltErrors.NoDocument(refusal!).ToException(), 0));
        }

        return documents.ToDocumentOrder();
    }

    // A tree that the rules carry or make has their base URI.
    private static bool BaseOf(XdmValue node, RuleRun run, out string? uri)
    {
        NodeTree tree = node.Tree;
        uri = tree.ToDomNode(node.NodeIndex)?.BaseUri is { Length: > 0 } own ? own : tree.DocumentUri;
        return uri is not null || tree == run.Instance.Tree;
    }
}
