namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>The cases whose expected verdict under XML Schema 1.1 is not given. The reasons are model-labelled.</summary>
internal static class Xsd11Deviations
{
    private static readonly (string Reason, string[] Ids)[] InOwnSuite =
    [
    ];

    private static readonly (string Reason, string[] Ids)[] InSuiteOf10 =
    [
        ("Structures 1.1, 3.4.6.4: the restriction allows only the empty content and the one child that its base allows too. "
            + "Only the table of 1.0 refuses it.",
            ["ms/Particles/particlesK006"]),
        ("Structures 1.1, 3.8.6.4: the only particles that compete are an element and a wildcard, which 1.1 allows.",
            ["ms/Particles/particlesZ033_g"]),
        ("Its only fault is a schema location hint after the first use of its namespace. "
            + "For 1.1 the suite calls that valid in addB156 and addB158.",
            ["ms/Additional/addB161/addB161.i"]),
    ];

    public static IEnumerable<string> Ids => InOwnSuite.SelectMany(deviation => deviation.Ids);

    /// <summary>Besides those of <see cref="XsdDeviations"/>.</summary>
    public static IEnumerable<string> IdsInSuiteOf10 => InSuiteOf10.SelectMany(deviation => deviation.Ids);
}
