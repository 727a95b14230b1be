using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Generators.Inputs.Rules;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Inputs;

internal enum FileKind
{
    /// <summary>Another tool's file.</summary>
    Other,
    Xsd,
    Wsdl,
    Dtd,

    /// <summary>A Schematron schema, or a part of one.</summary>
    Rules,

    /// <summary>A part of a DTD.</summary>
    Module,
    Catalog,
    Names,
}

/// <summary>The bytes of a file, and what its head says about it. Equal for an equal path and content.</summary>
internal sealed class FileContent(string path, byte[] bytes) : IEquatable<FileContent>
{
    public const string CatalogNamespace = "urn:oasis:names:tc:entity:xmlns:xml:catalog";
    public const string NamesRoot = "schemagen-names";

    private Root? _root;

    public string Path { get; } = Normalize(path);

    public byte[] Bytes => bytes;

    public FileKind Kind => KindByExtension(Path) ?? (_root ??= ReadRoot()).Kind;

    /// <summary>Empty for a file that is no schema; loading it then says why.</summary>
    public SchemaOutline Outline => field ??= SchemaOutline.Scan(Path, bytes) ?? new SchemaOutline("", []);

    /// <summary>Null unless it is a sound WSDL file.</summary>
    public WsdlOutline? Description => Kind == FileKind.Wsdl ? field ??= WsdlOutline.Scan(Path, bytes) : null;

    /// <summary>Null unless it is a file of rules.</summary>
    public RuleOutline? RuleOutline => Kind == FileKind.Rules ? field ??= RuleOutline.Scan(Path, bytes) : null;

    /// <summary>The file itself, or the schemas inside a WSDL file.</summary>
    public IReadOnlyList<SchemaOutline> Schemas => Description?.Schemas ?? [Outline];

    public SchemaFingerprint Fingerprint => field ??= new(Path, bytes);

    /// <summary>The prefixes that the root element declares.</summary>
    public IReadOnlyList<(string Prefix, string Uri)> Prefixes => (_root ??= ReadRoot()).Prefixes;

    /// <summary>Null where only the root element tells.</summary>
    public static FileKind? KindByExtension(string path) =>
        path.Substring(path.LastIndexOf('.') + 1).ToUpperInvariant() switch
        {
            // An archive from a Mac has such a twin of each file, with its attributes in a binary form.
            _ when NameOf(path).StartsWith("._", StringComparison.Ordinal) => FileKind.Other,
            "XSD" => FileKind.Xsd,
            "WSDL" => FileKind.Wsdl,
            "SCH" => FileKind.Rules,
            "DTD" => FileKind.Dtd,
            "MOD" or "ENT" or "ELT" or "INC" or "PEN" => FileKind.Module,
            "XML" or "CAT" => null,
            _ => FileKind.Other,
        };

    /// <summary>The path as a resolved reference to the file spells it.</summary>
    public static string Normalize(string path) => UriReferences.Resolve(path, "");

    /// <summary>The last segment of a path or URI.</summary>
    public static string NameOf(string location) => location.Substring(location.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>The segments of a path or URI before its last.</summary>
    public static string[] FoldersOf(string location) =>
        location.Substring(0, location.Length - NameOf(location).Length)
            .Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);

    public XmlResource Open() => new(Path, new MemoryStream(bytes, writable: false));

    public bool Equals(FileContent? other) =>
        ReferenceEquals(this, other) || (Path == other?.Path && bytes.AsSpan().SequenceEqual(other.Bytes));

    public override bool Equals(object? obj) => Equals(obj as FileContent);

    public override int GetHashCode() => Path.GetHashCode();

    private Root ReadRoot()
    {
        var prefixes = new List<(string, string)>();
        try
        {
            using var reader = new Utf8XmlReader(bytes, new ReadOptions { Role = InputRole.Schema });
            while (reader.Read() && reader.TokenKind != XmlTokenKind.StartElement)
            {
            }

            for (int i = 0; i < reader.Attributes.Count; i++)
            {
                if (reader.Attributes.NameAt(i) is { Prefix: "xmlns" } name)
                    prefixes.Add((name.LocalName, Encoding.UTF8.GetString(reader.Attributes.ValueAt(i))));
            }

            return new(
                reader.NamespaceUri == CatalogNamespace ? FileKind.Catalog
                    : reader.LocalName == NamesRoot ? FileKind.Names
                    : FileKind.Other,
                prefixes);
        }
        catch (SchemaGenException)
        {
            return new(FileKind.Other, prefixes);
        }
    }

    private sealed record Root(FileKind Kind, List<(string, string)> Prefixes);
}
