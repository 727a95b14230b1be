using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>
/// Reads the grammar of Datatypes appendix F.
/// After the first fault it skips to the end, so that no caller needs to check.
/// </summary>
internal class PatternParser
{
    public const int DeepestNesting = 200;
    public const int LongestPattern = 100_000;
    private const int MostCounterBits = 64;
    protected const int End = -1;

    private readonly string _text;
    private int _index;
    private int _depth;
    private Fault? _fault;

    protected PatternParser(string text) => _text = text;

    /// <summary>Why the pattern was refused, without the rest of the message.</summary>
    public string? Reason { get; private set; }

    protected string Text => _text;

    protected int Index { get => _index; set => _index = value; }

    protected int Depth => _depth;

    public static PatternNode? Parse(string text, out Fault? fault) => new PatternParser(text).ReadPattern(out fault);

    public PatternNode? ReadPattern(out Fault? fault)
    {
        if (_text.Length > LongestPattern)
            GiveUp($"it has more than {Wording.Number(LongestPattern)} characters, which is the limit");

        var node = ReadBranches();
        if (Peek() != End)
            Fail(_index, "this ')' closes no group; write '\\)' for the character");
        if (node.CounterBits > MostCounterBits)
            GiveUp("the counts of its nested repeats need more than 64 bits together, which is the limit");
        fault = _fault;
        return fault is null ? node : null;
    }

    protected int Peek(int ahead = 0) => _index + ahead < _text.Length ? _text[_index + ahead] : End;

    protected bool Take(char expected)
    {
        bool found = Peek() == expected;
        _index += found ? 1 : 0;
        return found;
    }

    protected int TakeCodePoint()
    {
        if (_index >= _text.Length)
            return End;
        char first = _text[_index++];
        return char.IsSurrogatePair(_text, _index - 1) ? char.ConvertToUtf32(first, _text[_index++]) : first;
    }

    protected CharSet Fail(int index, string reason)
    {
        Reason ??= reason;
        _fault ??= FacetErrors.BadPattern(_text, index + 1, reason);
        _index = _text.Length;
        return CharSet.OfCategories(0);
    }

    private void Descend()
    {
        if (++_depth > DeepestNesting)
            GiveUp($"its groups or classes nest more than {Wording.Number(DeepestNesting)} deep, which is the limit");
    }

    private void GiveUp(string reason)
    {
        Reason ??= reason;
        _fault ??= FacetErrors.PatternTooComplex(_text, reason);
        _index = _text.Length;
    }

    private PatternNode ReadBranches()
    {
        var branches = new List<PatternNode>();
        do
        {
            var pieces = new List<PatternNode>();
            while (Peek() is not (End or '|' or ')'))
                pieces.Add(ReadPiece());
            branches.Add(PatternNode.Sequence(pieces));
        }
        while (Take('|'));
        return PatternNode.Choice(branches);
    }

    protected virtual PatternNode ReadPiece()
    {
        var atom = Peek() == '(' ? ReadGroup() : PatternNode.Of(ReadAtom());
        int atomEnd = _index;
        var piece = ReadQuantifier(atom);
        if (_index > atomEnd && Peek() is '?' or '+')
        {
            Fail(
                _index,
                $"XML Schema has no {(Peek() == '?' ? "lazy" : "possessive")} repeats; remove the '{_text[_index]}'");
        }

        return piece;
    }

    private PatternNode ReadGroup()
    {
        int start = _index++;
        if (Peek() == '?')
            Fail(start, "XML Schema has no '(?' constructs; a plain group captures nothing");
        return ReadGroupContent(start);
    }

    protected PatternNode ReadGroupContent(int start)
    {
        Descend();
        var node = ReadBranches();
        _depth--;
        if (!Take(')'))
            Fail(start, "this '(' is never closed");
        return node;
    }

    protected CharSet ReadAtom()
    {
        int start = _index;
        switch (Peek())
        {
            case '[':
                return ReadClass();
            case '.':
                _index++;
                return ClassEscapes.Dot;
            case '?' or '*' or '+' or '{':
                return Fail(
                    start, $"'{_text[start]}' has nothing to repeat; write '\\{_text[start]}' for the character");
            case ']' or '}':
                return Fail(start, $"write '\\{_text[start]}' for the character '{_text[start]}'");
            default:
                return ReadCharacter(out int single) ?? Range(single, single);
        }
    }

    protected PatternNode ReadQuantifier(PatternNode atom) =>
        ReadCounts() is var (min, max) ? PatternNode.Repeat(atom, min, max) : atom;

