using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd;

internal enum SchemaReferenceKind
{
    Include,
    Import,
    Redefine,
}

/// <param name="Kind">How the other file joins this one.</param>
/// <param name="SchemaLocation">As written; null when absent.</param>
/// <param name="Namespace">That of an import; null when absent.</param>
/// <param name="Location">Where the reference stands.</param>
internal sealed record SchemaReference(SchemaReferenceKind Kind, string? SchemaLocation, string? Namespace, XmlLocation Location);

/// <summary>What the head of a schema file says about its place among others.</summary>
/// <param name="TargetNamespace">Empty for none.</param>
/// <param name="References">In the file's order.</param>
internal sealed record SchemaOutline(string TargetNamespace, IReadOnlyList<SchemaReference> References)
{
    /// <summary>Reads up to the first definition or fault, opening no other file and reporting nothing. Null when no <c>xs:schema</c> was found.</summary>
    public static SchemaOutline? Scan(string? name, ReadOnlyMemory<byte> bytes)
    {
        var document = new SchemaDocument(name, "");
        var builder = new SyntaxBuilder(document, int.MaxValue);
        try
        {
            using var reader = new Utf8XmlReader(bytes, new ReadOptions(), name);
            while (!builder.HasReachedDefinitions && reader.Read())
                builder.Take(reader);
        }
        catch (SchemaGenException)
        {
            // Loading the file reports the fault. What came before it still places the file in its set.
        }

        return document.Root is null ? null : new SchemaOutline(document.TargetNamespace, [.. document.References.Select(Describe)]);
    }

    private static SchemaReference Describe(XsdNode node) => new(
        node.Tag switch { "include" => SchemaReferenceKind.Include, "import" => SchemaReferenceKind.Import, _ => SchemaReferenceKind.Redefine },
        node["schemaLocation"],
        node["namespace"],
        node.Location);
}
