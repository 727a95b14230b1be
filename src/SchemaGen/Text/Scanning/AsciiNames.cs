namespace SchemaGen.Text.Scanning;

/// <summary>The quick way through the part of a name that is ASCII, which is usually all of it.</summary>
internal static class AsciiNames
{
    // One bit for each of the codes 0 to 63 ('-', '.' and the digits), and 64 to 127 (the letters and '_').
    private const ulong LowCodes = 0x03FF_6000_0000_0000;
    private const ulong HighCodes = 0x07FF_FFFE_87FF_FFFE;

#if NET
    private const int ShortestVector = 8;

    private static readonly System.Buffers.SearchValues<byte> _characters =
        System.Buffers.SearchValues.Create("-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"u8);
#endif

    /// <summary>The number of bytes at the start that are ASCII name characters other than the colon.</summary>
    public static int Run(ReadOnlySpan<byte> text)
    {
        int run = 0;
        while (run < text.Length && text[run] is < 0x80 and var b && (((b < 64 ? LowCodes : HighCodes) >> b) & 1) != 0)
            run++;
        return run;
    }

    /// <summary>
    /// True only for an NCName that is all ASCII.
    /// Of the name characters, those that cannot begin one all come before 'A'.
    /// </summary>
    public static bool IsNCName(ReadOnlySpan<byte> text)
    {
        if (text is not [>= (byte)'A', ..])
            return false;
#if NET
        if (text.Length >= ShortestVector)
            return !text.ContainsAnyExcept(_characters);
#endif
        return Run(text) == text.Length;
    }
}
