using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Compiling;

/// <summary>
/// Turns one syntax tree into expressions: it binds names, folds constants, and caches what does not vary.
/// </summary>
internal sealed class ExpressionCompiler
{
    private const int LevelsPerGuard = 16;

    private readonly XPathCompiler _compiler;
    private readonly StaticContext _context;
    private readonly ConstantFolder _folder = new();
    private readonly Func<XPathSyntax, Expr> _compile;
    private LocalScope _locals;
    private int _level;
    private int _loops;

    // Counts the names whose meaning came from the host. Where it does not move, the syntax alone gives the meaning.
    private int _hostBindings;

    public ExpressionCompiler(XPathCompiler compiler, StaticContext context, LocalScope locals)
    {
        (_compiler, _context, _locals, _compile) = (compiler, context, locals, Compile);
        Types = new TypeCompiler(compiler, context);
        Paths = new PathCompiler(this);
    }

    public TypeCompiler Types { get; }

    public PathCompiler Paths { get; }

    public Expr Compile(XPathSyntax syntax)
    {
        bool needsGuard = ++_level % LevelsPerGuard == 0;
        if (needsGuard)
            StackRoom.Ensure();
        int bindings = _hostBindings + Types.HostTypes;
        int loops = _loops;
        var expr = FromHost(_context.Intercept(syntax, _compile)) ?? Build(Rewrites.Apply(syntax, _context.IsXPath1));
        _level--;

        if (IsWorthCaching(syntax, expr))
        {
            // The variables of a loop take the slots above the scope, which may be in use where the scope is deeper.
            int firstSlot = loops == _loops ? 0 : _locals.Slot + 1;
            bool isShareable = bindings == _hostBindings + Types.HostTypes;
            expr = isShareable ? _compiler.Share(expr, syntax, _context, firstSlot) : _compiler.Cache(expr);
        }

        return needsGuard && expr is not Constant ? new StackGuard(expr) : expr;
    }

    public Expr[] CompileAll(ReadOnlySpan<XPathSyntax> operands)
    {
        var compiled = new Expr[operands.Length];
        for (int i = 0; i < compiled.Length; i++)
            compiled[i] = Compile(operands[i]);
        return compiled;
    }

    /// <summary>
    /// Keeps an expression's last result, for as long as its focus stays, if nothing else can change it.
    /// </summary>
    public Expr CacheByFocus(Expr expr) => CanCache(expr) ? _compiler.Cache(expr) : expr;

    public static bool CanCache(Expr expr) =>
        expr is { FreeSlots: 0, NeedsPosition: false } && (expr.Needs & Needs.Host) == 0;

    private static bool IsWorthCaching(XPathSyntax syntax, Expr expr)
    {
        if (expr is Constant or Cached || syntax.Children.Length == 0 || !CanCache(expr)
            || (expr.Needs & Needs.Item) != 0)
        {
            return false;
        }

        if ((expr.Needs & Needs.Parent) == 0)
            return expr is not (Truth or Junction or Conditional);

        // The parent changes often, so only what may loop over its children pays for the entry.
        return syntax.Kind switch
        {
            XPathSyntaxKind.Path =>
                Array.Exists(syntax.Children, part => part is not { Kind: XPathSyntaxKind.Step, Children: [_] }),
            XPathSyntaxKind.For or XPathSyntaxKind.Some or XPathSyntaxKind.Every or XPathSyntaxKind.Filter => true,
            XPathSyntaxKind.Call => syntax.Text is "sum" or "count" or "min" or "max" or "avg" or "distinct-values",
            _ => false,
        };
    }

    private static Constant Literal(XPathSyntax syntax)
    {
        var text = XdmValue.String(syntax.Text!);
        return new Constant(syntax.Kind switch
        {
            XPathSyntaxKind.IntegerLiteral => Casts.Cast(text, ValueKind.Integer),
            XPathSyntaxKind.DecimalLiteral => Casts.Cast(text, ValueKind.Decimal),
            XPathSyntaxKind.DoubleLiteral => Casts.Cast(text, ValueKind.Double),
            _ => text,
        });
    }

    private Expr? FromHost(Expr? expr)
    {
        _hostBindings += expr is null ? 0 : 1;
        return expr;
    }

    private Expr Build(XPathSyntax syntax) => syntax.Kind switch
    {
        <= XPathSyntaxKind.DoubleLiteral => Literal(syntax),
        XPathSyntaxKind.Variable => _locals.Find(syntax.Name) ?? FromHost(_context.BindVariable(syntax.Name))
            ?? throw XPathErrors.UnboundVariable(syntax.Name.ToString()).ToException(),
        XPathSyntaxKind.ContextItem => new ContextItem(StaticType.Item),
        XPathSyntaxKind.Root => new RootExpr(),
        XPathSyntaxKind.Call => BuildCodeList(syntax) ?? BuildCall(syntax),
        XPathSyntaxKind.For or XPathSyntaxKind.Some or XPathSyntaxKind.Every => BuildLoop(syntax),
        >= XPathSyntaxKind.InstanceOf and <= XPathSyntaxKind.Cast => BuildTypeOperator(syntax),
        XPathSyntaxKind.Path => Paths.Compile(syntax.Children),
        XPathSyntaxKind.Step => Paths.Compile([syntax]),
        XPathSyntaxKind.Filter => new FilterExpr(Compile(syntax.Children[0]), CompileAll(syntax.Children.AsSpan(1))),
        _ => BuildOperator(syntax),
    };

