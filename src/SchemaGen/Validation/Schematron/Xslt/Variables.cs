using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>Declares a local variable.</summary>
internal sealed class VariableBinding(int slot, Expr value) : Instruction
{
    public void Declare(RuleRun run, XdmValue focus) => run.Locals.Declare(slot, value, focus);

    public override void Run(RuleRun run, XdmValue focus, ContentSink sink) => Declare(run, focus);
}

internal sealed class LocalReference(int slot, StaticType type, Needs needs) : Expr(type, needs)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => ((RuleRun)context).Locals.Get(slot);
}

/// <summary>What a run knows of a global variable.</summary>
internal struct GlobalValue
{
    public XdmValue Value;
    public bool IsKnown;

    /// <summary>Why it has no value. While it is being evaluated, that is its circularity.</summary>
    public Fault? Fault;
}

/// <summary>A variable of the schema, a phase or a pattern.</summary>
internal sealed class GlobalVariable(XsltInstruction source, int number, RuleCompiler compiler)
{
    private Expr? _reference;
    private bool _isCompiling;

    /// <summary>What stands for it in an expression. The compiler's gate must be held.</summary>
    public Expr Reference => _reference ??= Compile();

    private Expr Compile()
    {
        if (_isCompiling)
            throw SchematronErrors.Circular("variable", source.Text!).ToException();
        _isCompiling = true;
        try
        {
            var value = compiler.Apart(() => compiler.Instructions.ValueOf(source, new VariableScope()));
            return RuleCompiler.CanInline(value)
                ? value
                : new GlobalReference(number, value, XsltErrors.Circular(source.Text!));
        }
        finally
        {
            _isCompiling = false;
        }
    }

    /// <summary>Evaluates it once for each document, when it is first read.</summary>
    private sealed class GlobalReference(int number, Expr value, Fault circular) : Expr(value.Type, Needs.None)
    {
        public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
        {
            var run = (RuleRun)context;
            return run.Globals[number].IsKnown ? run.Globals[number].Value : Compute(run);
        }

        private XdmValue Compute(RuleRun run)
        {
            ref var global = ref run.Globals[number];
            if (global.Fault is { } fault)
                throw fault.ToException();

            global.Fault = circular;
            long mark = run.MemoryMark;
            int caller = run.Locals.Enter();
            try
            {
                global.Value = run.WithLastingTrees(() => run.EvaluateApart(value, new XsltFocus(run.Instance, 1, 1)));
            }
            catch (SchemaGenException failure) when (Remember(run, failure))
            {
                throw;
            }

            run.Locals.Leave(caller);
            run.Release(mark, global.Value);
            run.Keep(mark);
            global.IsKnown = true;
            return global.Value;
        }

        // A filter, since catching and throwing again at each level of a long chain would take stack.
        private bool Remember(RuleRun run, SchemaGenException failure)
        {
            run.Globals[number].Fault = XPathErrors.FaultOf(failure);
            return false;
        }
    }
}
