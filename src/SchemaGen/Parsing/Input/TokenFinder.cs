namespace SchemaGen.Parsing.Input;

/// <summary>
/// Finds how far the next token reaches, so that the parsers get whole tokens and never wait for input. It goes on
/// where it stopped, which keeps reading linear however small the chunks are. It does not judge: for bad markup it
/// gives enough bytes to show the fault.
/// </summary>
internal struct TokenFinder
{
    private int _passed;
    private byte _quote;
    private bool _isInSubset;
    private byte _enclosed;

    /// <summary>
    /// The length of the token with which <paramref name="text"/> begins, or -1;
    /// the next call must then offer the same text and more.
    /// </summary>
    public int Find(ReadOnlySpan<byte> text)
    {
        int length = text switch
        {
            [not (byte)'<', ..] => FindText(text),
            [_, (byte)'?', ..] => FindAfter(text, 2, "?>"u8, 0),
            [_, (byte)'!', (byte)'-', ..] => FindAfter(text, 4, "--"u8, 1),
            [_, (byte)'!', (byte)'[', ..] => FindAfter(text, 3, "]]>"u8, 0),
            [_, (byte)'!', (byte)'D', ..] => FindDoctype(text),
            [] or [_] or [_, (byte)'!'] => -1,
            _ => FindTag(text),
        };
        if (length >= 0)
            this = default;
        return length;
    }

    // The byte after the '<' is waited for too: it tells whether whitespace stands before a tag.
    private int FindText(ReadOnlySpan<byte> text)
    {
        int end = FindAfter(text, 0, "<"u8, 1);
        return end < 0 ? -1 : end - 2;
    }

    private int FindAfter(ReadOnlySpan<byte> text, int from, ReadOnlySpan<byte> closer, int more)
    {
        _passed = Math.Max(_passed, from);
        int index = _passed < text.Length ? text.Slice(_passed).IndexOf(closer) : -1;
        _passed = index < 0 ? Math.Max(_passed, text.Length - closer.Length + 1) : _passed + index;
        int end = _passed + closer.Length + more;
        return index < 0 || end > text.Length ? -1 : end;
    }

    private int FindTag(ReadOnlySpan<byte> text)
    {
        byte quote = _quote;
        for (int i = Math.Max(_passed, 1); i < text.Length; i++)
        {
            if (quote != 0)
            {
                int valueLength = text.Slice(i).IndexOfAny(quote, (byte)'<');
                if (valueLength < 0)
                    break;
                i += valueLength;
            }

            byte b = text[i];
            if (b is (byte)'<' or (byte)'>')
                return i + 1;
            if (b is (byte)'"' or (byte)'\'')
                quote = quote == 0 ? b : (byte)0;
        }

        _passed = text.Length;
        _quote = quote;
        return -1;
    }

    private int FindDoctype(ReadOnlySpan<byte> text)
    {
        while (_passed < text.Length)
        {
            byte b = text[_passed];
            if (_enclosed != 0)
            {
                int end = FindAfter(text, 0, _enclosed == '?' ? "?>"u8 : "-->"u8, 0);
                if (end < 0)
                    return -1;
                _passed = end;
                _enclosed = 0;
                continue;
            }

            if (_quote != 0 || b is (byte)'"' or (byte)'\'')
            {
                _quote = _quote == 0 ? b : _quote == b ? (byte)0 : _quote;
            }
            else if (b == '<' && _isInSubset)
            {
                var rest = text.Slice(_passed);
                if (rest.Length < 4)
                    return -1;
                (_enclosed, _passed) = rest[1] == '?' ? (rest[1], _passed + 1)
                    : rest.StartsWith("<!--"u8) ? (rest[1], _passed + 3)
                    : (default, _passed);
            }
            else if (b is (byte)'[' or (byte)']')
            {
                _isInSubset = b == '[';
            }
            else if (b == '>' && !_isInSubset)
            {
                return _passed + 1;
            }

            _passed++;
        }

        return -1;
    }
}
