using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>A type of items and how many there may be (XPath 2.0, 2.5.3).</summary>
/// <param name="itemName">The item type as a message spells it.</param>
/// <param name="items">The kinds that an item may have.</param>
/// <param name="cardinality">How many.</param>
/// <param name="atomic">The type of atomic items, unless all of their kinds do.</param>
/// <param name="nodes">The test of nodes, unless all do.</param>
internal sealed class SequenceType(
    string itemName, StaticType items, Cardinality cardinality, AtomicType? atomic = null, NodeTest? nodes = null)
{
    public StaticType Type { get; } = cardinality switch
    {
        Cardinality.One => items,
        Cardinality.Optional => items.Optional,
        Cardinality.Any => items.Repeated,
        Cardinality.OneOrMore => items | StaticType.Of(ValueKind.Many),
        _ => StaticType.Empty,
    };

    public Cardinality Cardinality => cardinality;

    public AtomicType? Atomic => atomic;

    /// <summary>True when <see cref="Type"/> says all that there is to check.</summary>
    public bool IsPlain => atomic?.Derived is null && nodes is null;

    public bool IsAtomic => !items.Allows(ValueKind.Node) && cardinality != Cardinality.Empty;

    public static SequenceType Of(AtomicType type, Cardinality cardinality)
    {
        var items = type.Kind switch
        {
            ValueKind.Decimal => StaticType.Between(ValueKind.Integer, ValueKind.Decimal),
            ValueKind.Duration => StaticType.Between(ValueKind.Duration, ValueKind.DayTimeDuration),
            _ => StaticType.Of(type.Kind),
        };
        return new SequenceType(type.Name, items, cardinality, type);
    }

    public bool Matches(XdmValue value)
    {
        if (!Type.Allows(value.Kind))
            return false;
        if (value.WholeList is IntegerRange)
            return Matches(value[0]);
        foreach (var item in value)
        {
            bool fits = items.Allows(item.Kind)
                && (item.IsNode ? nodes?.Matches(item.Tree, item.NodeIndex) : atomic?.Includes(item)) != false;
            if (!fits)
                return false;
        }

        return true;
    }

    /// <summary>
    /// Applies the function conversion rules (3.1.5). <paramref name="what"/> starts the message of a mismatch.
    /// </summary>
    public XdmValue Convert(XdmValue value, DynamicContext context, string what)
    {
        var converted = value;
        if (IsAtomic)
        {
            converted = context.Atomize(value);
            converted = converted.IsMany ? PromoteAll(converted, context) : Promote(context.Read(converted));
        }

        context.Spend(converted.Count);
        return Matches(converted) ? converted : throw Mismatch(what, converted);
    }

    public SchemaGenException Mismatch(string what, XdmValue value, string code = "XPTY0004") =>
        XPathErrors.Mismatch(what, ToString(), AtomicType.Describe(value), code).ToException();

    public override string ToString() => cardinality switch
    {
        Cardinality.One => itemName,
        Cardinality.Optional => itemName + "?",
        Cardinality.Any => itemName + "*",
        Cardinality.OneOrMore => itemName + "+",
        _ => "empty-sequence()",
    };

    private XdmValue PromoteAll(XdmValue values, DynamicContext context)
    {
        if (!Type.MayBeMany || items == StaticType.Atomic)
            return values;
        var promoted = new SequenceBuilder(context, values.Count);
        foreach (var item in values)
            promoted.Add(Promote(context.Read(item)));
        return promoted.ToValue();
    }

    private XdmValue Promote(XdmValue item)
    {
        var kind = item.Kind;
        if (items.Allows(kind))
            return item;
        if (kind == ValueKind.Untyped)
            return atomic is null ? Casts.ToDouble(item) : Casts.Cast(item, atomic);
        bool isPromoted = atomic is { Derived: null } && (kind, atomic.Kind)
            is (ValueKind.AnyUri, ValueKind.String)
            or ( >= ValueKind.Integer and <= ValueKind.Float, ValueKind.Float or ValueKind.Double);
        return isPromoted ? Casts.Cast(item, atomic!) : item;
    }
}
