namespace SchemaGen.Tree.Rows;

/// <summary>End-of-line handling (XML 1.0, 2.11) for text that did not get it from the reader.</summary>
internal static class LineEnds
{
    public static ReadOnlySpan<byte> Normalize(ReadOnlySpan<byte> text)
    {
        int last = text.LastIndexOf((byte)'\r');
        if (last < 0)
            return text;

        // The usual case, one CR LF and an indentation, needs no copy.
        if (last == 0 && text is [_, (byte)'\n', ..])
            return text.Slice(1);

        byte[] result = new byte[text.Length];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\n' || i == 0 || text[i - 1] != '\r')
                result[length++] = text[i] == '\r' ? (byte)'\n' : text[i];
        }

        return result.AsSpan(0, length);
    }

    public static string Normalize(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');

    /// <summary>The first line end of a source, or LF when it has none.</summary>
    public static string Detect(ReadOnlySpan<byte> source) =>
        source.IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and int at && source.Slice(at).StartsWith("\r\n"u8)
            ? "\r\n"
            : "\n";
}
