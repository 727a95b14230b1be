using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Conformance.Tests.Tree;

public class XmllintCanonicalTests
{
    [ProgramFact("xmllint", NeedsCorpus = true)]
    public void Real_documents_have_the_canonical_forms_that_xmllint_gives()
    {
        // A DTD may need a catalog, which the two would have to share. SCHEMAGEN_ALL_DOCUMENTS=1 takes more than two of each.
        int most = Environment.GetEnvironmentVariable("SCHEMAGEN_ALL_DOCUMENTS") is null ? 2 : int.MaxValue;
        var documents = Corpus.Vocabularies()
            .SelectMany(vocabulary => vocabulary.Documents.Where(d => d.Valid && HasNoDoctype(d.Path)).Take(most))
            .Select(document => document.Path)
            .ToList();

        var different = from path in documents
                        from flag in (string[])["--c14n", "--exc-c14n"]
                        where !IsEqual(path, flag)
                        select $"{flag} {path}";

        Assert.Empty(different.ToList());
        Assert.InRange(documents.Count, 20, int.MaxValue);
    }

    private static bool HasNoDoctype(string path) => DomDocument.TryLoad(path, out var document, out _) && document.DocumentType is null;

    private static bool IsEqual(string path, string flag)
    {
        var (exitCode, expected) = OutsideProgram.Run("xmllint", "--nonet", flag, path);
        var options = new CanonicalOptions { Exclusive = flag == "--exc-c14n", WithComments = true };
        try
        {
            return DomDocument.Load(path).ToCanonicalXml(options).SequenceEqual(expected);
        }
        catch (SchemaGenException)
        {
            return exitCode != 0;
        }
    }
}
