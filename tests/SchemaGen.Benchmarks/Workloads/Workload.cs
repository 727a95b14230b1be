using System.Xml;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>A document with its schema, in the form that each contestant needs. All is made on first use, outside the measurement.</summary>
internal sealed class Workload(string name, string[] entries, Func<byte[]> document)
{
    private static readonly string[] Published = ["gpx", "camt053", "bpmn", "spreadsheetml", "ubl", "netex"];

    public static Workload Sample { get; } = new("sample", [Path.Combine(Corpus.Checkout, "samples", "Orders", "Schemas", "orders.xsd")], () => SampleOrders.Document(20_000_000));

    public static IReadOnlyList<Workload> All { get; } = [.. Corpus.Absence is null ? Published.Select(Largest) : [], Sample];

    public string Name => name;

    public string[] Entries => entries;

    /// <summary>Whether typed loading is measured on it.</summary>
    public bool IsTyped => name is "sample" or "gpx" or "camt053";

    /// <summary>Whether classes are generated beside the validator. Those of a large schema take long to compile.</summary>
    public bool HasClasses { get; init; } = name != "netex";

    public byte[] Bytes => field ??= document();

    public SchemaSet Interpreted => field ??= SchemaSet.Load(entries);

    public GeneratedCode Generated => field ??= new GeneratedCode(this);

    public XmlReaderSettings Validating => field ??= SystemXml.Validating(entries);

    public static Workload Named(string name) => All.Single(each => each.Name == name);

    /// <summary>One document of a vocabulary of the corpus.</summary>
    public static Workload Of(string vocabulary, string document) => new(
        vocabulary, Corpus.Vocabulary(vocabulary).Entries, () => File.ReadAllBytes(Corpus.PathOf("real", vocabulary, "documents", document)));

    public MemoryStream Open() => new(Bytes, writable: false);

    private static Workload Largest(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var valid = vocabulary.Documents.Where(document => document.Valid).Select(document => document.Path);
        return new(name, vocabulary.Entries, () => File.ReadAllBytes(valid.MaxBy(path => new FileInfo(path).Length)));
    }
}
