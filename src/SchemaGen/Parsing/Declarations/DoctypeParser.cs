using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Resources;

namespace SchemaGen.Parsing.Declarations;

/// <summary>Reads a DOCTYPE (production 28) and both subsets into the document's context.</summary>
internal static class DoctypeParser
{
    /// <summary>On <c>&lt;!DOCTYPE</c>; gives the range of the internal subset.</summary>
    public static (int Start, int End) Read(Cursor cursor, DocumentContext context)
    {
        var scanner = new DtdScanner(context, cursor, isSupplied: false);
        var location = scanner.Location;
        cursor.Position += "<!DOCTYPE".Length;
        scanner.RequireSpace("the name of the root element");
        string name = scanner.ReadQName("the name of the root element");
        var (publicId, systemId) = cursor.SkipWhitespace() && cursor.Next is not ('[' or '>')
            ? EntityDeclarations.ReadExternalId(scanner)
            : default;
        context.Dtd = new DocumentTypeDefinition(name, systemId, publicId) { Location = location };
        context.HasExternalMarkup = systemId is not null;

        cursor.SkipWhitespace();
        var subset = (Start: cursor.Position, End: cursor.Position);
        if (cursor.TrySkip('['))
        {
            new DtdParser(scanner).ReadSubset();
            subset = (subset.Start + 1, cursor.Position);
            cursor.Expect(']', "']' to end the internal subset");
            cursor.SkipWhitespace();
        }

        cursor.Expect('>', "'>' to end the DOCTYPE");
        if (!TryAdoptExternalSubset(context, name) && systemId is not null)
            FetchExternalSubset(context, new ResourceRequest(systemId, location.File, publicId, ResourceKind.Dtd));
        return subset;
    }

    /// <summary>
    /// Adds the subset that a validator supplied, if one applies, to whatever the document has declared.
    /// </summary>
    public static bool TryAdoptExternalSubset(DocumentContext context, string rootName)
    {
        if (context.ExternalSubset?.AppliesTo(rootName) == true)
            Adopt(context.ExternalSubset, context);
        else
            context.ExternalSubset = null;
        return context.ExternalSubset is not null;
    }

    private static void Adopt(IExternalSubset supplied, DocumentContext context)
    {
        var dtd = context.Dtd ??= new DocumentTypeDefinition();
        if (dtd.Declarations.All(declaration => declaration is DtdComment or DtdProcessingInstruction))
        {
            dtd.ShareDeclarationsOf(supplied.Declarations);
            return;
        }

        using var text = supplied.Open();
        if (text is not null)
        {
            DtdParser.ReadExternalSubset(text, context, isSupplied: true);
            return;
        }

        foreach (var declaration in supplied.Declarations.Declarations)
        {
            if (!dtd.Add(declaration) && declaration is DtdElement element)
            {
                context.OnValidityFault?.Invoke(
                    DtdErrors.ElementTwice(element.Name).At(dtd.FindElement(element.Name)!.Location));
            }
        }
    }

    // A subset that is not fetched is no error by itself.
    private static void FetchExternalSubset(DocumentContext context, ResourceRequest request)
    {
        using var resource = context.Options.Resolver.TryOpen(request, context.ResolverOption, out var refusal);
        if (resource is null)
            context.Dtd!.Unread ??= refusal!.At(context.Dtd.Location);
        else
            DtdParser.ReadExternalSubset(resource, context, isSupplied: false);
    }
}
