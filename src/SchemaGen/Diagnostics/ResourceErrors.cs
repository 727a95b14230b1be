namespace SchemaGen.Diagnostics;

/// <summary>Faults in reaching another file. Paths are given whole, since their end is what matters.</summary>
internal static class ResourceErrors
{
    public static readonly FaultKind Refused = new("SG1201", "Reading a resource is not allowed");
    public static readonly FaultKind NotFound = new("SG1202", "A resource does not exist");
    public static readonly FaultKind Unreadable = new("SG1203", "A resource cannot be read");
    public static readonly FaultKind BadCatalog = new("SG1204", "An XML catalog is faulty");

    private const int LongestPath = 400;

    public static Fault NoResolver(string reference, string option) => Refused.With(
        $"{Quote(reference)} is not read, because no other file is read by default; "
            + $"set {option} to ResourceResolver.Files(folder) to allow it");

    public static Fault OutsideFolders(string path, string option) => Refused.With(
        $"{Quote(path)} is not read, because it lies outside the allowed folders, or a link leads out of them; "
            + $"add its folder to {option}");

    public static Fault NotLocal(string uri, string option) => Refused.With(
        $"{Quote(uri)} is not read, because it is no local file and nothing is fetched from a network; "
            + $"map it to a copy with a catalog in {option}");

    public static Fault Declined(string reference, string option) =>
        Refused.With($"{Quote(reference)} is not supplied by the resolver in {option}");

    public static Fault Missing(string path) => NotFound.With($"The file {Quote(path)} does not exist");

    public static Fault CannotRead(string path, Exception cause) => cause switch
    {
        _ when IsText(path) => TextForPath(),
        FileNotFoundException or DirectoryNotFoundException => Missing(path),
        UnauthorizedAccessException when Directory.Exists(path) =>
            Unreadable.With($"{Quote(path)} is a folder, not a file"),
        _ => Unreadable.With($"{Quote(path)} cannot be read: {Wording.Printable(cause.Message)}"),
    };

    /// <summary>A file that the caller named cannot be read.</summary>
    public static SchemaGenException Unopened(string path, Exception cause) => IsText(path)
        ? TextForPath().ToException()
        : CannotRead(path, cause).ToException(new XmlLocation(path, 0, 0), cause: cause);

    /// <summary>
    /// Whether what was passed as a path is a document's text. That may be confidential, so it must reach neither the
    /// message, the location nor an inner exception, all of which end up in logs.
    /// </summary>
    public static bool IsText(string? path) =>
        path is not null && (path.IndexOf('\n') >= 0 || (path.IndexOf('<') >= 0 && path.IndexOf('>') >= 0));

    public static Fault TextForPath() =>
        NotFound.With("The string is XML, not the path of a file; read XML in a string with Parse, not Load");

    public static Fault NotACatalog(string root) => BadCatalog.With(
        $"The root {Wording.Quote(root)} is not that of an XML catalog; "
            + "expected 'catalog' in the namespace 'urn:oasis:names:tc:entity:xmlns:xml:catalog'");

    public static Fault EntryLacks(string entry, string attribute) =>
        BadCatalog.With($"The catalog entry '{entry}' needs the attribute '{attribute}'");

    public static Fault UnknownEntry(string entry, string? nearest) =>
        BadCatalog.With(
            $"{Wording.Quote(entry)} is no catalog entry{(nearest is null ? "" : $". Did you mean '{nearest}'?")}");

    public static Fault TooManyCatalogs(int most) =>
        BadCatalog.With($"The catalog leads to more than {Wording.Number(most)} catalog files");

    private static string Quote(string path) =>
        path.Length <= LongestPath ? $"'{Wording.Printable(path)}'" : Wording.Quote(path);
}
