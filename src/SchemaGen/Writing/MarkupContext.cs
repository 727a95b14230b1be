namespace SchemaGen.Writing;

/// <summary>
/// Follows well-formed XML just closely enough to know whether a character reference may stand at
/// the place it has reached.
/// </summary>
internal sealed class MarkupContext
{
    private State _state;
    private State _afterReference;
    private bool _inSubset;
    private byte _quote;

    // The last two bytes, by which the ends of comments, instructions and CDATA sections are known.
    private int _recent;

    // In a declaration: its first letter, and the number of words so far.
    private byte _keyword;
    private int _words;

    private enum State
    {
        Content,
        Open,
        Bang,
        CommentOpen,
        Comment,
        Instruction,
        CData,
        Tag,
        AttributeValue,
        Reference,
        Declaration,
        DeclaredValue,
        Identifier,
    }

    public bool IsInCData => _state == State.CData;

    /// <summary>The kind of place, in words, if it allows no character reference; else null.</summary>
    public string? Forbidding => _state switch
    {
        State.Content when !_inSubset => null,
        State.AttributeValue or State.DeclaredValue or State.CData => null,
        State.Comment => "a comment",
        State.Instruction => "a processing instruction",
        State.Identifier => "a system identifier",
        _ => "a name",
    };

    public void Advance(ReadOnlySpan<byte> utf8)
    {
        for (int i = 0; i < utf8.Length; i++)
        {
            // Most of a document is passed over in one search for the byte that may end the state.
            int skipped = _state switch
            {
                State.Content when !_inSubset => utf8.Slice(i).IndexOfAny((byte)'<', (byte)'&'),
                State.Tag => utf8.Slice(i).IndexOfAny((byte)'>', (byte)'"', (byte)'\''),
                State.AttributeValue => utf8.Slice(i).IndexOfAny(_quote, (byte)'&'),
                _ => 0,
            };
            if (skipped < 0)
                return;

            byte b = utf8[i += skipped];
            var next = Next(b);
            _recent = next != _state ? 0 : ((_recent << 8) | b) & 0xFFFF;
            _state = next;
        }
    }

    private State Next(byte b)
    {
        switch (_state, (char)b)
        {
            case (State.Content, ']'):
                _inSubset = false;
                return State.Content;
            case (State.Content or State.AttributeValue or State.DeclaredValue, '&'):
                _afterReference = _state;
                return State.Reference;
            case (State.Bang, not ('-' or '[')):
                _keyword = b;
                _words = 1;
                return State.Declaration;
            case (State.Tag, '"' or '\''):
                _quote = b;
                return State.AttributeValue;
            case (State.Declaration, '"' or '\''):
                // An attribute's default, or an entity's value: the literal that follows its name at once.
                _quote = b;
                return _keyword == 'A' || (_keyword == 'E' && _words == 2) ? State.DeclaredValue : State.Identifier;
            case (State.Declaration, '['):
                _inSubset = true;
                return State.Content;
            case (State.Declaration, > ' ' and not ('%' or '>')) when (_recent & 0xFF) is > 0 and <= ' ':
                _words++;
                return State.Declaration;
            default:
                return Follow((char)b);
        }
    }

    private State Follow(char c) => (_state, c) switch
    {
        (State.Content, '<') => State.Open,
        (State.Open, '!') => State.Bang,
        (State.Open, '?') => State.Instruction,
        (State.Open, _) => State.Tag,
        (State.Bang, '-') => State.CommentOpen,
        (State.Bang, _) => State.CData,
        (State.CommentOpen, _) => State.Comment,
        (State.Comment, '>') when _recent == ('-' << 8 | '-') => State.Content,
        (State.CData, '>') when _recent == (']' << 8 | ']') => State.Content,
        (State.Instruction, '>') when (_recent & 0xFF) == '?' => State.Content,
        (State.Tag or State.Declaration, '>') => State.Content,
        (State.AttributeValue, _) when c == _quote => State.Tag,
        (State.DeclaredValue or State.Identifier, _) when c == _quote => State.Declaration,
        (State.Reference, ';') => _afterReference,
        _ => _state,
    };
}
