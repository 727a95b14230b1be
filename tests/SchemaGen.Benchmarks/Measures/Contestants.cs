using System.Xml;
using System.Xml.Linq;
using SchemaGen.Benchmarks.Peers;
using SchemaGen.Benchmarks.Workloads;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Benchmarks.Measures;

/// <summary>One way to do a job. It prepares for a workload, and gives the work that is timed.</summary>
internal sealed record Contestant(string Name, Func<Workload, Action> Prepare);

/// <summary>A job, with the peer that it is compared to and the ratio that it must reach.</summary>
internal sealed record Contest(string Job, Contestant Ours, Contestant Peer, double Floor, bool IsTyped = false);

internal static class Contestants
{
    public static readonly Contestant Interpreted = new("interpreted", workload => Validation(workload.Interpreted, workload.Bytes));
    public static readonly Contestant Generated = new("generated", workload => Validation(workload.Generated.Schema, workload.Bytes));
    public static readonly Contestant ValidatingReader = new("validating XmlReader", workload => () => SystemXml.ReadAll(workload.Open(), workload.Validating));

    public static IReadOnlyList<Contest> Contests { get; } =
    [
        new("read all tokens", new("reader", workload => () => ReadAll(workload.Bytes)), new("XmlReader", workload => () => SystemXml.ReadAll(workload.Open(), null)), 2.5),
        new("load a tree", new("tree", workload => () => DomDocument.Parse(workload.Bytes)), new("XDocument.Load", workload => () => XDocument.Load(workload.Open())), 3.5),
        new("validate, interpreted", Interpreted, ValidatingReader, 3.5),
        new("validate, generated", Generated, ValidatingReader, 5),
        .. LibXml2.IsPresent ? new Contest[] { new("validate, generated", Generated, new("libxml2", workload => LibXml2.Validator(workload.Entries, workload.Bytes)), 3) } : [],
        new("typed load, every value read", new("typed", TypedLoad), new("XmlSerializer", Deserialization), 5, IsTyped: true),
        new("save after one edit", new("save", Saving), new("XDocument.Save", PeerSaving), 5),
    ];

    public static Contestant Named(string name) => Contests.SelectMany(contest => new[] { contest.Ours, contest.Peer }).First(each => each.Name == name);

    public static Action Validation(SchemaSet schema, byte[] xml) => () => schema.Validate(xml).ThrowIfInvalid();

    public static void ReadAll(byte[] xml)
    {
        using var reader = new Utf8XmlReader(xml);
        while (reader.Read())
            continue;
    }

    private static Action TypedLoad(Workload workload)
    {
        var walk = ValueWalker.For(workload.Generated);
        int leaves = XDocument.Load(workload.Open()).Descendants().Count(element => !element.HasElements && !element.IsEmpty);
        return walk(workload.Bytes) >= leaves ? () => walk(workload.Bytes) : throw new InvalidOperationException("Not every value is read.");
    }

    private static Action Deserialization(Workload workload)
    {
        var serializer = SerializerClasses.For(workload.Interpreted.Model, DomDocument.Parse(workload.Bytes).Root.Name);
        return () =>
        {
            using var reader = XmlReader.Create(workload.Open(), workload.Validating);
            serializer.Deserialize(reader);
        };
    }

    // Both edit the leaf in the middle of the document, and save into memory that is already there.
    private static Action Saving(Workload workload)
    {
        var document = DomDocument.Parse(workload.Bytes);
        Middle(document.Descendants().Where(element => element.FirstElement is null)).Value = "edited";
        return Into(workload, stream => document.Save(stream));
    }

    private static Action PeerSaving(Workload workload)
    {
        var document = XDocument.Load(workload.Open(), LoadOptions.PreserveWhitespace);
        Middle(document.Descendants().Where(element => !element.HasElements)).Value = "edited";
        return Into(workload, stream => document.Save(stream, SaveOptions.DisableFormatting));
    }

    private static T Middle<T>(IEnumerable<T> items) => items.ElementAt(items.Count() / 2);

    private static Action Into(Workload workload, Action<Stream> save)
    {
        var target = new MemoryStream(workload.Bytes.Length * 2);
        return () =>
        {
            target.Position = 0;
            save(target);
        };
    }
}