    private Expr BuildLoop(XPathSyntax syntax)
    {
        var range = Compile(syntax.Children[0]);
        _loops++;
        var outer = _locals;
        var inner = _locals = outer.With(syntax.Name, range.Type.One);
        var body = Compile(syntax.Children[1]);
        _locals = outer;
        return syntax.Kind == XPathSyntaxKind.For
            ? new ForLoop(inner.Slot, range, body)
            : new Quantifier(inner.Slot, range, body, decider: syntax.Kind == XPathSyntaxKind.Some);
    }

    private Expr BuildOperator(XPathSyntax syntax)
    {
        var operands = CompileAll(syntax.Children);
        var comparator = (Comparator)syntax.Number;
        Expr expr = syntax.Kind switch
        {
            XPathSyntaxKind.Sequence => new Concatenation(operands),
            XPathSyntaxKind.If => new Conditional(operands[0], operands[1], operands[2]),
            XPathSyntaxKind.Or or XPathSyntaxKind.And =>
                new Junction(operands, decider: syntax.Kind == XPathSyntaxKind.Or),
            XPathSyntaxKind.Union => new Union(Array.ConvertAll(operands, Nodes)),
            XPathSyntaxKind.Intersect or XPathSyntaxKind.Except =>
                new Intersection(
                    Nodes(operands[0]), Nodes(operands[1]), keepsShared: syntax.Kind == XPathSyntaxKind.Intersect),
            XPathSyntaxKind.Range => new RangeExpr(Bound(operands[0]), Bound(operands[1])),
            XPathSyntaxKind.GeneralComparison =>
                new GeneralComparison(operands[0], comparator, operands[1], _context.IsXPath1),
            XPathSyntaxKind.ValueComparison => new ValueComparison(operands[0], comparator, operands[1]),
            XPathSyntaxKind.NodeComparison => new NodeComparison(Node(operands[0]), comparator, Node(operands[1])),
            XPathSyntaxKind.Arithmetic =>
                new BinaryArithmetic(operands[0], (ArithmeticOperator)syntax.Number, operands[1], _context.IsXPath1),
            _ => new UnaryArithmetic(operands[0], negates: syntax.Number == 1, _context.IsXPath1),
        };
        return _folder.Fold(expr, operands);

        static Expr Nodes(Expr operand) =>
            Conversion.Of(operand, Parameters.AnyNodes, "An operand of 'union', 'intersect' or 'except'");

        static Expr Node(Expr operand) =>
            Conversion.Of(operand, Parameters.OptionalNode, "An operand of a node comparison");
    }

    private Expr Bound(Expr operand) =>
        Conversion.Of(operand, Parameters.Optional(ValueKind.Integer), "An operand of 'to'", _context.IsXPath1);

    private Expr BuildTypeOperator(XPathSyntax syntax)
    {
        var operand = Compile(syntax.Children[0]);
        var type = syntax.Children[1];
        if (syntax.Kind is XPathSyntaxKind.InstanceOf or XPathSyntaxKind.Treat)
        {
            return syntax.Kind == XPathSyntaxKind.Treat
                ? new Treat(operand, Types.Compile(type))
                : new InstanceOf(operand, Types.Compile(type));
        }

        var cast =
            BuildCast(
                syntax.Children[0], operand, Types.CompileTarget(
                    type.Children[0]), type.Number == (int)Cardinality.Optional);
        return _folder.Fold(syntax.Kind == XPathSyntaxKind.Cast ? cast : new Castable(cast), [operand]);
    }

    private Cast BuildCast(XPathSyntax source, Expr operand, AtomicType target, bool allowsEmpty)
    {
        bool needsPrefixes = target.Kind >= ValueKind.QName && source.Kind == XPathSyntaxKind.StringLiteral;
        _hostBindings += needsPrefixes ? 1 : 0;
        return new Cast(operand, target, allowsEmpty, needsPrefixes ? _context : null);
    }

    private CodeListLookup? BuildCodeList(XPathSyntax call)
    {
        if (!call.IsCall("contains", 2) || !call.Children[1].IsCall("concat", 3))
            return null;
        var parts = call.Children[1].Children;
        if (parts[0] is not { Kind: XPathSyntaxKind.StringLiteral, Text: [< '\x80' and var separator] }
            || !parts[0].Equals(parts[2]))
        {
            return null;
        }

        if (call.Children[0] is not { Kind: XPathSyntaxKind.StringLiteral, Text: { } list })
            return null;

        var type = _context.IsXPath1 ? Parameters.OptionalString : Parameters.OptionalAtomic;
        var code = Conversion.Of(Compile(parts[1]), type, "Argument 2 of concat()", _context.IsXPath1);
        return new CodeListLookup(Encoding.UTF8.GetBytes(list), (byte)separator, code);
    }

    private Expr BuildCall(XPathSyntax call)
    {
        var arguments = CompileAll(call.Children);
        if (FromHost(_context.BindFunction(call, arguments)) is { } hosted)
            return hosted;

        if (call.Uri == XPathSyntax.FunctionNamespace)
        {
            var site = new CallSite(call.Text!, arguments, _context.BaseUri, _context.IsXPath1);
            if (site.Bind() is { } standard)
                return site.CanFold ? _folder.Fold(standard, arguments) : standard;
        }
        else if (arguments.Length == 1 && !TypeCompiler.IsAbstract(call.Name)
            && Types.FindAtomic(call.Name) is { } type)
        {
            return _folder.Fold(BuildCast(call.Children[0], arguments[0], type, allowsEmpty: true), arguments);
        }

        string name = call.Uri == XPathSyntax.FunctionNamespace ? call.Text! : call.Name.ToString();
        throw XPathErrors.UnknownFunction(name, arguments.Length).ToException();
    }
}
