namespace SchemaGen.Diagnostics;

/// <summary>Faults in how a project sets up the generator.</summary>
internal static class GeneratorErrors
{
    public static readonly FaultKind MissingFile =
        new("SG5001", "A schema refers to a file that is not among the AdditionalFiles");
    public static readonly FaultKind UnlistedFile =
        new("SG5002", "A schema file is read that the project does not list");
    public static readonly FaultKind BadMetadata = new("SG5003", "Item metadata has a value that is not allowed");
    public static readonly FaultKind ConflictingMetadata = new("SG5004", "Files of one set disagree on their metadata");
    public static readonly FaultKind UnknownRoot = new("SG5005", "SchemaGenRoots names no global element");
    public static readonly FaultKind BadRename = new("SG5006", "A names file is faulty");
    public static readonly FaultKind IdleRename = new("SG5007", "An entry of a names file matches nothing");
    public static readonly FaultKind TooLarge = new("SG5008", "A set is too large to generate classes for");
    public static readonly FaultKind SharedName = new("SG5009", "Two sets generate a type of the same name");

    public static Fault NotListed(string reference, string fileName) => MissingFile.With(
        $"{Quote(reference)} is not among the AdditionalFiles, and nothing is fetched; "
            + $"add a copy of {Quote(fileName)} to them, or list a catalog that maps it");

    public static Fault NamespaceNotListed(string namespaceUri) => MissingFile.With(
        $"No schema for the namespace {Quote(namespaceUri)} is among the AdditionalFiles; "
            + "add the .xsd file that has this targetNamespace");

    public static Fault InOtherSet(string fileName, string set) => MissingFile.With(
        $"{Quote(fileName)} belongs to the set {Quote(set)}, and sets do not see each other; "
            + "give both files the same SchemaGenSet, or this one none");

    public static Fault ReadFromDisk(string path) => UnlistedFile.With(
        $"{Quote(path)} is read from the disk; add it to the AdditionalFiles, or a change to it will not be noticed");

    public static Fault NotOneOf(string metadata, string value, IReadOnlyList<string> allowed) =>
        BadMetadata.With(
            $"{metadata} cannot be {Wording.Quote(value)}; expected "
                + $"{Wording.Alternatives([.. allowed.Select(Wording.Quote)])}");

    public static Fault NotANamespace(string value) =>
        BadMetadata.With($"SchemaGenNamespace cannot be {Wording.Quote(value)}, which is no C# namespace");

    public static Fault Disagreement(string metadata, string value, string other, string otherFile) =>
        ConflictingMetadata.With(
            $"{metadata} is {Wording.Quote(value)} here but {Wording.Quote(other)} for {Quote(otherFile)}, "
                + "which is in the same set; give both one value");

    public static Fault TwoKinds(string set) => ConflictingMetadata.With(
        $"The set {Wording.Quote(set)} has a DTD and further schemas; give each DTD a SchemaGenSet of its own");

    public static Fault NoSuchRoot(string name, string? nearest) =>
        UnknownRoot.With(
            $"SchemaGenRoots names {Wording.Quote(name)}, which is no global element of the set{Hint(nearest)}");

    public static Fault NoSuchGroup(string name, string? nearest) =>
        BadMetadata.With(
            $"SchemaGenInterfaces names {Wording.Quote(name)}, "
                + $"which is no group that a class of the set uses{Hint(nearest)}");

    public static Fault UnknownEntry(string element, string expected) =>
        BadRename.With($"{Wording.Quote(element)} is not allowed here in a names file; expected {expected}");

    public static Fault EntryLacks(string element, string attribute) =>
        BadRename.With($"{Wording.Quote(element)} needs the attribute '{attribute}'");

    public static Fault NotAName(string name) => BadRename.With(
        $"{Wording.Quote(name)} cannot be a generated name; use letters, digits and underscores, begin with a letter, "
            + "and do not use only lower case");

    public static Fault NameInUse(string name) =>
        BadRename.With($"The name {Wording.Quote(name)} is reserved or already in use there");

    public static Fault RenamesSeveral(string name, string example) =>
        BadRename.With($"Several types are called {Wording.Quote(name)}; say which, as in {Wording.Quote(example)}");

    public static Fault NothingToRename(string name, string? nearest) =>
        IdleRename.With($"Nothing called {Wording.Quote(name)} is generated there{Hint(nearest)}");

    public static Fault TooManyMembers(int most) => TooLarge.With(
        $"The classes of this set would have more than {Wording.Number(most)} members and particles; "
            + "set SchemaGenGenerate to 'validator'");

    public static Fault GeneratedTwice(string type, string otherSet) => SharedName.With(
        $"{Quote(type)} is also generated for the set {Wording.Quote(otherSet)}; "
            + "give each set a SchemaGenNamespace of its own");

    private static string Hint(string? nearest) => nearest is null ? "" : $". Did you mean {Wording.Quote(nearest)}?";

    // The end of a path or URI is what tells the reader most, so it is not shortened.
    private static string Quote(string path) => $"'{Wording.Printable(path)}'";
}
