using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Binding.Values;

internal sealed class BinaryCodec(bool isHex) : ValueCodec<byte[]>
{
    public static readonly BinaryCodec Hex = new(isHex: true);
    public static readonly BinaryCodec Base64 = new(isHex: false);

    internal override byte[] Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes) =>
        isHex ? XsdValue.ParseHexBinary(text) : XsdValue.ParseBase64Binary(text);

    internal override string Write(byte[] value, SimpleTypeDefinition type, DomElement? scope) =>
        isHex ? XsdValue.FormatHexBinary(value) : XsdValue.FormatBase64Binary(value);
}

internal sealed class StringCodec : ValueCodec<string>
{
    public static readonly StringCodec Instance = new();

    internal override string Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes) =>
        type.Datatype.Checker.Whitespace switch
        {
            WhitespaceRule.Preserve => XsdValue.ParseString(text),
            WhitespaceRule.Replace => XsdValue.ParseNormalizedString(text),
            _ => XsdValue.ParseToken(text),
        };

    internal override string Write(string value, SimpleTypeDefinition type, DomElement? scope) => value;

    internal override bool TryWrite(string value, SimpleTypeDefinition type, Span<byte> room, out int length) =>
        TryEncode(value, room, out length) && MarkupRules.CheckText(room.Slice(0, length)) is null;
}

internal sealed class QNameCodec : ValueCodec<ExpandedName>
{
    public static readonly QNameCodec Instance = new();

    public static string Spell(ExpandedName name, DomElement? scope, string? preferredPrefix = null)
    {
        if (scope is null)
            return name.ToString();
        string prefix = scope.GetOrDeclarePrefix(name.NamespaceUri, preferredPrefix ?? PrefixFrom(name.NamespaceUri));
        return XmlNames.Join(prefix, name.LocalName);
    }

    internal override ExpandedName Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes) =>
        XsdValue.ParseQName(text, prefixes);

    internal override string Write(ExpandedName value, SimpleTypeDefinition type, DomElement? scope) =>
        Spell(value, scope);

    // Many namespaces end in the prefix that they are known by.
    private static string? PrefixFrom(string uri) =>
        uri.Substring(uri.LastIndexOfAny(['/', ':']) + 1) is { Length: <= 12 } word
            && XmlNames.IsNCName(word) && !word.StartsWith("xml", StringComparison.OrdinalIgnoreCase) ? word : null;
}

internal sealed class EnumCodec<T> : ValueCodec<T>
    where T : struct, Enum
{
    public static readonly ValueCodec<T> Instance = new EnumCodec<T>();

    internal override T Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes)
    {
        int index = type.Datatype.MatchEnumeration(text, prefixes);
        return index >= 0
            ? Unsafe.As<int, T>(ref index)
            : throw type.Datatype.Explain(text, prefixes, out _)!.ToException();
    }

    internal override string Write(T value, SimpleTypeDefinition type, DomElement? scope)
    {
        int index = Unsafe.As<T, int>(ref value);
        var facet = type.Datatype.Effective.Enumeration!.ElementAtOrDefault(index)
            ?? throw BindingErrors.NoSuchConstant(index, type.DisplayName).ToException();
        if (!type.Datatype.HasQNames || scope is null)
            return facet.Value;

        var words = facet.Value.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(
            " ", words.Select(word => XmlNames.IsQName(word) ? Respell(word, facet.Prefixes, scope) : word));
    }

    internal override bool TryWrite(T value, SimpleTypeDefinition type, Span<byte> room, out int length)
    {
        int index = Unsafe.As<T, int>(ref value);
        var facets = type.Datatype.Effective.Enumeration!;
        length = 0;
        return (uint)index < (uint)facets.Count && TryEncode(facets[index].Value, room, out length);
    }

    // The schema's prefixes mean nothing in the document.
    private static string Respell(string word, IPrefixResolver prefixes, DomElement scope)
    {
        int colon = word.IndexOf(':');
        var name = XsdValue.ParseQName(Encoding.UTF8.GetBytes(word), prefixes);
        return QNameCodec.Spell(name, scope, colon > 0 ? word.Substring(0, colon) : null);
    }
}
