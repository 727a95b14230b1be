namespace SchemaGen.XPath.Values;

/// <summary>
/// How an <see cref="XdmValue"/> behaves: the primitive types, the derived types that have operators of their own,
/// nodes, and the two kinds of sequence that are not one item. Numbers are in the order of promotion.
/// </summary>
internal enum ValueKind : byte
{
    String,
    AnyUri,
    Untyped,
    Boolean,
    Integer,
    Decimal,
    Float,
    Double,
    Duration,
    YearMonthDuration,
    DayTimeDuration,
    DateTime,
    Time,
    Date,
    GYearMonth,
    GYear,
    GMonthDay,
    GDay,
    GMonth,
    HexBinary,
    Base64Binary,
    QName,
    Notation,
    Node,
    Empty,
    Many,
}
