using System.Collections.Concurrent;
using System.Text.Json;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.Conformance.Tests.XPath;

/// <summary>A case of the W3C's QT3 suite with its environment, as the corpus's README describes it.</summary>
internal sealed class XPathCase(string setPath, JsonElement json)
{
    private static readonly ConcurrentDictionary<string, NodeTree> Documents = new();

    public string Id => json.GetProperty("id").GetString();

    public string Expression => json.GetProperty("expression").GetString();

    public JsonElement Expected => json.GetProperty("result");

    private string BaseUri => json.TryGetProperty("base_uri", out var uri) ? uri.GetString() : NodeTree.UriOf(setPath);

    public static IEnumerable<XPathCase> All() =>
        from path in Directory.GetFiles(Corpus.PathOf("xpath", "sets")).Order(StringComparer.Ordinal)
        from line in File.ReadLines(path)
        select new XPathCase(path, JsonElement.Parse(line));

    /// <summary>The case's value, or else its error.</summary>
    public (XdmValue Value, XmlDiagnostic Error) Run()
    {
        try
        {
            var variables = Members("variables").ToDictionary(
                variable => variable.Name,
                variable => variable.Value.TryGetProperty("document", out var path)
                    ? Load(path)
                    : Evaluate(variable.Value.GetProperty("select").GetString(), []));
            var focus = json.TryGetProperty("context", out var context) ? Load(context) : default;
            return (Evaluate(Expression, variables, focus), null);
        }
        catch (SchemaGenException e)
        {
            return (default, e.Diagnostics[0]);
        }
    }

    public XdmValue Evaluate(string expression, Dictionary<string, XdmValue> variables, XdmValue focus = default)
    {
        var syntax = XPathParser.Parse(expression, NamespaceOf, NamespaceOf("") ?? "");
        var scope = new CaseScope(variables) { BaseUri = BaseUri, Namespaces = NamespaceOf };
        var context = new CaseContext(this);
        if (focus.IsNode)
            context.Admit(focus.Tree);
        return context.Run(new XPathCompiler().Compile(syntax, scope), focus);
    }

    private static XdmValue Load(JsonElement path) =>
        XdmValue.Node(
            Documents.GetOrAdd(
                Corpus.PathOf("xpath", path.GetString()), full => NodeTree.Of(DomDocument.Load(full))), 0);

    private JsonProperty[] Members(string name) =>
        json.TryGetProperty(name, out var map) ? [.. map.EnumerateObject()] : [];

    private string NamespaceOf(string prefix) =>
        Members("namespaces").Where(binding => binding.Name == prefix).Select(binding => binding.Value.GetString())
            .FirstOrDefault()
        ?? prefix switch
        {
            "fn" => XPathSyntax.FunctionNamespace,
            "xs" => XmlNamespaces.Xsd,
            "xsi" => XmlNamespaces.Xsi,
            _ => null,
        };

    private sealed class CaseScope(Dictionary<string, XdmValue> variables) : StaticContext
    {
        public override Expr BindVariable(ExpandedName name) =>
            variables.TryGetValue(name.ToString(), out var value) ? new Constant(value) : null;
    }

    private sealed class CaseContext(XPathCase owner) : DynamicContext
    {
        public override NodeTree LoadDocument(string absoluteUri) => owner.Members("documents")
            .Where(document => Resources.UriReferences.Combine(owner.BaseUri ?? "", document.Name) == absoluteUri)
            .Select(document => Load(document.Value).Tree)
            .FirstOrDefault();
    }
}
