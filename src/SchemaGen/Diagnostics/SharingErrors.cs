namespace SchemaGen.Diagnostics;

/// <summary>Faults in using the classes that another assembly has generated.</summary>
internal static class SharingErrors
{
    public static readonly FaultKind NoLibraryKind =
        new("SG5074", "No single referenced assembly has the classes of an external schema");
    public static readonly FaultKind DifferentKind =
        new("SG5075", "An external schema differs from the one that its classes were generated from");

    public static Fault NoLibrary(string file) => NoLibraryKind.With(
        $"No referenced assembly has classes for {Quote(file)}; reference the project or package that lists it. "
        + "That one needs SchemaGen 0.2.0 or later, and public classes");

    public static Fault SeveralLibraries(string file, IReadOnlyList<string> namespaces) => NoLibraryKind.With(
        $"Several referenced sets have classes for {Quote(file)}; "
        + $"give it the SchemaGenNamespace {Wording.Alternatives([.. namespaces.Select(Quote)])}");

    public static Fault Different(string file, string library) => DifferentKind.With(
        $"{Quote(file)} differs from the schema that the classes in {Quote(library)} were generated from; "
        + "list the same version of the file in both projects");

    public static Fault OtherNumbers(string library, bool isExact) => DifferentKind.With(
        $"The classes in {Quote(library)} were generated with SchemaGenNumbers '{(isExact ? "exact" : "default")}'; "
            + "give this set the same");

    public static Fault OwnCopy(string type, string file, string user) => DifferentKind.With(
        $"The class {Quote(user)} needs its own {Quote(type)}, but this set takes that type from {Quote(file)}; "
        + "refer only to the library's file for it");

    private static string Quote(string name) => $"'{Wording.Printable(name)}'";
}
