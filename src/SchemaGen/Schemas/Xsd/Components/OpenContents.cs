using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Gives a complex type its open content: its own or its file's default, with its base's (Structures 1.1, 3.4.2.3.3).
/// </summary>
internal static class OpenContents
{
    public static void Assign(ComplexTypeDefinition type, ComplexTypeDefinition? baseType, XsdNode body, LoadLog log)
    {
        var inherited = type.Derivation == DerivationMethods.Extension ? baseType?.OpenContent : null;
        type.OpenContent = inherited;
        if (Read(body.Child("openContent") ?? DefaultFor(type, body.Schema), log) is not { } own)
            return;

        if (type.ContentKind == ContentKind.Empty)
            type.ContentKind = ContentKind.ElementOnly;
        type.OpenContent = inherited is null
            ? own
            : new OpenContent(own.Mode, WildcardAlgebra.Union(own.Wildcard, inherited.Wildcard));
        log.Spend(
            type.OpenContent.Wildcard.Namespaces.Count + type.OpenContent.Wildcard.ExcludedNames.Count, body.Location);

        if (inherited?.Mode == OpenContentMode.Interleave && own.Mode == OpenContentMode.Suffix)
        {
            log.Breach(
                body.Location, Version11SchemaErrors.OpenContentNarrowed(type.DisplayName, baseType!.DisplayName));
        }
    }

    private static XsdNode? DefaultFor(ComplexTypeDefinition type, XsdNode schema)
    {
        var first = schema.Children.FirstOrDefault(child => !child.IsReferenceToFile);
        return first?.Tag == "defaultOpenContent"
            && (type.ContentKind != ContentKind.Empty || first.IsTrue("appliesToEmpty"))
            ? first
            : null;
    }

    private static OpenContent? Read(XsdNode? node, LoadLog log)
    {
        if (node is null)
            return null;

        var any = node.Child("any");
        bool isClosed = node["mode"] == "none";
        if (any is null && !isClosed && !node.IsBroken)
            log.Error(node.Location, SchemaSyntaxErrors.MissingChild("xs:openContent", ["any"]));
        if (any is not null && isClosed)
        {
            log.Breach(
                any.Location, SchemaSyntaxErrors.Conflict("mode=\"none\"", "an xs:any", "src-ct.3"), "the mode holds");
        }

        var mode = node["mode"] == "suffix" ? OpenContentMode.Suffix : OpenContentMode.Interleave;
        return any is null || isClosed ? null : new OpenContent(mode, WildcardAlgebra.Read(any, log));
    }
}
