using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// Compiles the expressions of one query, rule set or schema. They share its numbering of names and its cached
/// subexpressions. Safe to share, and a host may call it again from its own hooks.
/// </summary>
internal sealed class XPathCompiler
{
    // Trees remember it, so it must not keep the expressions alive.
    private readonly object _owner = new();
    private readonly Dictionary<ExpandedName, NameKey> _keys = [];
    private readonly Dictionary<SharingKey, Cached> _shared = [];
    private int _slots;

    public Expr Compile(XPathSyntax syntax, StaticContext context, LocalScope? locals = null) =>
        new ExpressionCompiler(this, context, locals ?? LocalScope.Empty).Compile(syntax);

    public SequenceType CompileType(XPathSyntax sequenceType, StaticContext context) =>
        new TypeCompiler(this, context).Compile(sequenceType);

    /// <summary>Gives a pattern's alternatives.</summary>
    public MatchPattern[] CompilePattern(XPathSyntax syntax, StaticContext context, LocalScope? locals = null) =>
        new PatternCompiler(new ExpressionCompiler(this, context, locals ?? LocalScope.Empty)).Compile(syntax);

    public NameKey KeyOf(ExpandedName name)
    {
        lock (_keys)
        {
            if (!_keys.TryGetValue(name, out var key))
                _keys.Add(name, key = new NameKey(_owner, _keys.Count, name));
            return key;
        }
    }

    /// <summary>For an expression that needs neither position nor host, and has no free local variable.</summary>
    public Cached Cache(Expr expr) => new(expr, Interlocked.Increment(ref _slots) - 1);

    /// <summary>
    /// The same, where the syntax alone gives the meaning, so that equal expressions can share their result.
    /// </summary>
    public Cached Share(Expr expr, XPathSyntax syntax, StaticContext context, int firstSlot)
    {
        var key = new SharingKey(syntax, firstSlot, context.BaseUri, context.IsXPath1, context.IsXsd11);
        lock (_shared)
        {
            if (!_shared.TryGetValue(key, out var cached))
                _shared.Add(key, cached = Cache(expr));
            return cached;
        }
    }

    private sealed record SharingKey(XPathSyntax Syntax, int FirstSlot, string? BaseUri, bool IsXPath1, bool IsXsd11);
}
