namespace SchemaGen.Benchmarks.Workloads;

/// <summary>Different documents of one vocabulary, of the size that most real messages have. They are read in turn, as a service meets them.</summary>
internal sealed class Messages(string name, string[] entries, Func<byte[][]> documents)
{
    private const int Smallest = 5_000;
    private const int Largest = 150_000;

    private static readonly string[] Published = ["ubl", "camt053", "pain001", "datex2", "maven-pom", "aixm", "bpmn", "gpx", "spreadsheetml"];

    public static IReadOnlyList<Messages> All { get; } =
    [
        .. Corpus.Absence is null ? Published.Select(OfVocabulary) : [],
        new("attributes", [SchemaPath("receipts.xsd")], SeededMessages.Receipts),
        new("namespaces", [SchemaPath("parcels.xsd")], SeededMessages.Dispatches),
    ];

    public string Name => name;

    public byte[][] Documents => field ??= documents();

    /// <summary>Has the schema in each contestant's form.</summary>
    public Workload Schema => field ??= new Workload(name, entries, () => Documents[0]) { HasClasses = false };

    public static Messages Named(string name) => All.Single(each => each.Name == name);

    private static string SchemaPath(string file) => Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Benchmarks", "Schemas", file);

    private static Messages OfVocabulary(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var paths = vocabulary.Documents
            .Where(document => document.Valid && new FileInfo(document.Path).Length is >= Smallest and <= Largest)
            .Select(document => document.Path);
        return new(name, vocabulary.Entries, () => [.. paths.Select(File.ReadAllBytes)]);
    }
}
