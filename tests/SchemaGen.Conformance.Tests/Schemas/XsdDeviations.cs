namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>The cases of the W3C suite whose expected verdict goes against the specification. The reasons are model-labelled.</summary>
internal static class XsdDeviations
{
    private static readonly (string Reason, string[] Ids)[] All =
    [
        ("Structures 3.9.4: the document has only what its type allows. The suite itself calls it valid under XML Schema 1.1.",
            ["ms/Particles/particlesZ001/particlesZ001.i"]),
        ("Datatypes 3.2.17: a backslash is escaped by XLink 5.4 before the value is read as a URI, and RFC 2396 allows an empty authority.",
            ["ms/DataTypes/anyURI_b006_1356"]),
        ("Structures 3.2.2: an attribute with use=\"prohibited\" corresponds to no component, so its fixed value does not admit it.",
            ["ms/Attribute/attP031/attP031.i"]),
        ("Datatypes 3.2.13 and 3.2.14 order days and months as the calendar does. These cases expect ---06 to be within a maximum of ---01, "
            + "---29 to be beyond one of ---30, and the like.",
            [
                .. Nist("SV-II-atomic-gDay-maxInclusive-2", 2, 3, 4),
                .. Nist("SV-IV-atomic-gDay-maxInclusive-3", 2, 3, 4, 5),
                .. Nist("SV-II-atomic-gMonth-minExclusive-3", 2, 3, 5),
                .. Nist("SV-IV-atomic-gMonth-maxExclusive-2", 2, 4, 5),
            ]),
    ];

    public static IEnumerable<string> Ids => All.SelectMany(deviation => deviation.Ids);

    private static IEnumerable<string> Nist(string schema, params int[] documents) => documents.Select(number => $"nist/{schema}/{number}");
}
