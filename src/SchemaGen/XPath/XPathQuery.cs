using System.Diagnostics.CodeAnalysis;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Hosting;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath;

/// <summary>
/// A compiled XPath 2.0 expression. It is immutable and safe to share between threads. A fault is a
/// <see cref="SchemaGenException"/> whose diagnostic has the W3C's error code, such as <c>XPTY0004</c>, as its rule.
/// </summary>
public sealed class XPathQuery
{
    private readonly string _text;
    private readonly XPathOptions _options;
    private readonly QueryScope _scope;
    private readonly Expr _expr;

    private XPathQuery(string text, XPathOptions options)
    {
        _text = text;
        _options = options;
        _scope = QueryScope.Of(options);
        var syntax =
            XPathParser.Parse(text, _scope.Namespaces, _scope.LookupNamespace("")!, options.Limits, _scope.IsXPath1);
        _expr = new XPathCompiler().Compile(syntax, _scope);
    }

    /// <summary>
    /// Compiles an expression. Its variables need no declaration; they get their values from <see cref="Evaluate"/>.
    /// </summary>
    /// <exception cref="SchemaGenException">The syntax is wrong, or a prefix, function or type is unknown.</exception>
    public static XPathQuery Parse(string expression, XPathOptions? options = null) =>
        new(expression ?? throw new ArgumentNullException(nameof(expression)), options ?? new XPathOptions());

    /// <summary>As <see cref="Parse"/>, but gives false and the diagnostic where that throws.</summary>
    public static bool TryParse(
        string expression,
        [NotNullWhen(true)] out XPathQuery? query,
        out IReadOnlyList<XmlDiagnostic> diagnostics,
        XPathOptions? options = null)
    {
        try
        {
            query = Parse(expression, options);
            diagnostics = [];
        }
        catch (SchemaGenException e)
        {
            query = null;
            diagnostics = e.Diagnostics;
        }

        return query is not null;
    }

    /// <summary>Gives the items of the expression's value.</summary>
    /// <param name="context">The context node; null for an expression that needs none.</param>
    /// <param name="variables">
    /// The values of the variables, by name without the dollar sign, or as <c>{namespace}name</c>. A value is a string,
    /// a boolean, a number, a date, a duration, a node, an <see cref="XPathItem"/>, a collection of these, or null for
    /// the empty sequence.
    /// </param>
    /// <exception cref="SchemaGenException">The evaluation fails or passes a limit, or a variable has no
    /// value.</exception>
    /// <exception cref="ArgumentException">A value has another type, or a node is one that XPath does not see, such as
    /// a DOCTYPE.</exception>
    public IReadOnlyList<XPathItem> Evaluate(DomNode? context, IReadOnlyDictionary<string, object?>? variables = null)
    {
        var run = new QueryRun(_options);
        var focus = run.Import(context, nameof(context));
        foreach (string name in _scope.Variables)
        {
            run.Variables.Add(variables is not null && variables.TryGetValue(name, out object? value)
                ? run.Import(value, nameof(variables))
                : throw XPathErrors.UnboundVariable(name).ToException());
        }

        return run.Export(run.Run(_expr, focus));
    }

    /// <summary>The expression as it was given.</summary>
    public override string ToString() => _text;
}
