using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The functions on URIs, and those that read documents (Functions and Operators, 7.4, 8 and 15.5).</summary>
internal static class UriFunctions
{
    private static StaticType Uri => StaticType.Of(ValueKind.AnyUri).Optional;

    public static Expr? Bind(CallSite call)
    {
        string? baseUri = call.BaseUri;
        return (call.Name, call.Arity) switch
        {
            ("static-base-uri", 0) => new Constant(XdmValue.AnyUri(baseUri)),
            ("resolve-uri", 1) => call.Of(Uri, (context, uri) => Resolve(context, uri, baseUri), OptionalString),
            ("resolve-uri", 2) => call.Of(
                Uri, (context, uri, against) => Resolve(context, uri, against.ToString()), OptionalString, OneString),
            ("encode-for-uri", 1) =>
                BindEscape(call, b => NameText.IsAsciiLetter(b) || Digits.Is(b) || "-_.~"u8.IndexOf(b) >= 0),
            ("iri-to-uri", 1) => BindEscape(call, b => b is > 0x20 and < 0x7F && "<>\"{}|\\^`"u8.IndexOf(b) < 0),
            ("escape-html-uri", 1) => BindEscape(call, b => b is >= 0x20 and < 0x7F),
            ("doc", 1) => call.Unfoldable()
                .Of(StaticType.Node.Optional, (context, uri) => Doc(context, uri, baseUri), OptionalString),
            ("doc-available", 1) => call.Unfoldable()
                .Of(StaticType.Boolean, (context, uri) => IsAvailable(context, uri, baseUri), OptionalString),
            ("collection", <= 1) =>
                call.Unfoldable().OrDefault(1, XdmValue.Empty).Of(StaticType.Nodes, Collection, OptionalString),
            _ => null,
        };
    }

    private static Expr BindEscape(CallSite call, Func<byte, bool> stays) =>
        call.Of(StaticType.String, (context, text) => Escape(context, text.Text, stays), OptionalString);

    private static XdmValue Escape(DynamicContext context, ReadOnlySpan<byte> text, Func<byte, bool> stays)
    {
        var result = new TextBuilder(context);
        foreach (byte b in text)
        {
            if (stays(b))
                result.Append(b);
            else
                result.Append([(byte)'%', "0123456789ABCDEF"u8[b >> 4], "0123456789ABCDEF"u8[b & 15]]);
        }

        return result.ToValue();
    }

    private static string Checked(DynamicContext context, XdmValue uri, string code)
    {
        context.Spend(100 + uri.Text.Length);
        context.CheckRoom(32L * uri.Text.Length);
        return UriText.IsValid(uri.Text)
            ? uri.ToString()
            : throw XPathFunctionErrors.BadUri(code, uri.Text).ToException();
    }

    private static XdmValue Resolve(DynamicContext context, XdmValue uri, string? baseUri)
    {
        if (uri.IsEmpty)
            return uri;
        string reference = Checked(context, uri, "FORG0002");
        if (UriReferences.SchemeLength(reference) > 0)
            return uri.AsText(ValueKind.AnyUri);
        if (baseUri is null)
            throw XPathFunctionErrors.NoBaseUri(reference).ToException();

        int scheme = UriReferences.SchemeLength(Checked(context, XdmValue.String(baseUri), "FORG0002"));
        if (scheme == 0 || !baseUri.Substring(scheme).StartsWith("/", StringComparison.Ordinal)
            || baseUri.Contains("#"))
        {
            throw XPathFunctionErrors.BadBaseUri(baseUri).ToException();
        }

        return TextBuilder.Of(context, UriReferences.Combine(baseUri, reference)).AsText(ValueKind.AnyUri);
    }

    private static string Locate(DynamicContext context, XdmValue uri, string? baseUri) =>
        UriReferences.Combine(baseUri ?? "", Checked(context, uri, "FODC0005"));

    private static XdmValue Doc(DynamicContext context, XdmValue uri, string? baseUri)
    {
        if (uri.IsEmpty)
            return uri;
        string location = Locate(context, uri, baseUri);
        var tree = context.Document(location) ?? throw XPathFunctionErrors.Unavailable(location).ToException();
        return XdmValue.Node(tree, 0);
    }

    private static XdmValue IsAvailable(DynamicContext context, XdmValue uri, string? baseUri)
    {
        if (uri.IsEmpty)
            return XdmValue.Boolean(false);
        string location = Locate(context, uri, baseUri);
        try
        {
            return XdmValue.Boolean(context.Document(location) is not null);
        }
        catch (SchemaGenException e) when (!XPathErrors.IsLimit(XPathErrors.FaultOf(e)))
        {
            context.Spend(10_000);
            return XdmValue.Boolean(false);
        }
    }

    private static XdmValue Collection(DynamicContext context, XdmValue uri)
    {
        if (!uri.IsEmpty)
            Checked(context, uri, "FODC0004");
        throw XPathFunctionErrors.NoCollections().ToException();
    }
}
