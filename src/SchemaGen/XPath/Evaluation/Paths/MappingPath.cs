using SchemaGen.Diagnostics;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>
/// A slash before something other than an axis step, as in <c>line/xs:decimal(@price)</c> (XPath 2.0, 3.2).
/// </summary>
internal sealed class MappingPath : Expr
{
    private readonly Expr _origins;
    private readonly Expr _step;

    public MappingPath(Expr origins, Expr step)
        : base(origins.Type.MayBeMany ? step.Type.Repeated : step.Type.Optional, Needs.None, origins)
    {
        _origins = origins;
        _step = step;
        AddInner(step);
    }

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var origins = _origins.Evaluate(context, focus);
        if (origins.IsEmpty)
            return origins;
        if (!origins.IsNode || _step.NeedsPosition)
            return Map(context, origins);
        var value = _step.Evaluate(context, origins);
        return value.IsMany ? Finish(context, value) : value;
    }

    public override bool Test(DynamicContext context, XdmValue focus)
    {
        if (!_step.Type.IsNodes || _step.NeedsPosition)
            return base.Test(context, focus);
        foreach (var origin in _origins.Evaluate(context, focus))
        {
            context.Spend(_step.Weight);
            if (_step.Test(context, origin.IsNode ? origin : throw PathExpr.NoNodeBeforeSlash(origin)))
                return true;
        }

        return false;
    }

    private XdmValue Map(DynamicContext context, XdmValue origins)
    {
        var outer = (context.Position, context.Size);
        var results = new SequenceBuilder(context);
        int position = 0;
        foreach (var origin in origins)
        {
            if (!origin.IsNode)
                throw PathExpr.NoNodeBeforeSlash(origin);
            context.Spend(_step.Weight);
            context.Position = ++position;
            context.Size = origins.Count;
            long mark = context.MemoryMark;
            var value = _step.Evaluate(context, origin);
            context.Release(mark, value);
            results.Add(value);
        }

        (context.Position, context.Size) = outer;
        return Finish(context, results.ToValue());
    }

    private XdmValue Finish(DynamicContext context, XdmValue items)
    {
        bool areNodes = _step.Type.IsNodes || (_step.Type.Allows(ValueKind.Node) && AreNodes(context, items));
        return areNodes ? SequenceBuilder.InDocumentOrder(context, items) : items;
    }

    private static bool AreNodes(DynamicContext context, XdmValue items)
    {
        context.Spend(items.Count);
        bool areNodes = items[0].IsNode;
        foreach (var item in items)
        {
            if (item.IsNode != areNodes)
                throw XPathErrors.MixedPath().ToException();
        }

        return areNodes;
    }
}
