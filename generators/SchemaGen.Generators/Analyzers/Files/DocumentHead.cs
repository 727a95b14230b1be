using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>What the start of a document says about its vocabulary.</summary>
/// <param name="QualifiedName">The root as it is written, which is what a DTD knows it by.</param>
/// <param name="Name">The root with its namespace.</param>
/// <param name="Doctype">Null for a document that has none.</param>
internal sealed record DocumentHead(string QualifiedName, ExpandedName Name, DocumentTypeDefinition? Doctype)
{
    private const int LongestHead = 8192;

    private static readonly Regex RootTag = new(
        @"\A(?>[^<]+|<\?.*?\?>|<!--.*?-->)*<(?<name>(?:(?<prefix>[\w.-]+):)?(?<local>[\w.-]+))(?<attributes>[^>]*)",
        RegexOptions.Singleline | RegexOptions.CultureInvariant);

    /// <summary>Null where no root can be made out.</summary>
    public static DocumentHead? Read(byte[] bytes)
    {
        DocumentTypeDefinition? doctype = null;
        try
        {
            using var reader = new Utf8XmlReader(bytes);
            while (reader.Read() && reader.TokenKind != XmlTokenKind.StartElement)
                doctype = reader.Dtd;
            return new(reader.CurrentName.QualifiedName, reader.CurrentName.Expanded, doctype);
        }
        catch (SchemaGenException)
        {
            // The root's start tag may use an entity or a prefix that only the DTD declares.
            return doctype?.Name is { } name
                ? new(name, default, doctype)
                : Guess(Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, LongestHead)));
        }
    }

    // A fault before the end of the root's start tag, such as a blank line above the declaration,
    // must not hide whose document it is.
    private static DocumentHead? Guess(string head)
    {
        if (RootTag.Match(head) is not { Success: true, Groups: var tag })
            return null;
        string declaration = tag["prefix"].Success ? "xmlns:" + Regex.Escape(tag["prefix"].Value) : "xmlns";
        var uri = Regex.Match(
            tag["attributes"].Value, $"""\s{declaration}\s*=\s*["']([^"']*)""", RegexOptions.CultureInvariant);
        return tag["prefix"].Success && !uri.Success
            ? null
            : new(tag["name"].Value, new ExpandedName(uri.Groups[1].Value, tag["local"].Value), null);
    }
}