    /// <summary>Null where no quantifier stands, or a wrong one.</summary>
    protected (int Min, int Max)? ReadCounts()
    {
        int start = _index;
        if (Take('?') || Take('*') || Take('+'))
            return (_text[start] == '+' ? 1 : 0, _text[start] == '?' ? 1 : PatternNode.Unbounded);
        if (!Take('{'))
            return null;

        byte[] least = ReadDigits();
        byte[] most = Take(',') ? ReadDigits() : least;
        DecimalText min = DecimalText.Of(least);
        DecimalText max = DecimalText.Of(most);
        if (least.Length == 0 || !Take('}'))
            Fail(start, "a count is written {n}, {n,} or {n,m}; write '\\{' for the character");
        else if (most.Length > 0 && min.CompareTo(max) > 0)
            Fail(start, "the first count is greater than the second");
        return _fault is not null ? null : (min.ToCount(), most.Length == 0 ? PatternNode.Unbounded : max.ToCount());
    }

    private byte[] ReadDigits()
    {
        int start = _index;
        while (Digits.Is(Peek()))
            _index++;
        return Encoding.UTF8.GetBytes(_text.Substring(start, _index - start));
    }

    private CharSet ReadClass()
    {
        int start = _index++;
        Descend();
        bool isNegated = Take('^');
        var parts = new List<CharSet>();
        while (Peek() is not (End or ']') && !(Peek() == '-' && Peek(1) == '['))
            parts.Add(ReadClassPart(isFirst: parts.Count == 0));
        if (parts.Count == 0 && Peek() != End)
            Fail(start, "a character class cannot be empty; write '\\]' for the character");

        var set = isNegated ? CharSet.Union(parts).Complement() : CharSet.Union(parts);
        if (Take('-'))
            set = set.Except(ReadClass());
        _depth--;
        return Take(']')
            ? set
            : Fail(start, Peek() == End ? "this '[' is never closed" : "a subtraction must come last in its class");
    }

    protected virtual CharSet ReadClassPart(bool isFirst)
    {
        int start = _index;
        if (Peek() == '[')
            return Fail(start, "write '\\[' for the character '[' in a class");
        bool isDash = Peek() == '-';
        if (isDash && !isFirst && !DashIsLast() && !DashIsBeforePunctuation())
            return Fail(start, "a '-' that makes no range must be first or last in its class; write '\\-'");

        var set = ReadCharacter(out int first);
        if (set is not null || isDash || Peek() != '-' || Peek(1) == '[' || DashIsLast())
            return set ?? Range(first, first);

        _index++;
        if (Peek() == '-' || ReadCharacter(out int last) is not null)
            return Fail(start, "a range must end in one character; write '\\-' for a hyphen");
        return first <= last ? Range(first, last) : Fail(start, "this range ends before it starts");
    }

    private bool DashIsLast() => Peek(1) is ']' or End || (Peek(1) == '-' && Peek(2) == '[');

    // XML Schema 1.0 forbids [a-z0-9-_], but published schemas have it, and it has only one reading, which 1.1 allows.
    // Before a letter or a digit, as in [a-c-e], the author may have meant a range, and that stays an error.
    private bool DashIsBeforePunctuation() => Peek(1) is < 0x80 and not '-' && !char.IsLetterOrDigit((char)Peek(1));

    // Gives a set for an escape that names several characters; otherwise null, and the one character.
    protected virtual CharSet? ReadCharacter(out int single)
    {
        int start = _index;
        single = TakeCodePoint();
        if (single != '\\')
            return null;

        int letter = TakeCodePoint();
        single = letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => letter };
        if (letter is 'n' or 'r' or 't' or '\\' or '|' or '.' or '?' or '*' or '+' or '(' or ')' or '{' or '}' or '-'
            or '[' or ']' or '^')
        {
            return null;
        }

        if (letter is 'p' or 'P')
            return letter == 'p' ? ReadProperty(start) : ReadProperty(start).Complement();

        string escape = _text.Substring(start, _index - start);
        return ClassEscapes.ForLetter(letter)
            ?? Fail(start, $"{Wording.Quote(escape)} is no escape of XML Schema" + letter switch
            {
                'u' or 'x' =>
                    "; write the character itself, or a character reference such as &#xE9;, if XML allows that character",
                'b' or 'A' or 'Z' or 'z' => "; a pattern always matches the whole value, and has no anchors",
                > ' ' and < 0x7F when !char.IsLetterOrDigit((char)letter) => "; leave out the backslash",
                _ => "",
            });
    }

    private CharSet ReadProperty(int start)
    {
        int close = Take('{') ? _text.IndexOf('}', _index) : -1;
        if (close < 0)
            return Fail(start, "a category or block is written \\p{Lu} or \\p{IsGreek}");
        string name = _text.Substring(_index, close - _index);
        _index = close + 1;
        return PropertyNamed(name) ?? Fail(
            start, $"{Wording.Quote(name)} is neither a Unicode category such as Lu nor a block such as IsGreek");
    }

    /// <summary>The set that a character or a range stands for.</summary>
    protected virtual CharSet Range(int first, int last) => CharSet.OfRange(first, last);

    protected virtual CharSet? PropertyNamed(string name) => ClassEscapes.ForProperty(name);
}
