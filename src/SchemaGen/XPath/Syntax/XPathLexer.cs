using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.XPath.Syntax;

internal enum LexemeKind : byte
{
    End,

    /// <summary>A QName, <c>prefix:*</c> or <c>*:local</c>. Keywords are names too.</summary>
    Name,
    Symbol,
    String,
    Integer,
    Decimal,
    Double,
}

internal readonly record struct Lexeme(LexemeKind Kind, string Text, int Start)
{
    /// <summary>Whether this is the symbol or keyword.</summary>
    public bool Is(string text) => Kind is LexemeKind.Name or LexemeKind.Symbol && Text == text;
}

/// <summary>Splits an expression into its terminals (XPath 2.0, A.2), with one of lookahead.</summary>
internal sealed class XPathLexer
{
    /// <summary>Keeps a syntax tree small, and its counts of children within their bits in a table.</summary>
    public const int MostLexemes = 500_000;

    private static readonly string[] Symbols =
    [
        "!=", "<=", ">=", "<<", ">>", "//", "::", "..", "(", ")", "[", "]", ",", "/", "@", "$", ".", "*", "+", "-", "=",
        "<", ">", "|", "?",
    ];

    private readonly string _text;
    private readonly bool _isXPath1;
    private int _index;
    private int _count;

    public XPathLexer(string text, bool isXPath1)
    {
        _text = text;
        _isXPath1 = isXPath1;
        Current = Read();
        Next = Read();
    }

    public Lexeme Current { get; private set; }

    public Lexeme Next { get; private set; }

    public Lexeme Advance()
    {
        var passed = Current;
        Current = Next;
        Next = Read();
        return passed;
    }

    public bool Take(string text)
    {
        bool found = Current.Is(text);
        if (found)
            Advance();
        return found;
    }

    public void Expect(string text)
    {
        if (!Take(text))
            throw Unexpected($"'{text}'");
    }

    public SchemaGenException Unexpected(string expected)
    {
        string found = Current.Kind == LexemeKind.End ? "the end" : Wording.Quote(Current.Text);
        return Fail(Current.Start, $"expected {expected}, but found {found}");
    }

    private static SchemaGenException Fail(int offset, string reason) =>
        XPathErrors.Syntax(offset, reason).ToException();

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private char At(int index) => index < _text.Length ? _text[index] : '\0';

    private Lexeme Read()
    {
        SkipSpaceAndComments();
        int start = _index;
        if (start == _text.Length)
            return new Lexeme(LexemeKind.End, "", start);
        if (++_count > MostLexemes)
            throw Fail(start, $"it has more than {Wording.Number(MostLexemes)} tokens, which is the limit");

        char first = _text[start];
        if (first is '"' or '\'')
            return ReadString(first);
        if (IsDigit(first) || (first == '.' && IsDigit(At(start + 1))))
            return ReadNumber();
        if (EndOfQName(start) is var end && end > start)
            return Cut(LexemeKind.Name, end);

        foreach (string symbol in Symbols)
        {
            if (symbol[0] != first || (symbol.Length == 2 && symbol[1] != At(start + 1)))
                continue;
            _index += symbol.Length;
            return new Lexeme(LexemeKind.Symbol, symbol, start);
        }

        throw Fail(start, $"{Wording.Quote(first.ToString())} has no meaning in XPath 2.0");
    }

    private Lexeme Cut(LexemeKind kind, int end)
    {
        int start = _index;
        _index = end;
        return new Lexeme(kind, _text.Substring(start, end - start), start);
    }

    private void SkipSpaceAndComments()
    {
        int depth = 0;
        int opening = 0;
        while (_index < _text.Length)
        {
            if (_text[_index] == '(' && At(_index + 1) == ':')
            {
                opening = depth++ == 0 ? _index : opening;
                _index += 2;
            }
            else if (depth > 0 && _text[_index] == ':' && At(_index + 1) == ')')
            {
                depth--;
                _index += 2;
            }
            else if (depth > 0 || XmlChars.IsWhitespace(_text[_index]))
            {
                _index++;
            }
            else
            {
                return;
            }
        }

        if (depth > 0)
            throw Fail(opening, "this comment is never closed");
    }

    private Lexeme ReadString(char quote)
    {
        int start = _index;
        do
        {
            _index = _text.IndexOf(quote, _index + 1) + 1;
            if (_index == 0)
                throw Fail(start, "this string is never closed");
        }
        while (At(_index) == quote);

        string body = _text.Substring(start + 1, _index - start - 2);
        return new Lexeme(LexemeKind.String, body.Replace(new string(quote, 2), quote.ToString()), start);
    }

    private Lexeme ReadNumber()
    {
        var kind = LexemeKind.Integer;
        int end = EndOfDigits(_index);
        if (At(end) == '.')
            (kind, end) = (LexemeKind.Decimal, EndOfDigits(end + 1));
        int exponent = At(end + 1) is '+' or '-' ? end + 2 : end + 1;
        if (At(end) is 'e' or 'E' && IsDigit(At(exponent)))
            (kind, end) = (LexemeKind.Double, EndOfDigits(exponent));

        // A.2.2: "10div 3" is an error, though XPath 1.0 allows it.
        if (!_isXPath1 && EndOfNCName(end) > end)
            throw Fail(end, "a number must be followed by a space or an operator");
        return Cut(kind, end);
    }

    private int EndOfDigits(int index)
    {
        while (IsDigit(At(index)))
            index++;
        return index;
    }

    private int EndOfQName(int start)
    {
        bool isWild = _text[start] == '*';
        int colon = isWild ? start + 1 : EndOfNCName(start);
        if (colon > start && At(colon) == ':')
        {
            if (!isWild && At(colon + 1) == '*')
                return colon + 2;
            if (EndOfNCName(colon + 1) is var end && end > colon + 1)
                return end;
        }

        return isWild ? start : colon;
    }

    private int EndOfNCName(int start)
    {
        int end = start;
        while (end < _text.Length)
        {
            int next = end;
            int c = CodePoints.Next(_text.AsSpan(), ref next);
            if (c is ':' or < 0 || !(end == start ? XmlChars.IsNameStart(c) : XmlChars.IsName(c)))
                break;
            end = next;
        }

        return end;
    }
}
