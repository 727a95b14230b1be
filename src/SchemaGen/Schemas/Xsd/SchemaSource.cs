using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Xsd;

/// <summary>The text of one schema document, wherever it is kept. It can be read more than once.</summary>
internal sealed class SchemaSource
{
    private readonly Func<SchemaDocument, SchemaOptions, SyntaxBuilder> _read;

    private SchemaSource(string? location, string? identity, Func<SchemaDocument, SchemaOptions, SyntaxBuilder> read)
    {
        Location = location;
        Identity = identity;
        _read = read;
    }

    /// <summary>The base of its references, and the file of its diagnostics.</summary>
    public string? Location { get; }

    /// <summary>The same for one file however it was reached; null for nameless text.</summary>
    public string? Identity { get; }

    /// <summary>The WSDL document around an inline schema; null for any other.</summary>
    public WsdlDescription? Container { get; private init; }

    private Func<SchemaOptions, DomElement>? ReadTree { get; init; }

    /// <summary>A file that the caller chose, which needs no resolver's consent.</summary>
    public static SchemaSource FromFile(string path)
    {
        string full = LocalPaths.Full("", path) ?? path;
        return new SchemaSource(
            full, LocalPaths.Real(full) ?? full, (document, options) => Open(options).ReadInto(document, options))
        {
            ReadTree = options => Open(options).ReadTree!(options),
        };

        SchemaSource Open(SchemaOptions options)
        {
            using var resource = new XmlResource(full, Guard(full, () => SharedFile.OpenRead(full)));
            return FromResource(resource, options);
        }
    }

    public static SchemaSource FromBytes(string? name, ReadOnlyMemory<byte> bytes) =>
        FromBytes(name, IdentityOf(name), bytes);

    /// <summary>
    /// An <c>xs:schema</c> element. Only a document's root is the file that it came from: a WSDL file may hold several.
    /// </summary>
    public static SchemaSource FromElement(DomElement schema) =>
        FromElement(schema, WsdlDescription.Of(schema.ParentElement?.ParentElement));

    public static SchemaSource FromElement(DomElement schema, WsdlDescription? container)
    {
        string? location = schema.BaseUri is { Length: > 0 } baseUri ? baseUri : null;
        return new SchemaSource(
            location, schema.ParentElement is null ? IdentityOf(location) : null, (document, options) =>
            {
                var builder = new SyntaxBuilder(document, options.MaxElements, options.Lenient);
                var walker = new TreeWalker(schema);
                while (walker.Read())
                    builder.Take(walker);
                return builder;
            })
        {
            Container = container,
            ReadTree = _ => schema,
        };
    }

    /// <summary>Reads the resource to its end.</summary>
    public static SchemaSource FromResource(XmlResource resource, SchemaOptions options)
    {
        byte[] bytes = Guard(resource.Location, () => resource.ReadAllBytes(options.Limits.MaxTreeInput))
            ?? throw LimitErrors.TreeInput(options.Limits.MaxTreeInput)
                .ToException(new XmlLocation(resource.Location, 0, 0));
        return FromBytes(resource.Location, resource.Identity, bytes);
    }

    /// <summary>Gives the document its root. Throws for text that is unreadable, ill-formed or no schema.</summary>
    public SyntaxBuilder ReadInto(SchemaDocument document, SchemaOptions options) => _read(document, options);

    /// <summary>Null unless it is a WSDL document. Throws for text that is unreadable or ill-formed.</summary>
    public WsdlDescription? ReadDescription(SchemaOptions options) => WsdlDescription.Of(ReadTree!(options));

    private static string? IdentityOf(string? name) =>
        name is null || UriReferences.IsRemote(name) ? name
            : LocalPaths.Full("", name) is { } full ? LocalPaths.Real(full) ?? full
            : name;

    private static SchemaSource FromBytes(string? location, string? identity, ReadOnlyMemory<byte> bytes) =>
        new(location, identity, (document, options) =>
        {
            var builder = new SyntaxBuilder(document, options.MaxElements, options.Lenient);
            using var reader = new Utf8XmlReader(bytes, options.ToReadOptions(), location);
            while (reader.Read())
                builder.Take(reader);
            return builder;
        })
        {
            ReadTree = options => DomDocument.Parse(bytes, options.ToReadOptions() with { BaseUri = location }).Root,
        };

    private static T Guard<T>(string location, Func<T> access)
    {
        try
        {
            return access();
        }
        catch (Exception cause)
            when (cause is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw ResourceErrors.Unopened(location, cause);
        }
    }
}
