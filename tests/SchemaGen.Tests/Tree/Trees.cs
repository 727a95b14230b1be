using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tests.Tree;

internal static class Trees
{
    public static ReadOptions KeepingReferences { get; } = new() { ExpandEntities = false };

    public static DomElement Root(string xml) => DomDocument.Parse(xml).Root;

    public static byte[] Bytes(this DomNode node, WriteOptions options = null)
    {
        var stream = new MemoryStream();
        node.Save(stream, options);
        return stream.ToArray();
    }

    /// <summary>The saved text of a document after an edit of its root, which must also read back as what the tree holds.</summary>
    public static string After(string xml, Action<DomElement> edit, ReadOptions options = null)
    {
        var document = DomDocument.Parse(xml, options);
        edit(document.Root);
        byte[] saved = document.Bytes();
        Assert.True(document.ContentEquals(DomDocument.Parse(saved, options)), Encoding.UTF8.GetString(saved));
        return Encoding.UTF8.GetString(saved);
    }

    /// <summary>The code with which an edit of the root is refused; the document must be as it was.</summary>
    public static string Refusal(string xml, Action<DomElement> edit, ReadOptions options = null)
    {
        var document = DomDocument.Parse(xml, options);
        var exception = Assert.Throws<SchemaGenException>(() => edit(document.Root));
        Assert.Equal(xml, document.ToXml());
        return exception.Diagnostics[0].Code;
    }
}
