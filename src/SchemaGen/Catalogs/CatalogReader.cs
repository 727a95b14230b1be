using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;

namespace SchemaGen.Catalogs;

/// <summary>Reads the entries of one catalog file.</summary>
internal static class CatalogReader
{
    private const string Namespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    private static readonly Dictionary<string, (CatalogKey Key, CatalogRule Rule, string? Match, string Target)> Forms =
        new()
        {
            ["public"] = (CatalogKey.Public, CatalogRule.Exact, "publicId", "uri"),
            ["delegatePublic"] = (CatalogKey.Public, CatalogRule.Delegate, "publicIdStartString", "catalog"),
            ["system"] = (CatalogKey.System, CatalogRule.Exact, "systemId", "uri"),
            ["rewriteSystem"] = (CatalogKey.System, CatalogRule.Rewrite, "systemIdStartString", "rewritePrefix"),
            ["systemSuffix"] = (CatalogKey.System, CatalogRule.Suffix, "systemIdSuffix", "uri"),
            ["delegateSystem"] = (CatalogKey.System, CatalogRule.Delegate, "systemIdStartString", "catalog"),
            ["uri"] = (CatalogKey.Uri, CatalogRule.Exact, "name", "uri"),
            ["rewriteURI"] = (CatalogKey.Uri, CatalogRule.Rewrite, "uriStartString", "rewritePrefix"),
            ["uriSuffix"] = (CatalogKey.Uri, CatalogRule.Suffix, "uriSuffix", "uri"),
            ["delegateURI"] = (CatalogKey.Uri, CatalogRule.Delegate, "uriStartString", "catalog"),
            ["nextCatalog"] = (CatalogKey.None, CatalogRule.Next, null, "catalog"),
        };

    public static List<CatalogEntry> Read(XmlResource resource)
    {
        var entries = new List<CatalogEntry>();
        var scopes = new Stack<Scope>([new Scope(resource.Location, PrefersPublic: true, IsForeign: false)]);
        using var reader = new Utf8XmlReader(resource.Content, new ReadOptions { BaseUri = resource.Location });
        while (reader.Read())
        {
            if (reader.TokenKind == XmlTokenKind.EndElement)
                scopes.Pop();
            if (reader.TokenKind != XmlTokenKind.StartElement)
                continue;

            var name = reader.CurrentName.Expanded;
            if (scopes.Count == 1 && (name.NamespaceUri, name.LocalName) != (Namespace, "catalog"))
                throw ResourceErrors.NotACatalog(name.ToString()).ToException(reader.Location);

            var outer = scopes.Peek();
            var scope = new Scope(
                Attribute(reader, "xml:base") is { } given ? UriReferences.Resolve(outer.Base, given) : outer.Base,
                Attribute(reader, "prefer") is { } prefer ? prefer != "system" : outer.PrefersPublic,
                outer.IsForeign || name.NamespaceUri != Namespace);
            scopes.Push(scope);
            if (!scope.IsForeign && name.LocalName is not ("catalog" or "group"))
                entries.Add(ReadEntry(reader, name.LocalName, scope));
        }

        return entries;
    }

    private static CatalogEntry ReadEntry(Utf8XmlReader reader, string name, Scope scope)
    {
        if (!Forms.TryGetValue(name, out var form))
            throw ResourceErrors.UnknownEntry(name, Spelling.Nearest(name, Forms.Keys)).ToException(reader.Location);

        string match = form.Match is null ? "" : Required(form.Match);
        match = form.Key == CatalogKey.Public
            ? CatalogIdentifiers.NormalizePublic(match)
            : CatalogIdentifiers.NormalizeUri(match);
        return new CatalogEntry(
            form.Key, form.Rule, match, UriReferences.Resolve(scope.Base, Required(form.Target)), scope.PrefersPublic);

        string Required(string attribute) =>
            Attribute(reader, attribute)
            ?? throw ResourceErrors.EntryLacks(name, attribute).ToException(reader.Location);
    }

    private static string? Attribute(Utf8XmlReader reader, string name)
    {
        for (int i = 0; i < reader.Attributes.Count; i++)
        {
            if (reader.Attributes.NameAt(i).QualifiedName == name)
                return Encoding.UTF8.GetString(reader.Attributes.ValueAt(i));
        }

        return null;
    }

    private sealed record Scope(string Base, bool PrefersPublic, bool IsForeign);
}
