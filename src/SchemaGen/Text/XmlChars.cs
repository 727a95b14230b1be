namespace SchemaGen.Text;

/// <summary>The character classes of XML 1.0, fifth edition, sections 2.2 and 2.3, over code points.</summary>
internal static class XmlChars
{
    public static bool IsWhitespace(int c) => c is ' ' or '\n' or '\t' or '\r';

    public static bool IsChar(int c) =>
        c is (>= 0x20 and <= 0xD7FF) or '\n' or '\t' or '\r' or (>= 0xE000 and <= 0xFFFD)
            or (>= 0x10000 and <= 0x10FFFF);

    public static bool IsNameStart(int c) => c < 0x80
        ? c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or ':'
        : c is (>= 0xC0 and <= 0x2FF and not 0xD7 and not 0xF7) or (>= 0x370 and <= 0x1FFF and not 0x37E) or 0x200C
            or 0x200D
            or (>= 0x2070 and <= 0x218F) or (>= 0x2C00 and <= 0x2FEF) or (>= 0x3001 and <= 0xD7FF)
            or (>= 0xF900 and <= 0xFDCF)
            or (>= 0xFDF0 and <= 0xFFFD) or (>= 0x10000 and <= 0xEFFFF);

    public static bool IsName(int c) =>
        IsNameStart(c) || c is (>= '0' and <= '9') or '-' or '.' or 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;

    public static bool IsWhitespace(ReadOnlySpan<byte> utf8)
    {
        foreach (byte b in utf8)
        {
            if (!IsWhitespace(b))
                return false;
        }

        return true;
    }

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> utf8)
    {
        int start = 0;
        int end = utf8.Length;
        while (start < end && IsWhitespace(utf8[start]))
            start++;
        while (end > start && IsWhitespace(utf8[end - 1]))
            end--;
        return utf8.Slice(start, end - start);
    }
}
