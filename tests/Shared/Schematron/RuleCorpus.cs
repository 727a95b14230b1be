using System.Text.Json;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Validation;

namespace SchemaGen.Testing;

/// <summary>A published Schematron schema, with documents and the assertions that each must fire. All paths are full.</summary>
public sealed record PublishedRules(string Folder, string Entry, string Phase, (string Path, string Fired)[] Documents)
{
    public static PublishedRules Named(string name)
    {
        string folder = Corpus.PathOf("schematron", name);
        using var json = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, "case.json")));
        var root = json.RootElement;
        var documents = root.GetProperty("documents").EnumerateArray().Select(document => (
            Path.GetFullPath(document.GetProperty("path").GetString(), folder),
            Tally(document.GetProperty("fired").EnumerateObject().Select(fired => (fired.Name, fired.Value.GetInt32())))));
        string entry = Path.GetFullPath(root.GetProperty("entry").GetString(), folder);
        return new PublishedRules(folder, entry, root.GetProperty("phase").GetString(), [.. documents]);
    }

    /// <summary>The documents on which a set gives anything but the expected assertions.</summary>
    public List<string> Misses(SchemaSet set) =>
    [
        .. from document in Documents
           let fired = Tally(set.ValidateFile(document.Path).Diagnostics.CountBy(KeyOf).Select(entry => (entry.Key, entry.Value)))
           where fired != document.Fired
           select $"{document.Path}\n  expected {document.Fired}\n  found    {fired}",
    ];

    private static string KeyOf(XmlDiagnostic diagnostic) =>
        diagnostic.Code is "SG7001" or "SG7002" ? diagnostic.Rule ?? diagnostic.Message : diagnostic.ToString();

    private static string Tally(IEnumerable<(string Key, int Count)> fired) =>
        string.Join(", ", fired.Select(entry => $"{entry.Key} x{entry.Count}").Order(StringComparer.Ordinal));
}

/// <summary>A case of the Schematron conformance suite. <paramref name="Svrl"/> is an XPath that must be true of the report.</summary>
public sealed record SchematronCase(string Id, string Expected, string Schema, string Phase, string Document, string Svrl)
{
    public static List<SchematronCase> All() => Corpus.Cases("schematron/conformance").ConvertAll(row => new SchematronCase(
        row["id"], row["expected"], PathOf(row["schema"]), row["phase"] is "" ? null : row["phase"], PathOf(row["document"]), row["svrl"]));

    /// <summary>Validates the document, which may name others beside it.</summary>
    public ValidationResult Run(SchemaSet set) => set.ValidateFile(
        Document, new ValidationOptions { Read = new ReadOptions { Resolver = ResourceResolver.Files(Path.GetDirectoryName(Document)) } });

    private static string PathOf(string relative) => Corpus.PathOf("schematron", "conformance", relative);
}
