using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath.Compiling;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Compiling;

/// <summary>
/// Compiles the expressions of one schema, and tells XPath what their names mean. Whoever calls it holds
/// <see cref="Gate"/>.
/// </summary>
internal sealed class RuleCompiler : StaticContext
{
    private const int LargestInlined = 1 << 16;

    private static readonly Constant Placeholder = new(XdmValue.Empty);

    private readonly XPathCompiler _xpath = new();
    private LoadLog? _log;
    private VariableScope _scope = new();
    private VariableScope? _later;
    private XmlLocation _place;

    /// <param name="schema">The rules.</param>
    /// <param name="log">Takes static errors while the schema loads; null for a schema that is known to have
    /// none.</param>
    public RuleCompiler(SchematronSchema schema, LoadLog? log)
    {
        Schema = schema;
        _log = log;
        IsXPath1 = schema.IsXPath1;
        Namespaces = prefix => Array.Find(schema.Namespaces, declaration => declaration.Prefix == prefix)?.Uri;
        Instructions = new InstructionCompiler(this);
        Declarations = new RuleDeclarations(this);
    }

    public object Gate { get; } = new();

    public SchematronSchema Schema { get; }

    public InstructionCompiler Instructions { get; }

    public RuleDeclarations Declarations { get; }

    /// <summary>
    /// Counts the references to what may differ between documents: variables, functions, keys and files.
    /// </summary>
    public int StatefulBindings { get; set; }

    public void EndLoad() => _log = null;

    /// <summary>
    /// Lets the expressions of a rule use the variables that follow them, where nothing else has the name.
    /// </summary>
    public T WithLaterVariables<T>(VariableScope later, Func<T> compile)
    {
        _later = later;
        try
        {
            return compile();
        }
        finally
        {
            _later = null;
        }
    }

    /// <summary>Compiles a declaration that an expression refers to, apart from that expression's variables.</summary>
    public T Apart<T>(Func<T> compile)
    {
        var later = _later;
        StackRoom.Ensure();
        _later = null;
        try
        {
            return compile();
        }
        finally
        {
            _later = later;
        }
    }

    public Expr Compile(RuleQuery query, VariableScope scope) => Compile(query.Syntax, scope, query.Location);

    public Expr Compile(XPathSyntax syntax, VariableScope scope, XmlLocation place) =>
        Guard(scope, place, () => _xpath.Compile(syntax, this)) ?? Placeholder;

    public MatchPattern[] CompilePattern(XPathSyntax syntax, XmlLocation place) =>
        Guard(new VariableScope(), place, () => _xpath.CompilePattern(syntax, this)) ?? [];

    public SequenceType? CompileType(XsltInstruction declaration) => declaration.Type is { } type
        ? Guard(_scope, declaration.Location, () => _xpath.CompileType(type, this))
        : null;

    /// <summary>A static error that is not XPath's own.</summary>
    public void Report(XmlLocation place, Fault fault) => _log?.Error(place, fault);

    /// <summary>Whether references to a variable can be its value, which lets XPath make sets of code lists.</summary>
    public static bool CanInline(Expr value) => value is Constant constant && SizeOf(constant.Value) <= LargestInlined;

    public override Expr? BindVariable(ExpandedName name)
    {
        var reference = _scope.Find(name) ?? Declarations.FindVariable(name) ?? _later?.Find(name);
        long size = reference is Constant constant ? SizeOf(constant.Value) : 0;
        StatefulBindings += reference is Constant ? 0 : 1;
        _log?.Spend((_scope.Count / 4) + size, _place);
        return reference;
    }

    public override Expr? BindFunction(XPathSyntax call, Expr[] arguments)
    {
        if (Declarations.FindFunction(call.Name, arguments.Length) is not { } function)
            return XsltFunctions.Bind(call, arguments, this, _scope);
        StatefulBindings++;
        return new FunctionCall(function, arguments);
    }

    private static long SizeOf(XdmValue value)
    {
        long size = value.Count;
        if (size > LargestInlined)
            return size;
        foreach (var item in value)
            size += item.IsText ? item.Text.Length : item.HeadSize;
        return size;
    }

    private T? Guard<T>(VariableScope scope, XmlLocation place, Func<T> compile)
        where T : class
    {
        var outer = (_scope, _place);
        _scope = scope;
        _place = place;
        try
        {
            _log?.Spend(LoadLog.StepsPerEntry, place);
            return compile();
        }

        // What has a place already is a limit of the whole load.
        catch (SchemaGenException failure) when (_log is not null && failure.Diagnostics[0].Location == default)
        {
            _log.Error(place, XPathErrors.FaultOf(failure));
            return null;
        }
        finally
        {
            (_scope, _place) = outer;
        }
    }
}
