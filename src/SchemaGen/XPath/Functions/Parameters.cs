using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Functions;

/// <summary>The types of the parameters of the standard functions and operators.</summary>
internal static class Parameters
{
    public static readonly SequenceType AnyItems = new("item()", StaticType.Item, Cardinality.Any);
    public static readonly SequenceType OptionalItem = new("item()", StaticType.Item, Cardinality.Optional);
    public static readonly SequenceType AnyNodes = new("node()", StaticType.Node, Cardinality.Any);
    public static readonly SequenceType OptionalNode = new("node()", StaticType.Node, Cardinality.Optional);
    public static readonly SequenceType OneNode = new("node()", StaticType.Node, Cardinality.One);
    public static readonly SequenceType AnyAtomics = new("xs:anyAtomicType", StaticType.Atomic, Cardinality.Any);
    public static readonly SequenceType OptionalAtomic =
        new("xs:anyAtomicType", StaticType.Atomic, Cardinality.Optional);
    public static readonly SequenceType OneAtomic = new("xs:anyAtomicType", StaticType.Atomic, Cardinality.One);
    public static readonly SequenceType OptionalNumber = new("a number", StaticType.Number, Cardinality.Optional);
    public static readonly SequenceType OptionalString = Optional(ValueKind.String);
    public static readonly SequenceType OneString = One(ValueKind.String);

    public static SequenceType OneElement =>
        new("element()", StaticType.Node, Cardinality.One, null, new(Nodes.NodeKind.Element));

    public static SequenceType One(ValueKind kind) => SequenceType.Of(AtomicType.Of(kind), Cardinality.One);

    public static SequenceType Optional(ValueKind kind) => SequenceType.Of(AtomicType.Of(kind), Cardinality.Optional);

    public static SequenceType Any(ValueKind kind) => SequenceType.Of(AtomicType.Of(kind), Cardinality.Any);
}
