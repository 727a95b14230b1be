using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Emit.Classes;

/// <summary>Words the facets that a setter checks, for doc comments: <c>Length: 1 to 35 characters.</c></summary>
internal static class FacetDocs
{
    private const int MostPatterns = 4, MostValues = 10, LongestValue = 200;

    /// <summary>
    /// Markup with a line feed before each sentence; empty for a type that has no facets and no assertions.
    /// </summary>
    public static string Of(TypeDefinition? type)
    {
        var tests = (type as ComplexTypeDefinition)?.Assertions.Take(MostValues) ?? [];
        return OfValue(type)
            + string.Concat(
                tests.Select(each => $"\nAsserts: {DocComments.Code(DocComments.Shorten(each.Test, LongestValue))}."));
    }

    private static string OfValue(TypeDefinition? type)
    {
        var simple = type as SimpleTypeDefinition ?? (type as ComplexTypeDefinition)?.ValueType;
        if (simple is null)
            return "";

        // An enum speaks for itself, but that of restricted simple content is not the type of a property.
        var datatype = simple.Datatype;
        if (datatype.Effective.Enumeration is { } values)
            return type is ComplexTypeDefinition ? $"\nValues: {Listed(values, MostValues)}." : "";

        var sentences = Sentences(datatype).Select(sentence => $"\n{sentence}.");
        if (datatype.ItemType is { Effective.Enumeration: null } item)
            sentences = sentences.Concat(Sentences(item).Select(sentence => $"\nEach item: {sentence}."));
        return string.Concat(sentences);
    }

    private static IEnumerable<string> Sentences(Datatype type)
    {
        // What int and its like imply goes without saying. The sign of a positiveInteger does not.
        var facets = type.Effective;
        Facet? Stated(Facet? facet) => facet is { Location.Line: > 0 } ? facet : null;
        Facet? Bound(Facet? facet) => facet is { Value: "0" or "1" or "-1" } ? facet : Stated(facet);

        if (Stated(facets.Length ?? facets.MaxLength ?? facets.MinLength) is not null)
            yield return $"Length: {Lengths(facets)} {UnitOf(type)}";
        if (new[] { Limit(Bound(facets.Lower)), Limit(Bound(facets.Upper)) }
            .OfType<string>()
            .ToList() is { Count: > 0 } limits)
        {
            yield return $"Range: {string.Join(" and ", limits)}";
        }

        if (Stated(facets.TotalDigits) is { } total)
            yield return $"Digits: at most {CodeWriter.Number(total.Count)}";
        if (Stated(facets.FractionDigits) is { } fraction)
            yield return $"Digits after the point: at most {CodeWriter.Number(fraction.Count)}";
        foreach (var step in facets.PatternSteps.Where(step => Stated(step[0]) is not null).Take(MostPatterns))
            yield return $"Pattern: {Listed(step, MostPatterns)}";
        if (facets.NeedsZone is { } needsZone)
            yield return $"Time zone: {(needsZone ? "required" : "not allowed")}";
        if (facets.Assertions.Length > 0)
            yield return $"Asserts: {Listed(facets.Assertions, MostPatterns, " and ")}";
    }

    private static string Lengths(FacetSet facets)
    {
        string least = CodeWriter.Number(facets.Shortest);
        string most = CodeWriter.Number(facets.Longest);
        if (facets.Shortest == facets.Longest)
            return $"exactly {least}";
        if (facets.Longest == int.MaxValue)
            return $"at least {least}";
        return facets.Shortest == 0 ? $"at most {most}" : $"{least} to {most}";
    }

    private static string UnitOf(Datatype type)
    {
        bool isOne = (type.Effective.Longest == int.MaxValue ? type.Effective.Shortest : type.Effective.Longest) == 1;
        return ValueExplainer.UnitOf(type) + (isOne ? "" : "s");
    }

    private static string? Limit(Facet? bound) => bound?.Kind switch
    {
        null => null,
        FacetKind.MinInclusive => $"at least {Text(bound)}",
        FacetKind.MinExclusive => $"above {Text(bound)}",
        FacetKind.MaxInclusive => $"at most {Text(bound)}",
        _ => $"below {Text(bound)}",
    };

    private static string Listed(IReadOnlyList<Facet> facets, int most, string separator = " or ") =>
        string.Join(separator, facets.Take(most).Select(Text)) + (facets.Count > most ? $"{separator}others" : "");

    private static string Text(Facet facet) => DocComments.Code(DocComments.Shorten(facet.Value, LongestValue));
}
