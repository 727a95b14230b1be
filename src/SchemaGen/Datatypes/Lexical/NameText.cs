using System.Text;
using SchemaGen.Text;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>The texts of the name types, with the characters of XML 1.0 fifth edition, and of language.</summary>
internal static class NameText
{
    private const int LongestSubtag = 8;

    // 1 for the colon, 2 for the other name characters.
    private static ReadOnlySpan<byte> AsciiRanks =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 2, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 0, 0, 0, 0, 0,
        0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0, 0, 0, 2,
        0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 0, 0, 0, 0, 0,
    ];

    public static bool IsNmToken(ReadOnlySpan<byte> text) =>
        !text.IsEmpty && AreNameCharacters(text, 0, allowColon: true);

    public static bool IsName(ReadOnlySpan<byte> text, bool allowColon)
    {
        if (text.IsEmpty)
            return false;
        if (AsciiNames.IsNCName(text))
            return true;
        int index = 0;
        int first = CheckedUtf8.Read(text, ref index);
        return XmlChars.IsNameStart(first)
            && (allowColon || first != ':')
            && AreNameCharacters(text, index, allowColon);
    }

    public static bool IsQName(ReadOnlySpan<byte> text)
    {
        if (AsciiNames.IsNCName(text))
            return true;
        int colon = text.IndexOf((byte)':');
        return (colon < 0 || IsName(text.Slice(0, colon), allowColon: false))
            && IsName(text.Slice(colon + 1), allowColon: false);
    }

    /// <summary>The prefix of a QName; empty without one.</summary>
    public static string PrefixOf(ReadOnlySpan<byte> qName)
    {
        var prefix = qName.Slice(0, Math.Max(0, qName.IndexOf((byte)':')));
        return prefix.IsEmpty ? "" : PrefixCache.Get(prefix);
    }

    public static ReadOnlySpan<byte> LocalPartOf(ReadOnlySpan<byte> qName) => qName.Slice(qName.IndexOf((byte)':') + 1);

    /// <summary><c>[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*</c></summary>
    public static bool IsLanguage(ReadOnlySpan<byte> text)
    {
        int start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '-' && i > start)
                start = i + 1;
            else if (i - start == LongestSubtag || !(IsAsciiLetter(text[i]) || (start > 0 && Digits.Is(text[i]))))
                return false;
        }

        return start < text.Length;
    }

    public static bool IsAsciiLetter(byte b) => (uint)((b | 0x20) - 'a') < 26;

    private static bool AreNameCharacters(ReadOnlySpan<byte> text, int index, bool allowColon)
    {
        int least = allowColon ? 1 : 2;
        while ((uint)index < (uint)text.Length
            && text[index] is var b
            && b < AsciiRanks.Length
            && AsciiRanks[b] >= least)
        {
            index++;
        }

        while (index < text.Length)
        {
            int c = CheckedUtf8.Read(text, ref index);
            if (!XmlChars.IsName(c) || (c == ':' && !allowColon))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Resolvers take strings, and a document uses few prefixes:
    /// keeping the recent ones spares an allocation for each QName.
    /// </summary>
    private static class PrefixCache
    {
        private const int Slots = 64;
        private const int LongestKept = 32;

        [ThreadStatic]
        private static string?[]? _recent;

        public static string Get(ReadOnlySpan<byte> prefix)
        {
            if (prefix.Length > LongestKept)
                return Encoding.UTF8.GetString(prefix);

            uint hash = 0;
            foreach (byte b in prefix)
                hash = (hash * 31) + b;
            ref string? slot = ref (_recent ??= new string?[Slots])[hash % Slots];
            bool same = slot?.Length == prefix.Length;
            for (int i = 0; same && i < prefix.Length; i++)
                same = prefix[i] < 0x80 && slot![i] == prefix[i];
            return same ? slot! : slot = Encoding.UTF8.GetString(prefix);
        }
    }
}
