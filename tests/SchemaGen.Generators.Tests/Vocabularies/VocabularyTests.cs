using System.Text;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Catalogs;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;
using Xunit.Abstractions;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>Each published vocabulary is compiled once, with no metadata, and then put through everything.</summary>
public class VocabularyTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, int> MostMegabytes = new() { ["ubl"] = 7, ["netex"] = 20 };

    // The serializer takes long to reflect over the largest ones.
    private static readonly string[] AlsoAsJson = ["bpmn", "camt053", "maven-pom", "pain001", "saml2", "ubl"];

    static VocabularyTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static TheoryData<string> Names() =>
        Corpus.Absence is null ? [.. Corpus.Vocabularies().Where(vocabulary => vocabulary.Entries.Length > 0).Select(vocabulary => vocabulary.Name)] : [];

    [CorpusTheory]
    [MemberData(nameof(Names))]
    public void Builds_validates_reads_and_rebuilds(string name)
    {
        var vocabulary = Corpus.Vocabulary(name);
        var generation = Generate(vocabulary);
        double megabytes = generation.Sources.Values.Sum(Encoding.UTF8.GetByteCount) / 1e6;
        output.WriteLine($"{name}: {megabytes:F2} MB in {generation.Sources.Count} files");
        Assert.DoesNotContain(generation.Diagnostics, diagnostic => diagnostic.Id is not ("SG5072" or "SG5073"));
        Assert.InRange(megabytes, 0, MostMegabytes.GetValueOrDefault(name, 20));

        GivesTheInterpretersDiagnostics(vocabulary, generation.Schema());
        var exact = new Lazy<Generation>(() => Generate(vocabulary, "Numbers=exact"));
        Assert.All(vocabulary.Documents.Where(document => document.Valid).Select(document => document.Path), path =>
        {
            try
            {
                ReadsAndRebuilds(vocabulary, generation, path);
            }
            catch (OverflowException overflow)
            {
                output.WriteLine(overflow.Message);
                ReadsAndRebuilds(vocabulary, exact.Value, path);
            }
        });
    }

    private static Generation Generate(Vocabulary vocabulary, params string[] metadata) =>
        new TestProject().AddFiles(Directory.GetFiles(Path.Combine(vocabulary.Folder, "schema"), "*", SearchOption.AllDirectories), metadata).Generate();

    private static void GivesTheInterpretersDiagnostics(Vocabulary vocabulary, SchemaSet generated)
    {
        var files = ResourceResolver.Files(vocabulary.Folder);
        var interpreted = SchemaSet.Load(vocabulary.Entries, new SchemaOptions { Resolver = vocabulary.Catalog is null ? files : files.WithCatalog(vocabulary.Catalog) });
        Assert.All(vocabulary.Documents, document =>
        {
            var result = generated.ValidateFile(document.Path);
            Assert.True(document.Valid == result.IsValid, result.ToString());
            Assert.Equal(interpreted.ValidateFile(document.Path).Diagnostics.Select(d => $"{d} {d.Rule}"), result.Diagnostics.Select(d => $"{d} {d.Rule}"));
        });
    }

    private static void ReadsAndRebuilds(Vocabulary vocabulary, Generation generation, string path)
    {
        var audit = new ValueAudit(generation.SchemaClass(), vocabulary.Kind == "dtd");
        var expected = ReadWithSystemXml(vocabulary, path);
        var root = generation.Load(File.ReadAllBytes(path));
        audit.Check(root, expected);
        Assert.True(audit.ValuesRead > 0);
        Assert.Equal(File.ReadAllBytes(path), Saved(root));

        audit.Check(generation.Load(Saved(Rebuilder.Rebuild(root))), expected, isRebuilt: true);
        if (AlsoAsJson.Contains(vocabulary.Name))
            Assert.True(root.ValueEquals(ThroughJson(root)), $"{path} comes back from JSON with other values");
        OneEditChangesOneValue(root, File.ReadAllBytes(path));
    }

    private static TypedElement ThroughJson(TypedElement root) =>
        (TypedElement)JsonSerializer.Deserialize(JsonSerializer.Serialize(root, root.GetType()), root.GetType());

    private static void OneEditChangesOneValue(TypedElement root, byte[] original)
    {
        var (owner, member) = root.Xml.Descendants().Prepend(root.Xml).Select(element => element.Wrapper).OfType<TypedElement>()
            .SelectMany(element => TypedMember.Of(element).Select(each => (element, each)))
            .FirstOrDefault(pair => pair.each.Member is { IsList: false, Kind: not MemberKind.Text } && pair.each.Get(pair.element) is string { Length: > 1 } text
                && text.All(char.IsAsciiLetterOrDigit) && IsFreeText(pair.element, pair.each, text));
        if (owner is null || original is [0xFF or 0xFE, ..])
            return;

        string old = (string)member.Get(owner);
        member.Set(owner, Other(old));
        using var edited = new MemoryStream();
        root.Save(edited, validate: false);
        Assert.Equal(original.Length, edited.Length);
        Assert.Single(original.Zip(edited.ToArray()), pair => pair.First != pair.Second);
    }

    private static string Other(string text) => text[..^1] + (text[^1] == '1' ? '2' : '1');

    private static bool IsFreeText(TypedElement owner, TypedMember member, string text) =>
        owner.Binding.Members[member.Member.Index].Value is { Constraint: null } value && value.Explain(Encoding.UTF8.GetBytes(Other(text)), owner.Xml) is null
        && owner.Xml.ToXml() is var xml && (xml.Contains($">{text}<", StringComparison.Ordinal) || xml.Contains($"\"{text}\"", StringComparison.Ordinal));

    private static byte[] Saved(TypedElement root)
    {
        using var bytes = new MemoryStream();
        root.Save(bytes);
        return bytes.ToArray();
    }

    private static XElement ReadWithSystemXml(Vocabulary vocabulary, string path)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = vocabulary.Kind == "dtd" ? new CatalogFiles(vocabulary) : null };
        using var reader = XmlReader.Create(File.OpenRead(path), settings, path);
        return XDocument.Load(reader, LoadOptions.PreserveWhitespace | LoadOptions.SetLineInfo).Root;
    }

    /// <summary>Gives System.Xml the vocabulary's own files, and nothing else.</summary>
    private sealed class CatalogFiles(Vocabulary vocabulary) : XmlResolver
    {
        private readonly XmlCatalog _catalog = XmlCatalog.Load(vocabulary.Catalog);

        public override Uri ResolveUri(Uri baseUri, string relativeUri) =>
            _catalog.ResolveExternalId(relativeUri, relativeUri) is { } local ? new Uri(local) : base.ResolveUri(baseUri, relativeUri);

        public override object GetEntity(Uri absoluteUri, string role, Type ofObjectToReturn) =>
            File.OpenRead(absoluteUri.IsFile ? absoluteUri.LocalPath : vocabulary.Entries[0]);
    }
}
