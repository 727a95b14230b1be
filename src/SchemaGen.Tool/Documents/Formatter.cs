using System.IO.Compression;
using SchemaGen.Tool.Files;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Tool.Documents;

/// <summary>Writes documents in the form that the flags ask for.</summary>
/// <param name="layout">Applies unless there is a canonical form.</param>
/// <param name="canonical">The canonical form, or null.</param>
internal sealed class Formatter(WriteOptions layout, CanonicalOptions? canonical)
{
    public void Write(DomDocument document, Stream target, bool gzip)
    {
        if (canonical is null)
        {
            document.Save(target, layout with { Gzip = gzip });
            return;
        }

        using var compressed = gzip ? new GZipStream(target, layout.GzipLevel, leaveOpen: true) : null;
        document.WriteCanonicalXml(compressed ?? target, canonical);
    }

    /// <summary>Whether writing would give the bytes that the input has, once both are uncompressed.</summary>
    public bool IsFormatted(DomDocument document, InputFile input)
    {
        using MemoryStream expected = new(), actual = new();
        Write(document, expected, gzip: false);
        input.Restart();
        using var plain = document.IsGzipped ? new GZipStream(input, CompressionMode.Decompress, true) : null;
        ((Stream?)plain ?? input).CopyTo(actual);
        return BytesOf(expected).SequenceEqual(BytesOf(actual));
    }

    /// <summary>
    /// The document's first XML Signature, if indenting changes the canonical form that it may cover.
    /// </summary>
    public DomElement? EndangeredSignature(DomDocument document)
    {
        if (canonical is not null || !layout.Indent)
            return null;
        var signature = document.Descendants("{http://www.w3.org/2000/09/xmldsig#}Signature").FirstOrDefault();
        return signature is null || IsIndented(document.Root) ? null : signature;
    }

    private static Span<byte> BytesOf(MemoryStream stream) => stream.GetBuffer().AsSpan(0, (int)stream.Length);

    private bool IsIndented(DomElement root)
    {
        string indented = root.ToXml(new WriteOptions { Indent = true, IndentText = layout.IndentText });
        return indented.ReplaceLineEndings().TrimEnd() == root.ToXml().ReplaceLineEndings();
    }
}
