namespace SchemaGen.Diagnostics;

/// <summary>
/// What the generator says about the sets that it makes of a folder, and about a project that cannot have any.
/// </summary>
internal static class SetErrors
{
    public static readonly FaultKind NoSchemasKind = new("SG5070", "The project lists no schema");
    public static readonly FaultKind OldLanguageKind = new("SG5071", "Generated code needs C# 11 or later");
    public static readonly FaultKind AccidentalNameKind =
        new("SG5072", "A set is named after the first of its entries");
    public static readonly FaultKind MisleadingNamespaceKind =
        new("SG5073", "A child namespace has a number that is not its version");

    public static Fault NoSchemas() => NoSchemasKind.With(
        "SchemaGen generates nothing, since no schema is listed; for classes, add "
        + "<AdditionalFiles Include=\"Schemas/**/*.xsd\" /> to the project");

    public static Fault OldLanguage(string version) => OldLanguageKind.With(
        $"Generated code needs C# 11 or later, but this project uses C# {version}; "
        + "add <LangVersion>11</LangVersion> to a PropertyGroup of the project");

    public static Fault AccidentalName(string name, int entries) => AccidentalNameKind.With(
        $"The set {Quote(name)} is named after the first of its {Wording.Number(entries)} entries, "
            + "so adding a file can rename "
        + $"all its types; give its files SchemaGenSet=\"{name}\" to keep the name, or one that fits them all");

    public static Fault MisleadingNamespace(string uri, string name, string better) => MisleadingNamespaceKind.With(
        $"The namespace {Quote(uri)} is called {Quote(name)}, which does not show its version; to rename it, add "
        + $"<namespace from=\"{Wording.Printable(uri).Replace("&", "&amp;")}\" to=\"{better}\"/> to a names file");

    /// <summary>Adds to a clash why its two files are in one set.</summary>
    public static Fault JoinedBy(this Fault clash, string file, bool refersToBoth) => clash.And(
        "The two files are in one set, and "
            + $"{(refersToBoth ? $"{Quote(file)} refers to both" : $"both need {Quote(file)}")}; "
        + "files that differ in SchemaGenSet are kept apart");

    public static Fault JoinedByName(this Fault clash, string set) =>
        clash.And($"The two files are in the set {Quote(set)}; files that differ in SchemaGenSet are kept apart");

    /// <summary>Adds how to do without the entries that a fault spoils.</summary>
    public static Fault WithWayOut(this Fault fault, IReadOnlyList<string> entries)
    {
        const int MostNamed = 3;
        string names = string.Join(", ", entries.Take(MostNamed).Select(Quote));
        string others = entries.Count > MostNamed
            ? $" and {Wording.Number(entries.Count - MostNamed)} more that need this file"
            : "";
        string them = entries.Count == 1 ? "it" : "them";
        return fault.And(
            $"If you do not need {names}{others}, remove {them} from the AdditionalFiles or set "
                + "SchemaGenGenerate=\"none\"");
    }

    public static Fault WithMore(this Fault fault, int hidden) =>
        fault.And(hidden == 1 ? "One more error is not shown" : $"{Wording.Number(hidden)} more errors are not shown");

    public static Fault WithoutClasses(this Fault fault, string wsdl) =>
        fault.And($"Nothing is generated from {Quote(wsdl)}");

    private static Fault And(this Fault fault, string sentence) =>
        fault with { Message = fault.Message + (fault.Message is [.., '?' or '.'] ? " " : ". ") + sentence };

    private static string Quote(string name) => $"'{Wording.Printable(name)}'";
}
