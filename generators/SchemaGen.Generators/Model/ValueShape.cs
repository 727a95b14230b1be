using SchemaGen.Datatypes;

namespace SchemaGen.Generators.Model;

/// <summary>The .NET types that atomic values map to, named as their codecs are.</summary>
internal enum Scalar
{
    String,
    Boolean,
    Int32,
    Int64,
    Decimal,
    BigInteger,
    ExactDecimal,
    Single,
    Double,
    Duration,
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
}

/// <summary>
/// The C# type of a simple type's values:
/// a generated enum or struct if there is one, else the scalar; or a list of either.
/// </summary>
internal sealed record ValueShape(Scalar Scalar, TypeShape? Generated = null, bool IsList = false)
{
    public bool IsStruct =>
        !IsList && (Generated is not null || Scalar is not (Scalar.String or Scalar.HexBinary or Scalar.Base64Binary));

    /// <summary>Whether its C# type takes format strings.</summary>
    public bool TakesFormats =>
        !IsList && Generated is null && Scalar is Scalar.Int32 or Scalar.Int64 or Scalar.Decimal or Scalar.BigInteger
            or Scalar.Single or Scalar.Double or Scalar.DateTime or Scalar.Date or Scalar.Time;

    public static Scalar ScalarOf(Datatype type, bool exactNumbers) => type.Primitive switch
    {
        BuiltInKind.Decimal => NumberOf(type, exactNumbers),
        BuiltInKind.Boolean => Scalar.Boolean,
        BuiltInKind.Float => Scalar.Single,
        BuiltInKind.Double => Scalar.Double,
        BuiltInKind.Duration => Scalar.Duration,
        BuiltInKind.DateTime => Scalar.DateTime,
        BuiltInKind.Time => Scalar.Time,
        BuiltInKind.Date => Scalar.Date,
        BuiltInKind.GYearMonth => Scalar.GYearMonth,
        BuiltInKind.GYear => Scalar.GYear,
        BuiltInKind.GMonthDay => Scalar.GMonthDay,
        BuiltInKind.GDay => Scalar.GDay,
        BuiltInKind.GMonth => Scalar.GMonth,
        BuiltInKind.HexBinary => Scalar.HexBinary,
        BuiltInKind.Base64Binary => Scalar.Base64Binary,
        BuiltInKind.QName or BuiltInKind.Notation => Scalar.QName,
        _ => Scalar.String,
    };

    private static Scalar NumberOf(Datatype type, bool exact)
    {
        const int DecimalDigits = 28;
        if (!type.IsInteger && type.Effective.FractionDigits is not { Count: 0 })
        {
            return !exact || type.Effective.TotalDigits is { Count: <= DecimalDigits }
                ? Scalar.Decimal
                : Scalar.ExactDecimal;
        }

        if (type.FitsWithin("-2147483648", "2147483647"))
            return Scalar.Int32;
        if (type.FitsWithin("-9223372036854775808", "9223372036854775807"))
            return Scalar.Int64;
        if (type.FitsWithin("-79228162514264337593543950335", "79228162514264337593543950335"))
            return Scalar.Decimal;
        return exact ? Scalar.BigInteger : Scalar.Int64;
    }
}
