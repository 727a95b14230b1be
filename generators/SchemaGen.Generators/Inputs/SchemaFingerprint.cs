using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Generators.Inputs;

/// <summary>
/// Identifies a schema file, and each declaration in it, across projects. Layout, encoding, prefixes, annotations and
/// the locations of other files play no part. Compiled libraries hold these values, so the way in which they are made
/// cannot change.
/// </summary>
internal sealed class SchemaFingerprint
{
    private const int DigestBytes = 8;

    private readonly Dictionary<(int Line, int Column), int> _numbers = [];
    private readonly StringBuilder _markup = new();
    private int _declarations;

    public SchemaFingerprint(string path, byte[] bytes)
    {
        try
        {
            Read(path, bytes);
        }
        catch (SchemaGenException)
        {
            // Loading the file reports the fault.
        }

        using var sha = SHA256.Create();
        byte[] hash = sha.ComputeHash(Encoding.UTF8.GetBytes(_markup.ToString()));
        Digest =
            string.Concat(hash.Take(DigestBytes).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
        _markup.Clear().Capacity = 0;
    }

    public string Digest { get; }

    /// <summary>
    /// How many elements and types the file has before the one at this place; -1 where there is none.
    /// </summary>
    public int NumberAt(XmlLocation place) =>
        _numbers.TryGetValue((place.Line, place.Column), out int number) ? number : -1;

    private static string Expand(string name, Utf8XmlReader reader)
    {
        int colon = name.IndexOf(':');
        return $"{{{reader.LookupNamespace(name.Substring(0, Math.Max(colon, 0)))}}}{name.Substring(colon + 1)}";
    }

    private static IEnumerable<string> AttributesOf(Utf8XmlReader reader)
    {
        for (int i = 0; i < reader.Attributes.Count; i++)
        {
            var name = reader.Attributes.NameAt(i);
            if (name.IsNamespaceDeclaration
                || name.NamespaceUri.Length > 0
                || name.LocalName is "id" or "version" or "schemaLocation")
            {
                continue;
            }

            string value = Encoding.UTF8.GetString(reader.Attributes.ValueAt(i));
            if (name.LocalName is "type" or "ref" or "base" or "itemType" or "memberTypes" or "refer"
                or "substitutionGroup")
            {
                value = string.Join(" ", AttributeForms.Words(value).Select(word => Expand(word, reader)));
            }

            yield return $"{name.LocalName}={value}";
        }
    }

    private void Read(string path, byte[] bytes)
    {
        using var reader = new Utf8XmlReader(bytes, new ReadOptions(), path);
        int annotationDepth = int.MaxValue;
        while (reader.Read())
        {
            if (reader.TokenKind != XmlTokenKind.StartElement || reader.Depth > annotationDepth)
                continue;
            bool isAnnotation = reader.LocalName == "annotation" || reader.NamespaceUri != XmlNamespaces.Xsd;
            annotationDepth = isAnnotation ? reader.Depth : int.MaxValue;
            if (!isAnnotation)
                Add(reader);
        }
    }

    // XML has no null character, so it can end each part.
    private void Add(Utf8XmlReader reader)
    {
        _markup.Append(reader.Depth.ToString(CultureInfo.InvariantCulture)).Append(reader.LocalName).Append('\0');
        foreach (string attribute in AttributesOf(reader).OrderBy(attribute => attribute, StringComparer.Ordinal))
            _markup.Append(attribute).Append('\0');
        if (reader.LocalName is "element" or "complexType" or "simpleType")
            _numbers.TryAdd((reader.Location.Line, reader.Location.Column), _declarations++);
    }
}
