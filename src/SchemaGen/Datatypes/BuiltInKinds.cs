namespace SchemaGen.Datatypes;

/// <summary>The names and the hierarchy of the built-in types (Datatypes, section 3).</summary>
internal static class BuiltInKinds
{
    /// <summary>The number of types in XML Schema 1.0. Generated tables number their own types from here.</summary>
    public const int Count = (int)BuiltInKind.PositiveInteger + 1;

    public const int CountIn11 = (int)BuiltInKind.Error + 1;

    private static readonly string[] Names =
    [
        "anySimpleType", "string", "boolean", "decimal", "float", "double", "duration", "dateTime", "time", "date",
        "gYearMonth", "gYear",
        "gMonthDay", "gDay", "gMonth", "hexBinary", "base64Binary", "anyURI", "QName", "NOTATION", "normalizedString",
        "token", "language",
        "NMTOKEN", "NMTOKENS", "Name", "NCName", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "integer",
        "nonPositiveInteger",
        "negativeInteger", "long", "int", "short", "byte", "nonNegativeInteger", "unsignedLong", "unsignedInt",
        "unsignedShort",
        "unsignedByte", "positiveInteger", "anyAtomicType", "dateTimeStamp", "dayTimeDuration", "yearMonthDuration",
        "error",
    ];

    /// <summary>The local name in the XML Schema namespace.</summary>
    public static string NameOf(BuiltInKind kind) => Names[(int)kind];

    /// <summary>The type of XML Schema 1.0 that has this name.</summary>
    public static BuiltInKind? Find(string localName) =>
        FindIn11(localName) is { } kind && !IsNewIn11(kind) ? kind : null;

    public static BuiltInKind? FindIn11(string localName) =>
        Array.IndexOf(Names, localName) is >= 0 and int index ? (BuiltInKind)index : null;

    public static bool IsNewIn11(BuiltInKind kind) => (int)kind >= Count;

    /// <summary>Whether 1.1 adds the type, or gives it other texts or another equality.</summary>
    public static bool DiffersIn11(BuiltInKind kind) => IsNewIn11(kind) || ItemOf(kind) is not null || kind
        is BuiltInKind.Float or BuiltInKind.Double or BuiltInKind.AnyUri or BuiltInKind.Duration
        or BuiltInKind.DateTime or BuiltInKind.Date or BuiltInKind.GYearMonth or BuiltInKind.GYear;

    public static bool IsInteger(BuiltInKind kind) => kind is >= BuiltInKind.Integer and <= BuiltInKind.PositiveInteger;

    /// <summary>The base type; anySimpleType for the primitives, the lists and itself.</summary>
    public static BuiltInKind BaseOf(BuiltInKind kind) => kind switch
    {
        BuiltInKind.NormalizedString => BuiltInKind.String,
        BuiltInKind.Token => BuiltInKind.NormalizedString,
        BuiltInKind.Language or BuiltInKind.NmToken or BuiltInKind.Name => BuiltInKind.Token,
        BuiltInKind.NCName => BuiltInKind.Name,
        BuiltInKind.Id or BuiltInKind.IdRef or BuiltInKind.Entity => BuiltInKind.NCName,
        BuiltInKind.Integer => BuiltInKind.Decimal,
        BuiltInKind.NonPositiveInteger or BuiltInKind.Long or BuiltInKind.NonNegativeInteger => BuiltInKind.Integer,
        BuiltInKind.NegativeInteger => BuiltInKind.NonPositiveInteger,
        BuiltInKind.Int => BuiltInKind.Long,
        BuiltInKind.Short => BuiltInKind.Int,
        BuiltInKind.Byte => BuiltInKind.Short,
        BuiltInKind.UnsignedLong or BuiltInKind.PositiveInteger => BuiltInKind.NonNegativeInteger,
        BuiltInKind.UnsignedInt => BuiltInKind.UnsignedLong,
        BuiltInKind.UnsignedShort => BuiltInKind.UnsignedInt,
        BuiltInKind.UnsignedByte => BuiltInKind.UnsignedShort,
        BuiltInKind.DateTimeStamp => BuiltInKind.DateTime,
        BuiltInKind.DayTimeDuration or BuiltInKind.YearMonthDuration => BuiltInKind.Duration,
        _ => BuiltInKind.AnySimpleType,
    };

    /// <summary>The item type of a built-in list; null for the other types.</summary>
    public static BuiltInKind? ItemOf(BuiltInKind kind) => kind switch
    {
        BuiltInKind.NmTokens => BuiltInKind.NmToken,
        BuiltInKind.IdRefs => BuiltInKind.IdRef,
        BuiltInKind.Entities => BuiltInKind.Entity,
        _ => null,
    };

    public static BuiltInKind PrimitiveOf(BuiltInKind kind) => kind switch
    {
        <= BuiltInKind.Notation => kind,
        BuiltInKind.Error => kind,
        > BuiltInKind.PositiveInteger => BaseOf(kind),
        >= BuiltInKind.Integer => BuiltInKind.Decimal,
        BuiltInKind.NmTokens or BuiltInKind.IdRefs or BuiltInKind.Entities => BuiltInKind.AnySimpleType,
        _ => BuiltInKind.String,
    };

    /// <summary>True also for the type itself.</summary>
    public static bool DerivesFrom(BuiltInKind kind, BuiltInKind ancestor)
    {
        while (kind != ancestor && kind != BuiltInKind.AnySimpleType)
            kind = BaseOf(kind);
        return kind == ancestor;
    }

    /// <summary>The facets that the specification gives the type over those of its base.</summary>
    public static Facet[] FacetsOf(BuiltInKind kind) => kind switch
    {
        BuiltInKind.AnySimpleType => [],
        BuiltInKind.String => [new(FacetKind.WhiteSpace, "preserve")],
        <= BuiltInKind.Notation => [new(FacetKind.WhiteSpace, "collapse", isFixed: true)],
        BuiltInKind.NormalizedString => [new(FacetKind.WhiteSpace, "replace")],
        BuiltInKind.Token => [new(FacetKind.WhiteSpace, "collapse")],
        BuiltInKind.NmTokens or BuiltInKind.IdRefs or BuiltInKind.Entities => [new(FacetKind.MinLength, "1")],
        BuiltInKind.Integer => [new(FacetKind.FractionDigits, "0", isFixed: true)],
        BuiltInKind.NonPositiveInteger => [Max("0")],
        BuiltInKind.NegativeInteger => [Max("-1")],
        BuiltInKind.Long => [Min("-9223372036854775808"), Max("9223372036854775807")],
        BuiltInKind.Int => [Min("-2147483648"), Max("2147483647")],
        BuiltInKind.Short => [Min("-32768"), Max("32767")],
        BuiltInKind.Byte => [Min("-128"), Max("127")],
        BuiltInKind.NonNegativeInteger => [Min("0")],
        BuiltInKind.UnsignedLong => [Max("18446744073709551615")],
        BuiltInKind.UnsignedInt => [Max("4294967295")],
        BuiltInKind.UnsignedShort => [Max("65535")],
        BuiltInKind.UnsignedByte => [Max("255")],
        BuiltInKind.PositiveInteger => [Min("1")],
        BuiltInKind.DateTimeStamp => [new(FacetKind.ExplicitTimezone, "required", isFixed: true)],
        _ => [],
    };

    private static Facet Min(string value) => new(FacetKind.MinInclusive, value);

    private static Facet Max(string value) => new(FacetKind.MaxInclusive, value);
}
