using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;

namespace SchemaGen.XPath.Values;

/// <summary>An atomic type that an expression names: the target of a cast, or the type of an item.</summary>
internal sealed class AtomicType
{
    private static readonly AtomicType?[] ByKind = new AtomicType?[(int)ValueKind.Node];

    private AtomicType(ValueKind kind, Datatype? datatype, Datatype? derived)
    {
        Kind = kind;
        Datatype = datatype;
        Derived = derived;
    }

    public ValueKind Kind { get; }

    /// <summary>Says which texts are valid; null for untypedAtomic.</summary>
    public Datatype? Datatype { get; }

    /// <summary>The same, but null for the type that stands for the whole kind.</summary>
    public Datatype? Derived { get; }

    public string Name => Derived is null ? NameOf(Kind) : NameOf(Derived);

    public static AtomicType Of(ValueKind kind) => ByKind[(int)kind] ??=
        new AtomicType(kind, kind == ValueKind.Untyped ? null : Datatype.BuiltIn(BuiltInOf(kind)), null);

    /// <summary>For an atomic type that has a primitive ancestor.</summary>
    public static AtomicType Of(Datatype type)
    {
        var kind = KindOf(type);
        return new AtomicType(kind, type, IsDerived(type, kind) ? type : null);
    }

    public static bool IsDerived(Datatype type, ValueKind kind) => !type.IsBuiltIn || type.Kind != BuiltInOf(kind);

    public static ValueKind KindOf(Datatype type) => type.Kind switch
    {
        BuiltInKind.YearMonthDuration => ValueKind.YearMonthDuration,
        BuiltInKind.DayTimeDuration => ValueKind.DayTimeDuration,
        _ when type.IsInteger => ValueKind.Integer,
        _ => type.Primitive switch
        {
            BuiltInKind.String => ValueKind.String,
            BuiltInKind.AnyUri => ValueKind.AnyUri,
            BuiltInKind.Boolean => ValueKind.Boolean,
            >= BuiltInKind.Decimal and <= BuiltInKind.Duration =>
                ValueKind.Decimal + (type.Primitive - BuiltInKind.Decimal),
            >= BuiltInKind.DateTime and <= BuiltInKind.Base64Binary =>
                ValueKind.DateTime + (type.Primitive - BuiltInKind.DateTime),
            BuiltInKind.QName => ValueKind.QName,
            BuiltInKind.Notation => ValueKind.Notation,
            _ => ValueKind.Untyped,
        },
    };

    public static BuiltInKind BuiltInOf(ValueKind kind) => kind switch
    {
        ValueKind.String => BuiltInKind.String,
        ValueKind.AnyUri => BuiltInKind.AnyUri,
        ValueKind.Boolean => BuiltInKind.Boolean,
        ValueKind.Integer => BuiltInKind.Integer,
        >= ValueKind.Decimal and <= ValueKind.Duration => BuiltInKind.Decimal + (kind - ValueKind.Decimal),
        ValueKind.YearMonthDuration => BuiltInKind.YearMonthDuration,
        ValueKind.DayTimeDuration => BuiltInKind.DayTimeDuration,
        >= ValueKind.DateTime and <= ValueKind.Base64Binary => BuiltInKind.DateTime + (kind - ValueKind.DateTime),
        ValueKind.QName => BuiltInKind.QName,
        ValueKind.Notation => BuiltInKind.Notation,
        _ => BuiltInKind.AnyAtomicType,
    };

    /// <summary>True also for the type itself. A built-in type of XML Schema 1.1 counts as its twin of 1.0.</summary>
    public static bool Derives(Datatype? type, Datatype ancestor)
    {
        if (type is not null && ancestor.IsBuiltIn)
            return BuiltInKinds.DerivesFrom(type.Kind, ancestor.Kind);
        while (type is not null && type != ancestor)
            type = type.Base;
        return type is not null;
    }

    /// <summary>The type of an atomic value as an expression would name it.</summary>
    public static string NameOf(XdmValue item) => item.Derived is { } derived ? NameOf(derived) : NameOf(item.Kind);

    /// <summary>Says what a value is, for a message.</summary>
    public static string Describe(XdmValue value) => value.Kind switch
    {
        ValueKind.Empty => "the empty sequence",
        ValueKind.Many => $"a sequence of {Wording.Number(value.Count)} items",
        ValueKind.Node => "a node",
        _ => $"the {NameOf(value)} {Wording.Quote(value.ToUtf8())}",
    };

    /// <summary>Whether an atomic value has this type or one derived from it.</summary>
    public bool Includes(XdmValue item) => Derived is not null
        ? Derives(item.Derived, Derived)
        : item.Kind == Kind || (Kind, item.Kind)
            is (ValueKind.Decimal, ValueKind.Integer)
            or (ValueKind.Duration, ValueKind.YearMonthDuration or ValueKind.DayTimeDuration);

    private static string NameOf(Datatype type) => type.IsBuiltIn ? "xs:" + type.DisplayName : type.DisplayName;

    private static string NameOf(ValueKind kind) =>
        "xs:" + (kind == ValueKind.Untyped ? "untypedAtomic" : BuiltInKinds.NameOf(BuiltInOf(kind)));
}
