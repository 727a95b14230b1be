using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing;

namespace SchemaGen.Conformance.Tests.Parsing;

/// <summary>Writes what a reader reads in the canonical form of the W3C suite.</summary>
internal static class CanonicalForm
{
    public static string Of(Utf8XmlReader reader)
    {
        var text = new StringBuilder();
        while (reader.Read())
        {
            text.Append(reader.TokenKind switch
            {
                XmlTokenKind.StartElement => $"<{reader.Name}{Attributes(reader)}>",
                XmlTokenKind.EndElement => $"</{reader.Name}>",
                XmlTokenKind.Text or XmlTokenKind.CData => Escape(reader.GetString()),
                XmlTokenKind.ProcessingInstruction => $"<?{reader.Name} {reader.GetString()}?>",
                XmlTokenKind.DocumentType => Doctype(reader.Dtd),
                _ => "",
            });
        }

        return text.ToString();
    }

    private static string Attributes(Utf8XmlReader reader) => string.Concat(Enumerable.Range(0, reader.AttributeCount)
        .Select(reader.GetAttribute)
        .OrderBy(a => a.Name, StringComparer.Ordinal)
        .Select(a => $" {a.Name}=\"{Escape(a.GetString())}\""));

    private static string Doctype(DocumentTypeDefinition dtd)
    {
        string instructions = string.Concat(dtd.Declarations.OfType<DtdProcessingInstruction>().Select(i => $"<?{i.Target} {i.Data}?>"));
        string notations = string.Concat(dtd.Notations.OrderBy(n => n.Name, StringComparer.Ordinal).Select(n =>
            $"<!NOTATION {n.Name} {(n.PublicId is null ? "SYSTEM" : $"PUBLIC '{n.PublicId}'")}{(n.SystemId is null ? "" : $" '{n.SystemId}'")}>\n"));
        return instructions + (notations.Length == 0 ? "" : $"<!DOCTYPE {dtd.Name} [\n{notations}]>\n");
    }

    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;")
        .Replace("\t", "&#9;").Replace("\n", "&#10;").Replace("\r", "&#13;");
}
