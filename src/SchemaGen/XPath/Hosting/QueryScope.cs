using SchemaGen.Text;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Hosting;

/// <summary>
/// The static context of an <see cref="XPathQuery"/>, in which every free variable is one that the caller will give.
/// </summary>
internal sealed class QueryScope : StaticContext
{
    private readonly Dictionary<string, int> _indexes = [];

    /// <summary>The names of the free variables, in the order of <see cref="QueryRun.Variables"/>.</summary>
    public List<string> Variables { get; } = [];

    public static QueryScope Of(XPathOptions options)
    {
        var namespaces = new Dictionary<string, string>
        {
            ["xs"] = XmlNamespaces.Xsd,
            ["xsi"] = XmlNamespaces.Xsi,
            ["fn"] = XPathSyntax.FunctionNamespace,
        };
        foreach (var (prefix, uri) in options.Namespaces ?? Enumerable.Empty<KeyValuePair<string, string>>())
            namespaces[prefix] = uri;
        return new QueryScope
        {
            Namespaces = prefix => namespaces.TryGetValue(prefix, out string? uri) ? uri : null,
            BaseUri = options.Read.BaseUri is { } location ? NodeTree.UriOf(location) : null,
            IsXPath1 = options.XPath1Compatibility,
        };
    }

    public override Expr BindVariable(ExpandedName name)
    {
        string key = name.ToString();
        if (_indexes.TryAdd(key, Variables.Count))
            Variables.Add(key);
        return new GivenVariable(_indexes[key]);
    }

    private sealed class GivenVariable(int index) : Expr(StaticType.Any, Needs.None)
    {
        public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
            ((QueryRun)context).Variables[index];
    }
}
