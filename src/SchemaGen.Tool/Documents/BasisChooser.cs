using System.Collections.Concurrent;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Tool.Reports;
using SchemaGen.Validation;

namespace SchemaGen.Tool.Documents;

/// <summary>
/// Finds what a document asks to be judged by: its DTD, else the schema hints on its root, else nothing.
/// </summary>
internal sealed class BasisChooser(SchemaOptions options)
{
    private const string Xsi = "http://www.w3.org/2001/XMLSchema-instance";

    public SchemaOptions Options => options;

    // Many documents name the same schemas, which are then loaded once. What those may read depends on the resolver.
    private readonly ConcurrentDictionary<(ResourceResolver, string), Lazy<Basis>> _hinted = new();

    /// <summary>Reads no further than the root's start tag.</summary>
    public Basis Choose(Stream input, ReadOptions read)
    {
        using var reader = new Utf8XmlReader(input, read);
        try
        {
            while (reader.Read() && reader.TokenKind != XmlTokenKind.StartElement)
            {
                if (reader.TokenKind == XmlTokenKind.DocumentType && MayBeGrammar(reader.Dtd!))
                    return Basis.Doctype;
            }
        }
        catch (SchemaGenException)
        {
            // Validation meets the fault again, and reports it.
            return Basis.Doctype;
        }

        string? pairs = reader.GetAttribute("schemaLocation", Xsi);
        string? plain = reader.GetAttribute("noNamespaceSchemaLocation", Xsi);
        if (pairs is null && plain is null)
            return Basis.WellFormedness;

        string[] words = (pairs ?? "").Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var hints = words.Chunk(2).Where(pair => pair.Length == 2)
            .Select(pair => new ResourceRequest(pair[1], read.BaseUri, pair[0], ResourceKind.Schema))
            .Concat(plain is null ? [] : [new ResourceRequest(plain.Trim(), read.BaseUri, null, ResourceKind.Schema)]);
        List<string> files = [.. hints.Select(hint => Locate(hint, read.Resolver)).OfType<string>().Distinct()];
        return _hinted.GetOrAdd(
            (read.Resolver, string.Join('\0', files)), _ => new(() => Load(files, read.Resolver))).Value;
    }

    // A DOCTYPE that declares only entities, or nothing, says nothing about validity.
    private static bool MayBeGrammar(DocumentTypeDefinition dtd) => dtd.Unread is not null || dtd.Elements.Any();

    // Validation meets a hint that leads nowhere again, and says why.
    // A pipe or device comes as an empty stream, and must not be opened.
    private static string? Locate(ResourceRequest hint, ResourceResolver resolver)
    {
        try
        {
            using var resource = resolver.Open(hint);
            return resource is { Content.Length: > 0 } ? resource.Location : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private Basis Load(List<string> files, ResourceResolver resolver)
    {
        SchemaSet.TryLoad(files, out var set, out var diagnostics, options with { Resolver = resolver });
        return new Basis(BasisKind.Hints, set, files)
        {
            Findings = [.. diagnostics.Select(diagnostic => Finding.Of(diagnostic))],
        };
    }
}
