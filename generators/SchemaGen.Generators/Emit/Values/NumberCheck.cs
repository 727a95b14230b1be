using System.Globalization;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Generators.Emit.Values;

/// <summary>
/// The conditions for a number: a quick parse into a machine number that orders as the exact value does, then
/// comparisons with constants.
/// </summary>
internal static class NumberCheck
{
    private const long LargestShort = 999_999_999_999_999_999;

    public static List<string>? For(Datatype type)
    {
        if (type.IsInteger)
            return ForInteger(type.Effective);
        return type.Primitive == BuiltInKind.Decimal ? ForDecimal(type.Effective) : ForFloat(type);
    }

    private static List<string>? ForInteger(FacetSet facets)
    {
        long widest = facets.TotalDigits?.Count is < Digits.MostInLong and int digits
            ? long.Parse(new string('9', digits), CultureInfo.InvariantCulture)
            : LargestShort;
        long min = -widest;
        long max = widest;
        if (facets.Lower is { } lower)
            min = Math.Max(min, Clamp(lower) + (lower.IsExclusive ? 1 : 0));
        if (facets.Upper is { } upper)
            max = Math.Min(max, Clamp(upper) - (upper.IsExclusive ? 1 : 0));
        if (min > max)
            return null;

        var range = new List<string>();
        if (min > -LargestShort)
            range.Add("number >= " + CodeWriter.Number(min));
        if (max < LargestShort)
            range.Add("number <= " + CodeWriter.Number(max));
        string output = range.Count == 0 ? "_" : "long number";
        return [$"QuickChecks.IsInteger(value, out {output})", .. range];
    }

    // A bound beyond all short numbers stays beyond them.
    private static long Clamp(Facet bound)
    {
        var value = DecimalText.Of(bound.Trimmed);
        long magnitude = value.Whole.Length > Digits.MostInLong ? 2 * LargestShort : Digits.Value(value.Whole);
        return value.IsNegative ? -magnitude : magnitude;
    }

    private static List<string>? ForDecimal(FacetSet facets)
    {
        var bounds = BoundsOf(facets);
        string total = CheckBody.Count(facets.TotalDigits?.Count ?? int.MaxValue);
        string fraction = CheckBody.Count(facets.FractionDigits?.Count ?? int.MaxValue);
        bool areWhole = bounds.All(bound => DecimalText.Of(bound.Trimmed).Fraction.IsEmpty);
        string output = areWhole && bounds.Count > 0 ? "double number" : "_";
        List<string> conditions = [$"QuickChecks.IsDecimal(value, {total}, {fraction}, out {output})"];
        if (!areWhole)
            conditions.Add("QuickChecks.IsPlainNumber(value, out double number)");

        // Rounding keeps order, so a strict comparison of doubles is always safe; equal doubles mean equal values only
        // for short bounds.
        foreach (var bound in bounds)
        {
            bool isShort = DecimalText.Of(bound.Trimmed).TotalDigits <= FloatText.MostExactDigits;
            conditions.Add(Comparison(bound, FloatText.ToDouble(bound.Trimmed), bound.IsExclusive || !isShort));
        }

        return conditions;
    }

    private static List<string>? ForFloat(Datatype type)
    {
        var bounds = BoundsOf(type.Effective);
        string parse = bounds.Count == 0 ? "IsFloat(value)" : "IsPlainNumber(value, out double number)";
        List<string> conditions = [$"QuickChecks.{parse}"];
        foreach (var bound in bounds)
        {
            double limit = type.Kind == BuiltInKind.Float
                ? FloatText.ToSingle(bound.Trimmed)
                : FloatText.ToDouble(bound.Trimmed);
            if (double.IsNaN(limit))
                return null;

            // A number just inside an exclusive bound may round onto it as a float; one more than a float's precision
            // away cannot.
            if (type.Kind == BuiltInKind.Float && bound.IsExclusive && !double.IsInfinity(limit))
                limit += Math.Abs(limit) / (1 << 22) * (bound.Kind == FacetKind.MinExclusive ? 1 : -1);
            conditions.Add(Comparison(bound, limit, bound.IsExclusive));
        }

        return conditions;
    }

    private static List<Facet> BoundsOf(FacetSet facets) => [.. new[] { facets.Lower, facets.Upper }.OfType<Facet>()];

    private static string Comparison(Facet bound, double limit, bool isStrict)
    {
        string direction = bound.Kind is FacetKind.MinInclusive or FacetKind.MinExclusive ? ">" : "<";
        return $"number {direction}{(isStrict ? "" : "=")} {Literal(limit)}";
    }

    // The first form that reads back exactly: "R" does not always do so on .NET Framework, where the compiler may run.
    private static string Literal(double value)
    {
        if (double.IsInfinity(value))
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        string text = value.ToString("G15", CultureInfo.InvariantCulture);
        bool isExact = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read)
            && read == value;
        return value == 0 ? "0" : isExact ? text : value.ToString("G17", CultureInfo.InvariantCulture);
    }
}
