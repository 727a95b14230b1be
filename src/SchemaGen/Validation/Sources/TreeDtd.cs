using System.Text;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Finds the declarations that judge a tree, which may have been loaded without the DTD that it
/// is now validated against.
/// </summary>
internal static class TreeDtd
{
    public static DocumentTypeDefinition? For(
        DomElement element, SchemaSet set, RootChooser roots, ValidationOptions options)
    {
        var document = element.Document;
        var doctype = document?.DocumentType;
        var own = document?.Dtd;
        bool isSupplied = set.Dtds.Length > 0 && roots.AppliesTo(doctype?.Name ?? element.QualifiedName);
        if (doctype is null)
            return isSupplied ? roots.Declarations : own;
        if (isSupplied ? own!.SharesDeclarationsWith(roots.Declarations) : !set.UsesDocumentDtd || own!.Unread is null)
            return own;

        // The DOCTYPE is read again, at its own place in its file, with the set's DTD or the
        // caller's resolver behind it.
        var (file, line, column) = doctype.Location;
        byte[] text =
        [
            .. Encoding.UTF8.GetBytes(
                new string('\n', Math.Max(line - 1, 0)) + new string(' ', Math.Max(column - 1, 0))),
            .. doctype.Markup,
        ];
        using var reader = new Utf8XmlReader(
            text, (options.Read ?? ReadOptions.Default) with { Encoding = null }, file);
        reader.ExternalSubset = isSupplied ? roots : null;
        reader.OnValidityFault = roots.OnParserFault;
        reader.Read();
        return reader.Dtd;
    }
}
