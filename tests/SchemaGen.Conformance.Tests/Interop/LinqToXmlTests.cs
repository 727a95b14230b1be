using System.Text;
using System.Xml.Linq;
using SchemaGen.Interop;
using SchemaGen.Tree;

namespace SchemaGen.Conformance.Tests.Interop;

public class LinqToXmlTests
{
    [CorpusFact]
    public void Real_documents_convert_to_what_the_framework_reads_and_back()
    {
        string[] paths =
        [
            .. Corpus.Vocabularies().Where(vocabulary => vocabulary.Kind == "xsd")
                .SelectMany(vocabulary => vocabulary.Documents.Where(document => document.Valid).Take(3))
                .Select(document => document.Path),
        ];

        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var ours = DomDocument.Load(path).Root;
            var encoding = CodePagesEncodingProvider.Instance.GetEncoding(ours.Document.EncodingName) ?? Encoding.UTF8;
            var theirs = XDocument.Parse(File.ReadAllText(path, encoding), LoadOptions.PreserveWhitespace).Root;

            Assert.True(XNode.DeepEquals(theirs, ours.ToXElement()));
            Assert.True(ours.ContentEquals(DomDocument.Parse(theirs.ToDomElement().ToXml()).Root));
        });
    }
}
