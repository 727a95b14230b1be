using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>The published vocabularies in XML Schema 1.1, compiled with no metadata.</summary>
public class Version11VocabularyTests
{
    /// <summary>The four editions of MTConnect take long to compile.</summary>
    public static TheoryData<string> Names() => Corpus.IsFullRun ? ["mtconnect", "opendrive"] : ["opendrive"];

    [CorpusTheory]
    [MemberData(nameof(Names))]
    public void Builds_gives_its_verdicts_and_saves_byte_for_byte(string name)
    {
        var vocabulary = Corpus.Vocabulary(name, "real11");
        var interpreted = SchemaSet.Load(vocabulary.Entries);

        var generation = new TestProject().AddFiles(Directory.GetFiles(Path.Combine(vocabulary.Folder, "schema"))).Generate();

        Assert.DoesNotContain(generation.Diagnostics, diagnostic => diagnostic.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning);
        Assert.All(vocabulary.Documents, document =>
        {
            string set = SetOf(document.Path, generation);
            var result = generation.Schema(set).ValidateFile(document.Path);
            Assert.True(document.Valid == result.IsValid, result.ToString());
            Assert.Equal(interpreted.ValidateFile(document.Path).ToString(), result.ToString());
            if (document.Valid)
                SavesAndRebuilds(File.ReadAllBytes(document.Path), generation, set);
        });
    }

    private static string SetOf(string document, Generation generation)
    {
        var root = DomDocument.Load(document).Root.Name;
        var sets = generation.Assembly.ExportedTypes.Where(type => type is { IsAbstract: true, IsSealed: true } && type.GetProperty("Instance") is not null);
        return sets.Select(type => type.Name[..^"Schema".Length]).MaxBy(set => generation.Schema(set).Model.FindElement(root) is not null);
    }

    private static void SavesAndRebuilds(byte[] document, Generation generation, string set)
    {
        var root = generation.Load(document, set);
        var copy = generation.Load(System.Text.Encoding.UTF8.GetBytes(Rebuilder.Rebuild(root).ToXml()), set);
        using var saved = new MemoryStream();
        root.Save(saved);

        Assert.Equal(document, saved.ToArray());
        Assert.Equal(ContentOutline.Of(root.Xml), ContentOutline.Of(copy.Xml));
        Assert.Equal(TypedMember.Values(root), TypedMember.Values(copy));
    }
}
