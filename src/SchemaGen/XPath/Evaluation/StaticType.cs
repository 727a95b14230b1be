using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>
/// What the value of an expression may be: a bit for each <see cref="ValueKind"/> that its items may have, and the
/// bits of Empty and Many for how many there may be.
/// </summary>
internal readonly record struct StaticType(uint Bits)
{
    private const uint EmptyBit = 1u << (int)ValueKind.Empty;
    private const uint ManyBit = 1u << (int)ValueKind.Many;

    public static StaticType Any => Between(ValueKind.String, ValueKind.Many);

    public static StaticType Item => Between(ValueKind.String, ValueKind.Node);

    public static StaticType Atomic => Between(ValueKind.String, ValueKind.Notation);

    public static StaticType Number => Between(ValueKind.Integer, ValueKind.Double);

    public static StaticType Empty => new(EmptyBit);

    public static StaticType Node => Of(ValueKind.Node);

    public static StaticType Nodes => Node.Repeated;

    public static StaticType String => Of(ValueKind.String);

    public static StaticType Boolean => Of(ValueKind.Boolean);

    public static StaticType Integer => Of(ValueKind.Integer);

    public static StaticType Double => Of(ValueKind.Double);

    /// <summary>Exactly one of the items.</summary>
    public StaticType One => new(Bits & ~(EmptyBit | ManyBit));

    public StaticType Optional => new(Bits | EmptyBit);

    public StaticType Repeated => new(Bits | EmptyBit | ManyBit);

    public bool IsNodes => IsWithin(Nodes);

    public bool MayBeMany => (Bits & ManyBit) != 0;

    public bool MayBeNumber => (Bits & Number.Bits) != 0;

    public static StaticType operator |(StaticType left, StaticType right) => new(left.Bits | right.Bits);

    public static StaticType Of(ValueKind kind) => new(1u << (int)kind);

    public static StaticType Between(ValueKind first, ValueKind last) => new((2u << (int)last) - (1u << (int)first));

    public bool Allows(ValueKind kind) => (Bits & (1u << (int)kind)) != 0;

    public bool IsWithin(StaticType other) => (Bits & ~other.Bits) == 0;
}
