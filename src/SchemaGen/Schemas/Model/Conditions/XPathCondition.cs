using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>A condition that the XPath engine runs.</summary>
internal sealed class XPathCondition(ConditionSource source, XPathConditions set, XPathProgram? program = null)
    : Condition(source)
{
    // A facet is tested outside any run, on any thread. Each borrows this, or makes its own.
    private DynamicContext? _spare;

    public XPathProgram Program => program ??= XPathProgram.Compile(Source, Source.Prefixes.LookupNamespace, set);

    public override ConditionNeeds Needs => Program.Needs;

    public override bool HasSameTestAs(Condition other) =>
        Program.Syntax.Equals(((XPathCondition)other).Program.Syntax);

    public override IConditionTree NewTree() => new XPathConditionTree(set.Limits);

    public override bool Holds(Datatype type, ReadOnlySpan<byte> value, IPrefixResolver prefixes, out Fault? error)
    {
        var context = Interlocked.Exchange(ref _spare, null) ?? new DynamicContext(set.Limits);
        try
        {
            error = null;
            context.SetVariable(XPathProgram.ValueSlot, SimpleValues.Of(type, value, prefixes));
            return context.Holds(Program.Expr, XdmValue.Empty);
        }
        catch (SchemaGenException failure)
        {
            error = XPathErrors.FaultOf(failure);
            return false;
        }
        finally
        {
            context.Reset();
            _spare = context;
        }
    }
}
