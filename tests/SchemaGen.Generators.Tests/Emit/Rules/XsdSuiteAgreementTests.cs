using System.Collections.Concurrent;
using System.Reflection;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Vocabularies;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;
using Xunit.Abstractions;
using SourceFile = (string Path, byte[] Bytes, System.Collections.Generic.IReadOnlyDictionary<string, string> Metadata);

namespace SchemaGen.Generators.Tests.Emit.Rules;

/// <summary>
/// Generates the valid schemas of a W3C suite, compiles them, and holds each validator to the interpreter's diagnostics.
/// Each valid document is also rebuilt through its typed members.
/// It takes a seeded sample, or all of them when SCHEMAGEN_FULL_SUITE is set.
/// </summary>
public class XsdSuiteAgreementTests(ITestOutputHelper output)
{
    private const int SetsInACompilation = 100;

    private static readonly MethodInfo Generate = GeneratorHost.Assembly.GetType("SchemaGen.Generators.SchemaProject").GetMethod("Generate");

    private readonly ConcurrentQueue<string> _faults = new();
    private int _schemas;
    private int _documents;
    private int _rebuilt;
    private string _suite;

    private bool Is11 => _suite == "xsd11";

    [CorpusTheory]
    [InlineData("xsd", 300)]
    [InlineData("xsd11", 50)]
    public void Generated_validators_compile_and_give_the_diagnostics_of_the_interpreter(string suite, int sampleSize)
    {
        _suite = suite;
        var groups = Corpus.Cases(suite).Where(row => row["schemas"].Length > 0).GroupBy(row => row["schemas"], row => row["document"]).ToArray();
        new Random(2026).Shuffle(groups);
        var valid = groups.Select(TryLoad).OfType<Case>().Take(Corpus.IsFullRun ? groups.Length : sampleSize);

        Parallel.ForEach(
            Partitioner.Create(valid.Chunk(SetsInACompilation), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            Check);

        output.WriteLine($"{_schemas} schemas, {_documents} documents, {_rebuilt} rebuilt, {_faults.Count} faults");
        Assert.True(_faults.IsEmpty, string.Join("\n", _faults.Order(StringComparer.Ordinal)));
        Assert.InRange(_schemas, sampleSize, groups.Length);
    }

    private static string Describe(ValidationResult result) => string.Join(
        " | ", result.Diagnostics.Select(d => $"{d} {d.Rule} {Path.GetFileName(d.SchemaLocation.File)}({d.SchemaLocation.Line},{d.SchemaLocation.Column})"));

    // A number past its .NET type; a pattern that wants a spelling which setters do not try; a key field whose type is simple
    // only by its xsi:type, and a NOTATION that is enumerated only by it, since a plain value does not carry that attribute;
    // an ENTITY, since a new document has no DTD.
    private static bool IsKnownLimit(Exception fault) =>
        fault is OverflowException or SchemaGenException { Diagnostics: [{ Code: "SG3011", Line: 0 }] or [{ Code: "SG3057" or "SG2205" or "SG3052" }, ..] };

    private void Rebuild(Generation generation, string set, string document)
    {
        var root = generation.Load(document, set);
        string xml = Rebuilder.Rebuild(root).ToXml();
        var copy = generation.Load(System.Text.Encoding.UTF8.GetBytes(xml), set);
        Assert.Equal(ContentOutline.Of(root.Xml), ContentOutline.Of(copy.Xml));
        Assert.Equal(TypedMember.Values(root), TypedMember.Values(copy));
        Interlocked.Increment(ref _rebuilt);
    }

    private void Check(Case[] batch)
    {
        // The sources come from the tool's way in, but a project that lists no schema would get a note.
        var project = TestProject.Of("<xs:element name='unused'/>");
        var generated = batch.Where(item => TryGenerate(item, project)).ToList();
        var generation = project.Generate();
        if (Record.Exception(() => generation.Assembly) is { } failure)
        {
            _faults.Enqueue($"{failure.Message}\n  among {string.Join(" ", generated.Where(item => failure.Message.Contains(item.Set + ".")).Select(item => item.Id))}");
            return;
        }

        var options = new ValidationOptions { UseSchemaLocationHints = true, Read = new() { Resolver = ResourceResolver.Files(Corpus.PathOf(_suite)) } };
        foreach (var item in generated)
        {
            var schema = generation.Schema(item.Set);
            Interlocked.Increment(ref _schemas);
            foreach (string document in item.Documents)
            {
                Interlocked.Increment(ref _documents);
                var (expected, actual) = (Describe(item.Interpreted.ValidateFile(document, options)), Describe(schema.ValidateFile(document, options)));
                if (expected != actual)
                    _faults.Enqueue($"{document}\n  interpreted: {expected}\n  generated: {actual}");
                if (schema.ValidateFile(document).IsValid && Record.Exception(() => Rebuild(generation, item.Set, document)) is { } fault && !IsKnownLimit(fault))
                    _faults.Enqueue($"{document} is not rebuilt: {fault.Message} {fault.StackTrace.Split('\n')[0]}");
            }
        }
    }

    private bool TryGenerate(Case item, TestProject project)
    {
        var metadata = new Dictionary<string, string> { ["SchemaGenSet"] = item.Set, ["SchemaGenXsdVersion"] = Is11 ? "1.1" : "1.0" };
        var paths = item.Interpreted.Rules.Files.Select(file => file.Location).Where(File.Exists).Distinct();
        SourceFile[] files = [.. paths.Select(path => (path, File.ReadAllBytes(path), (IReadOnlyDictionary<string, string>)metadata))];
        var errors = new List<string>();
        Action<string, bool> report = (message, isError) => errors.AddRange(isError ? [message] : []);

        var sources = (IReadOnlyDictionary<string, string>)Generate.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [files, "Suite", report, CancellationToken.None], null);
        if (errors.Count > 0 || sources.Count == 0)
        {
            _faults.Enqueue($"{item.Id} is not generated: {errors.FirstOrDefault()}");
            return false;
        }

        project.Code.AddRange(sources.Values);
        return true;
    }

    private Case TryLoad(IGrouping<string, string> group, int number)
    {
        var options = new SchemaOptions { Version = Is11 ? XsdVersion.Xsd11 : XsdVersion.Xsd10 };
        return SchemaSet.TryLoad(group.Key.Split('|').Select(PathOf), out var set, out IReadOnlyList<XmlDiagnostic> _, options)
            ? new Case(group.Key, $"Case{number}", set, [.. group.Where(path => path.Length > 0).Select(PathOf)])
            : null;
    }

    private string PathOf(string file) => Corpus.PathOf(_suite, file);

    private sealed record Case(string Id, string Set, SchemaSet Interpreted, string[] Documents);
}
