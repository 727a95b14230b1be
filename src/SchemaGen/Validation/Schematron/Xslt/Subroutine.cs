using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>
/// The compiled body of a subroutine, with the default of each parameter. Parameters take the first slots.
/// </summary>
internal sealed record SubroutineCode(Expr Body, Expr[] Defaults);

/// <summary>
/// An <c>xsl:function</c> or a named template. Its body is compiled when it is first called, which also allows
/// recursion.
/// </summary>
internal sealed class Subroutine
{
    private readonly XsltInstruction _source;
    private readonly RuleCompiler _compiler;
    private readonly SequenceType?[] _types;
    private SubroutineCode? _code;

    public Subroutine(XsltInstruction source, RuleCompiler compiler)
    {
        _source = source;
        _compiler = compiler;
        Parameters = Array.FindAll(source.Body, part => part.Kind == XsltKind.Parameter);
        _types = Array.ConvertAll(Parameters, compiler.CompileType);
        Result = compiler.CompileType(source);
    }

    public XsltInstruction[] Parameters { get; }

    public SequenceType? Result { get; }

    public SubroutineCode Code => _code ??= Compile();

    /// <summary>An argument, converted to its parameter's type.</summary>
    public Expr Argument(int index, Expr argument) => _types[index] is { } type
        ? Conversion.Of(
            argument, type, $"The parameter ${Parameters[index].Text} of {_source.Text}", _compiler.IsXPath1)
        : argument;

    /// <param name="run">The state.</param>
    /// <param name="arguments">Null for one that takes its default.</param>
    /// <param name="caller">The focus of the arguments.</param>
    /// <param name="callee">The focus of the body.</param>
    public XdmValue Call(RuleRun run, Expr?[] arguments, XdmValue caller, XsltFocus callee)
    {
        var code = Code;
        long mark = run.MemoryMark;
        var values = new XdmValue[arguments.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = arguments[i]?.Evaluate(run, caller) ?? default;

        int frame = run.Locals.Enter();
        for (int i = 0; i < values.Length; i++)
        {
            if (arguments[i] is null)
                run.Locals.Declare(i, code.Defaults[i], caller);
            else
                run.Locals.Set(i, values[i]);
        }

        var result = run.EvaluateApart(code.Body, callee);
        run.Locals.Leave(frame);
        run.Release(mark, result);
        return result;
    }

    private SubroutineCode Compile()
    {
        lock (_compiler.Gate)
        {
            var scope = new VariableScope();
            int[] slots = Array.ConvertAll(Parameters, _ => scope.NewSlot());
            var defaults = new Expr[Parameters.Length];
            for (int i = 0; i < defaults.Length; i++)
            {
                defaults[i] = _compiler.Instructions.ValueOf(Parameters[i], scope);
                scope = scope.With(
                    Parameters[i].Name, new LocalReference(slots[i], _types[i]?.Type ?? StaticType.Any, Needs.Host));
            }

            var body = Array.FindAll(_source.Body, part => part.Kind != XsltKind.Parameter);
            return new SubroutineCode(
                _compiler.Instructions.ValueOf(body, Result, scope, $"The result of {_source.Text}"), defaults);
        }
    }
}

/// <summary>A call of an <c>xsl:function</c>, whose body has no focus.</summary>
internal sealed class FunctionCall(Subroutine function, Expr[] arguments)
    : Expr(function.Result?.Type ?? StaticType.Any, Needs.None, arguments)
{
    private readonly Expr?[] _arguments = [.. arguments.Select((argument, i) => function.Argument(i, argument))];

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        function.Call((RuleRun)context, _arguments, focus, new XsltFocus(default, 1, 1));
}

/// <summary><c>xsl:call-template</c>, which keeps the focus.</summary>
internal sealed class TemplateCall(Subroutine template, Expr?[] arguments) : Instruction
{
    private readonly Expr?[] _arguments =
        [.. arguments.Select((argument, i) => argument is null ? null : template.Argument(i, argument))];
    private readonly long _weight = arguments.Sum(argument => argument?.Weight ?? 1L);

    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        run.Spend(_weight);
        sink.Add(template.Call(run, _arguments, focus, run.Focus));
    }
}
