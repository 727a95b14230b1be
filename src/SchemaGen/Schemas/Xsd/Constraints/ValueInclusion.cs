using SchemaGen.Datatypes;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Nothing can derive from an anonymous type, so a restriction that keeps an element or attribute of one has to write
/// the type out again. This recognises that the copy allows no more.
/// </summary>
internal static class ValueInclusion
{
    public static bool Holds(TypeDefinition type, TypeDefinition original)
    {
        if (type is not SimpleTypeDefinition { Variety: DatatypeVariety.Atomic } narrow
            || original
                is not SimpleTypeDefinition { Name: null, Variety: DatatypeVariety.Atomic, BaseType: { } common } wide)
        {
            return false;
        }

        return narrow.DerivesFrom(common)
            && narrow.Datatype.Whitespace == wide.Datatype.Whitespace
            && !narrow.Datatype.HasQNames
            && wide.Facets.GroupBy(facet => facet.Kind)
                .All(facets => Implies(narrow.Datatype, wide.Datatype, [.. facets]));
    }

    /// <summary>Whether all values of the narrow type pass the wide type's facets of one kind.</summary>
    private static bool Implies(Datatype narrow, Datatype wide, List<Facet> facets)
    {
        var own = narrow.Effective;
        var facet = facets[0];
        if (facet.Kind == FacetKind.Pattern)
        {
            return own.PatternSteps.Any(
                step => step.All(pattern => facets.Exists(other => other.Value == pattern.Value)));
        }

        if (own.Enumeration is { } values)
            return values.All(value => wide.Accepts(value.Utf8, value.Prefixes));

        return facet.Kind switch
        {
            FacetKind.WhiteSpace => true,
            FacetKind.Enumeration or FacetKind.Assertion => false,
            FacetKind.ExplicitTimezone => wide.Effective.NeedsZone is null || own.NeedsZone == wide.Effective.NeedsZone,
            FacetKind.Length => own.Length?.Count == facet.Count,
            FacetKind.MinLength => own.Shortest >= facet.Count,
            FacetKind.MaxLength => own.Longest <= facet.Count,
            FacetKind.TotalDigits or FacetKind.FractionDigits => own[facet.Kind]?.Count <= facet.Count,
            _ => own[facet.Kind] is { } bound
                && (bound.Value == facet.Value || wide.Accepts(bound.Utf8, bound.Prefixes)),
        };
    }
}
