using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd;

internal enum SchemaReferenceKind
{
    Include,
    Import,

    /// <summary>An <c>xs:redefine</c> or an <c>xs:override</c>.</summary>
    Redefine,
}

/// <param name="Kind">How the other file joins this one.</param>
/// <param name="SchemaLocation">As written; null when absent.</param>
/// <param name="Namespace">That of an import; null when absent.</param>
/// <param name="Location">Where the reference stands.</param>
internal sealed record SchemaReference(
    SchemaReferenceKind Kind, string? SchemaLocation, string? Namespace, XmlLocation Location);

/// <summary>What the head of a schema file says about its place among others.</summary>
/// <param name="TargetNamespace">Empty for none.</param>
/// <param name="References">In the file's order.</param>
internal sealed record SchemaOutline(string TargetNamespace, IReadOnlyList<SchemaReference> References)
{
    /// <summary>
    /// Reads up to the first definition or fault, opening no other file and reporting nothing.
    /// Null when no <c>xs:schema</c> was found.
    /// </summary>
    public static SchemaOutline? Scan(string? name, ReadOnlyMemory<byte> bytes)
    {
        var document = Read(new SchemaDocument(name, ""), bytes, builder => builder.HasReachedDefinitions);
        return document.Root is null
            ? null
            : new SchemaOutline(document.TargetNamespace, [.. document.References.Select(Describe)]);
    }

    /// <summary>As <see cref="Scan"/>, but reads on and gives the <c>xs:schema</c> element.</summary>
    public static XsdNode? ReadWhole(string? name, ReadOnlyMemory<byte> bytes, string includerNamespace) =>
        Read(new SchemaDocument(name, includerNamespace), bytes, _ => false).Root;

    private static SchemaDocument Read(
        SchemaDocument document, ReadOnlyMemory<byte> bytes, Func<SyntaxBuilder, bool> isEnough)
    {
        var builder = new SyntaxBuilder(document, int.MaxValue, isLenient: true);
        try
        {
            using var reader = new Utf8XmlReader(bytes, new ReadOptions { Role = InputRole.Schema }, document.Location);
            while (!isEnough(builder) && reader.Read())
                builder.Take(reader);
        }
        catch (SchemaGenException)
        {
            // Loading the file reports the fault. What came before it still places the file in its set.
        }

        return builder.UsesVersion11 && !document.Is11 ? Read(document.As11(), bytes, isEnough) : document;
    }

    private static SchemaReference Describe(XsdNode node) => new(
        node.Tag switch
        {
            "include" => SchemaReferenceKind.Include,
            "import" => SchemaReferenceKind.Import,
            _ => SchemaReferenceKind.Redefine,
        },
        node["schemaLocation"],
        node["namespace"],
        node.Location);
}
