namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// The first rule that a value breaks. Checkers only name it; <see cref="ValueExplainer"/> finds the words.
/// </summary>
internal enum Breach
{
    None,
    Spelling,
    UnboundPrefix,
    Length,
    Lower,
    Upper,
    TotalDigits,
    FractionDigits,
    Pattern,
    Enumeration,
    Item,
    Member,
    NumberTooLong,
    PatternTooCostly,
    Timezone,
    Assertion,
}
