using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;

namespace SchemaGen.Tests.Parsing;

/// <summary>Reads small documents for tests. Each is read in all ways, which must agree.</summary>
internal static class Documents
{
    /// <summary>Put after the root, it moves the end of the input far enough away for the fast path to read all of the root.</summary>
    public static readonly string Padding = new(' ', 200);

    public static byte[] Utf8(string xml) => Encoding.UTF8.GetBytes(xml);

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>The tokens in short, separated by '|'.</summary>
    public static string Tokens(string xml, ReadOptions options = null) => Tokens(Utf8(xml + Padding), options);

    public static string Tokens(byte[] document, ReadOptions options = null)
    {
        Transcript.OfAllWays(document, options);
        using var reader = new Utf8XmlReader(document, options);
        var tokens = new List<string>();
        while (reader.Read())
            tokens.Add(Describe(reader));
        return string.Join("|", tokens);
    }

    public static XmlDiagnostic Error(string xml, ReadOptions options = null) => Error(Utf8(xml), options);

    public static XmlDiagnostic Error(byte[] document, ReadOptions options = null) =>
        Assert.Single(Assert.Throws<SchemaGenException>(() => Tokens(document, options)).Diagnostics);

    /// <summary>Reads to the end in one way only, for large documents; gives the fault, or null.</summary>
    public static XmlDiagnostic Check(Utf8XmlReader reader)
    {
        using (reader)
        {
            try
            {
                while (reader.Read())
                {
                }

                return null;
            }
            catch (SchemaGenException e)
            {
                return Assert.Single(e.Diagnostics);
            }
        }
    }

    /// <summary>A reader that stands on the first token of a kind.</summary>
    public static Utf8XmlReader At(XmlTokenKind kind, string xml, ReadOptions options = null)
    {
        var reader = new Utf8XmlReader(Utf8(xml), options);
        while (reader.TokenKind != kind)
            Assert.True(reader.Read());
        return reader;
    }

    public static string Describe(Utf8XmlReader reader) => reader.TokenKind switch
    {
        XmlTokenKind.StartElement => $"<{Namespace(reader.NamespaceUri)}{reader.Name}" + string.Concat(Enumerable.Range(0, reader.AttributeCount)
            .Select(reader.GetAttribute).Where(a => !a.IsNamespaceDeclaration)
                .Select(a => $" {Namespace(a.NamespaceUri)}{a.Name}='{a.GetString()}'")) + ">",
        XmlTokenKind.EndElement => $"</{reader.Name}>",
        XmlTokenKind.Text => reader.GetString(),
        XmlTokenKind.CData => $"cdata:{reader.GetString()}",
        XmlTokenKind.Comment => $"comment:{reader.GetString()}",
        XmlTokenKind.EntityReference => $"&{reader.Name};",
        XmlTokenKind.DocumentType => "doctype",
        _ => $"?{reader.Name}:{reader.GetString()}",
    };

    private static string Namespace(string uri) => uri == "" ? "" : $"{{{uri}}}";
}
