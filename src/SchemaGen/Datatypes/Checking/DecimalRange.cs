using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Tells from its facets whether a decimal or integer type fits a machine type.</summary>
internal static class DecimalRange
{
    public static bool Fits(Datatype type, ReadOnlySpan<byte> min, ReadOnlySpan<byte> max)
    {
        var facets = type.Effective;
        if (facets.Enumeration is { } values)
        {
            bool all = true;
            foreach (var facet in values)
                all &= Reaches(facet, min, -1, isInteger: false) && Reaches(facet, max, 1, isInteger: false);
            if (all)
                return true;
        }

        return (Reaches(facets.Lower, min, -1, type.IsInteger)
            || (DecimalText.Of(min).IsNegative && HasMoreDigits(min, facets)))
            && (Reaches(facets.Upper, max, 1, type.IsInteger)
                || (!DecimalText.Of(max).IsNegative && HasMoreDigits(max, facets)));
    }

    private static bool HasMoreDigits(ReadOnlySpan<byte> limit, FacetSet facets) =>
        DecimalText.Of(limit).Whole.Length > facets.TotalDigits?.Count;

    // Whether the limit is at or beyond the last value that the bound allows, in the given direction.
    private static bool Reaches(Facet? bound, ReadOnlySpan<byte> limit, int direction, bool isInteger)
    {
        if (bound is null)
            return false;
        DecimalText value = DecimalText.Of(bound.Trimmed);
        DecimalText end = DecimalText.Of(XmlChars.Trim(limit));
        if (value.CompareTo(end) != direction)
            return true;
        return isInteger
            && bound.IsExclusive
            && value.Whole.Length <= WideInteger.MostDigits
            && Signed(value).CompareTo(Signed(end) + direction) == 0;
    }

    private static WideInteger Signed(DecimalText value) =>
        WideInteger.Parse(value.Whole) * (value.IsNegative ? -1 : 1);
}
