namespace SchemaGen.Text;

/// <summary>
/// The name productions of XML 1.0 (fifth edition) and Namespaces in XML, over UTF-8 and strings.
/// No whitespace is trimmed.
/// </summary>
public static class XmlNames
{
    private enum Production
    {
        Name,
        NCName,
        Nmtoken,
    }

    /// <summary>True for a Name, in which colons may stand anywhere.</summary>
    public static bool IsName(ReadOnlySpan<byte> utf8) => Matches(utf8, Production.Name);

    /// <inheritdoc cref="IsName(ReadOnlySpan{byte})"/>
    public static bool IsName(string? text) => Matches(text.AsSpan(), Production.Name);

    /// <summary>True for a name with no colon, as a prefix, a local name or an ID must be.</summary>
    public static bool IsNCName(ReadOnlySpan<byte> utf8) => Matches(utf8, Production.NCName);

    /// <inheritdoc cref="IsNCName(ReadOnlySpan{byte})"/>
    public static bool IsNCName(string? text) => Matches(text.AsSpan(), Production.NCName);

    /// <summary>True for <c>local</c> or <c>prefix:local</c>. Whether the prefix is bound is not looked at.</summary>
    public static bool IsQName(ReadOnlySpan<byte> utf8) => TrySplit(utf8, out _, out _);

    /// <inheritdoc cref="IsQName(ReadOnlySpan{byte})"/>
    public static bool IsQName(string? text)
    {
        var name = text.AsSpan();
        int colon = name.IndexOf(':');
        return (colon < 0 || Matches(name.Slice(0, colon), Production.NCName))
            && Matches(name.Slice(colon + 1), Production.NCName);
    }

    /// <summary>
    /// True for one or more name characters, of which the first may be a digit, a dot or a hyphen too.
    /// </summary>
    public static bool IsNmToken(ReadOnlySpan<byte> utf8) => Matches(utf8, Production.Nmtoken);

    /// <inheritdoc cref="IsNmToken(ReadOnlySpan{byte})"/>
    public static bool IsNmToken(string? text) => Matches(text.AsSpan(), Production.Nmtoken);

    /// <summary>True for one or more Names with a single space between them, as in a normalised IDREFS value.</summary>
    public static bool IsNames(ReadOnlySpan<byte> utf8) => MatchesList(utf8, Production.Name);

    /// <inheritdoc cref="IsNames(ReadOnlySpan{byte})"/>
    public static bool IsNames(string? text) => text is not null && text.Split(' ').All(IsName);

    /// <summary>True for one or more Nmtokens with a single space between them.</summary>
    public static bool IsNmTokens(ReadOnlySpan<byte> utf8) => MatchesList(utf8, Production.Nmtoken);

    /// <inheritdoc cref="IsNmTokens(ReadOnlySpan{byte})"/>
    public static bool IsNmTokens(string? text) => text is not null && text.Split(' ').All(IsNmToken);

    /// <summary>
    /// Splits a QName at its colon; the prefix is empty when there is none.
    /// False, with both parts empty, for anything else.
    /// </summary>
    public static bool TrySplit(
        ReadOnlySpan<byte> qualifiedName, out ReadOnlySpan<byte> prefix, out ReadOnlySpan<byte> localName)
    {
        int colon = qualifiedName.IndexOf((byte)':');
        bool valid = (colon < 0 || IsNCName(qualifiedName.Slice(0, colon))) && IsNCName(qualifiedName.Slice(colon + 1));
        prefix = valid && colon > 0 ? qualifiedName.Slice(0, colon) : default;
        localName = valid ? qualifiedName.Slice(colon + 1) : default;
        return valid;
    }

    /// <inheritdoc cref="TrySplit(ReadOnlySpan{byte}, out ReadOnlySpan{byte}, out ReadOnlySpan{byte})"/>
    public static bool TrySplit(string? qualifiedName, out string prefix, out string localName)
    {
        prefix = "";
        localName = "";
        if (qualifiedName is null || !IsQName(qualifiedName))
            return false;
        int colon = qualifiedName.IndexOf(':');
        (prefix, localName) = (qualifiedName.Substring(0, Math.Max(colon, 0)), qualifiedName.Substring(colon + 1));
        return true;
    }

    /// <summary>
    /// Gives <c>prefix:local</c>, or the local name alone for an empty prefix. The parts are not checked.
    /// </summary>
    public static string Join(string? prefix, string localName) =>
        string.IsNullOrEmpty(prefix) ? localName : $"{prefix}:{localName}";

    /// <inheritdoc cref="Join(string, string)"/>
    public static byte[] Join(ReadOnlySpan<byte> prefix, ReadOnlySpan<byte> localName) =>
        prefix.IsEmpty ? localName.ToArray() : [.. prefix, (byte)':', .. localName];

    private static bool Allows(int c, bool isFirst, Production production) =>
        (isFirst && production != Production.Nmtoken ? XmlChars.IsNameStart(c) : XmlChars.IsName(c))
        && (c != ':' || production != Production.NCName);

    private static bool Matches(ReadOnlySpan<byte> utf8, Production production)
    {
        for (int i = 0; i < utf8.Length;)
        {
            int c = utf8[i];
            int length = 1;
            if ((c >= 0x80 && !Utf8Text.TryDecode(utf8.Slice(i), out c, out length)) || !Allows(c, i == 0, production))
                return false;
            i += length;
        }

        return !utf8.IsEmpty;
    }

    private static bool Matches(ReadOnlySpan<char> text, Production production)
    {
        for (int i = 0; i < text.Length;)
        {
            bool isFirst = i == 0;
            if (!Allows(CodePoints.Next(text, ref i), isFirst, production))
                return false;
        }

        return !text.IsEmpty;
    }

    private static bool MatchesList(ReadOnlySpan<byte> utf8, Production production)
    {
        for (int space; (space = utf8.IndexOf((byte)' ')) >= 0; utf8 = utf8.Slice(space + 1))
        {
            if (!Matches(utf8.Slice(0, space), production))
                return false;
        }

        return Matches(utf8, production);
    }
}
