namespace SchemaGen.Datatypes;

/// <summary>The names that facets have in a schema.</summary>
internal static class FacetKinds
{
    public const int Count = (int)FacetKind.Assertion + 1;

    private static readonly string[] Names =
    [
        "length", "minLength", "maxLength", "pattern", "enumeration", "whiteSpace",
        "maxInclusive", "maxExclusive", "minInclusive", "minExclusive", "totalDigits", "fractionDigits",
        "explicitTimezone", "assertion",
    ];

    public static bool IsNewIn11(FacetKind kind) => kind >= FacetKind.ExplicitTimezone;

    public static string NameOf(FacetKind kind) => Names[(int)kind];

    public static FacetKind? Find(string localName) =>
        Array.IndexOf(Names, localName) is >= 0 and int index ? (FacetKind)index : null;
}
