namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// The texts of anyURI (Datatypes 3.2.17): those that are URI references by RFC 2396 and 2732 once spaces, non-ASCII
/// characters and the like have been escaped as XLink 5.4 says. What can still be wrong is an escape, a second '#' or
/// the scheme.
/// </summary>
internal static class UriText
{
    public static bool IsValid(ReadOnlySpan<byte> text)
    {
        int delimiter = 0;
        while (delimiter < text.Length && text[delimiter] is not ((byte)':' or (byte)'/' or (byte)'?' or (byte)'#'))
            delimiter++;
        if (delimiter < text.Length && text[delimiter] == ':')
        {
            if (!IsScheme(text.Slice(0, delimiter)) || delimiter + 1 == text.Length || text[delimiter + 1] == '#')
                return false;
        }

        bool inFragment = false;
        while (text.IndexOfAny((byte)'%', (byte)'#') is >= 0 and int index)
        {
            if (text[index] == '#'
                ? inFragment
                : !(index + 2 < text.Length && BinaryText.MeasureHex(text.Slice(index + 1, 2)) == 1))
            {
                return false;
            }

            inFragment |= text[index] == '#';
            text = text.Slice(index + 1);
        }

        return true;
    }

    private static bool IsScheme(ReadOnlySpan<byte> scheme)
    {
        foreach (byte b in scheme)
        {
            if (!NameText.IsAsciiLetter(b) && !Digits.Is(b) && b is not ((byte)'+' or (byte)'-' or (byte)'.'))
                return false;
        }

        return !scheme.IsEmpty && NameText.IsAsciiLetter(scheme[0]);
    }
}
