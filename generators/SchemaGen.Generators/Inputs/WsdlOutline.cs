using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Inputs;

/// <summary>What a WSDL file says about its place among others.</summary>
/// <param name="TargetNamespace">That of the description itself.</param>
/// <param name="Imports">Its references to other descriptions, and in WSDL 2.0 to schemas.</param>
/// <param name="Schemas">Its inline schemas.</param>
/// <param name="HasDefinitions">Whether those do more than import files.</param>
internal sealed record WsdlOutline(
    string TargetNamespace,
    IReadOnlyList<SchemaReference> Imports,
    IReadOnlyList<SchemaOutline> Schemas,
    bool HasDefinitions)
{
    /// <summary>Null for a file that is no WSDL; loading it then says why.</summary>
    public static WsdlOutline? Scan(string path, byte[] bytes)
    {
        try
        {
            var root = DomDocument.Parse(bytes, new ReadOptions { BaseUri = path }).Root;
            return WsdlDescription.Of(root) is { } description ? Of(description) : null;
        }
        catch (SchemaGenException)
        {
            return null;
        }
    }

    private static WsdlOutline Of(WsdlDescription description)
    {
        var imports = description.Imports.Select(import => Describe(import.Element, import.Location));
        var schemas = description.Schemas.Select(
            schema => new SchemaOutline(WsdlDescription.NamespaceOf(schema), ReferencesOf(schema)));
        bool hasDefinitions = description.Schemas.SelectMany(schema => schema.Elements())
            .Any(child => child.LocalName is not ("import" or "include" or "annotation"));
        return new WsdlOutline(
            WsdlDescription.NamespaceOf(description.Root), [.. imports], [.. schemas], hasDefinitions);
    }

    private static List<SchemaReference> ReferencesOf(DomElement schema) =>
    [
        .. schema.Elements()
            .Where(child =>
                child is { NamespaceUri: XmlNamespaces.Xsd, LocalName: "import" or "include" or "redefine"
                    or "override" })
            .Select(child => Describe(child, child.GetAttribute("schemaLocation")?.Trim())),
    ];

    private static SchemaReference Describe(DomElement reference, string? location) => new(
        reference.LocalName == "import" ? SchemaReferenceKind.Import : SchemaReferenceKind.Include,
        location,
        reference.GetAttribute("namespace"),
        reference.Location);
}
