using System.Globalization;
using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Patterns.Dialects;

/// <summary>
/// Reads a pattern that was written for .NET or Java. What XML Schema has too, such as <c>\w</c>, keeps XML Schema's
/// meaning.
/// </summary>
/// <param name="text">The pattern.</param>
/// <param name="keepsAnchors">
/// Whether inner anchors stay in the result, as <see cref="Anchors"/> has them, or match anywhere.
/// </param>
internal sealed class DialectParser(string text, bool keepsAnchors) : PatternParser(text)
{
    private const string NotLinear = "cannot be matched in linear time";

    private bool _ignoresCase;
    private bool _dotTakesAll;
    private int _branchStart;

    /// <summary>Whether it has an anchor that is not plainly at the start or the end of the value.</summary>
    public bool HasInnerAnchors { get; private set; }

    protected override PatternNode ReadPiece()
    {
        int start = Index;
        bool beginsBranch = start == _branchStart || (Text[start - 1] == '|' && !IsEscaped(start - 1));
        var atom = Peek() == '(' ? ReadDialectGroup(beginsBranch) : ReadAnchor(beginsBranch) ?? ReadSet();
        if (Peek() == '{' && Peek(1) != ',' && !Digits.Is(Peek(1)))
            return atom;

        int quantifier = Index;
        var piece = ReadQuantifier(atom);

        // Laziness changes what a group captures, never whether the whole value matches.
        if (Index > quantifier && !Take('?') && Peek() == '+')
            Fail(Index, $"a possessive repeat {NotLinear}");
        return piece;
    }

    protected override CharSet ReadClassPart(bool isFirst)
    {
        int start = Index;
        if (IsAhead("&&[") || IsAhead("[:") || IsAhead("[^"))
            return Fail(start, "a class inside a class means different things in .NET and Java");
        if (ReadCharacter(out int first) is { } set)
            return set;
        if (Peek() != '-' || Peek(1) is '[' or ']' or End)
            return RangeOf(start, first, first);

        int hyphen = Index++;
        if (ReadCharacter(out int last) is null)
            return first <= last ? RangeOf(start, first, last) : Fail(start, "a range ends before it starts");

        // Before a set, as in [a-\d], the hyphen is the character.
        if (Reason is null)
            Index = hyphen;
        return RangeOf(start, first, first);
    }

    protected override CharSet? ReadCharacter(out int single)
    {
        int start = Index;
        int letter = Peek() == '\\' ? Peek(1) : End;
        single = letter switch { 'a' => 7, 'b' => 8, 'e' => 0x1B, 'f' => '\f', 'v' => '\v', _ => letter };
        if (letter is (>= '1' and <= '9') or 'k')
            return Fail(start, $"a back-reference {NotLinear}");
        if (letter is 'x' or 'u')
            return ReadCode(out single);
        if (letter == End || (single == letter && letter < CharSet.AsciiCount && char.IsLetterOrDigit((char)letter)))
            return base.ReadCharacter(out single);

        Index++;
        int written = TakeCodePoint();
        single = single == letter ? written : single;
        return null;
    }

    protected override CharSet? PropertyNamed(string name) => base.PropertyNamed(name) ?? JavaClasses.Find(name);

    private bool IsAhead(string expected) => string.CompareOrdinal(Text, Index, expected, 0, expected.Length) == 0;

    private bool IsEscaped(int index)
    {
        int first = index;
        while (first > 0 && Text[first - 1] == '\\')
            first--;
        return (index - first) % 2 == 1;
    }

    private PatternNode ReadSet()
    {
        int start = Index;
        CharSet set;
        if (_dotTakesAll && Take('.'))
            set = CharSet.OfCategories(CharSet.Whole);
        else if (Peek() is '[' or '.' or '?' or '*' or '+' || (Peek() == '{' && Digits.Is(Peek(1))))
            set = ReadAtom();
        else
            set = ReadCharacter(out int single) ?? RangeOf(start, single, single);
        return PatternNode.Of(keepsAnchors ? set.Except(Anchors.Markers) : set);
    }

    // A '^' or '$' in the midst of a branch could never match as an anchor, so it is the character, as in XML Schema.
    private PatternNode? ReadAnchor(bool beginsBranch)
    {
        int length = Peek() == '\\' ? 2 : 1;
        bool endsBranch = Peek(length) is End or '|' or ')';
        Anchor? anchor = (Peek(), Peek(1)) switch
        {
            ('^', not ('?' or '*' or '+' or '{')) when beginsBranch => Anchor.Start,
            ('$', _) when endsBranch => Anchor.End,
            ('\\', 'A') => Anchor.Start,
            ('\\', 'Z' or 'z') => Anchor.End,
            ('\\', 'b') => Anchor.WordBoundary,
            ('\\', 'B') => Anchor.NoWordBoundary,
            _ => null,
        };
        if (anchor is null)
            return null;

        Index += length;
        bool isOuter = Depth == 0 && ((anchor == Anchor.Start && beginsBranch) || (anchor == Anchor.End && endsBranch));
        HasInnerAnchors |= !isOuter;
        return keepsAnchors && !isOuter ? Anchors.NodeOf(anchor.Value) : PatternNode.Sequence([]);
    }

    private PatternNode ReadDialectGroup(bool beginsBranch)
    {
        int start = Index++;
        var outer = (_ignoresCase, _dotTakesAll);
        if (Take('?') && !ReadGroupHead(start))
        {
            // Options alone, as in (?i), hold to the end of the group around them.
            _branchStart = beginsBranch ? Index : _branchStart;
            return PatternNode.Sequence([]);
        }

        _branchStart = Index;
        var content = ReadGroupContent(start);
        (_ignoresCase, _dotTakesAll) = outer;
        return content;
    }

    /// <summary>Reads what follows <c>(?</c>. False when the group has no content.</summary>
    private bool ReadGroupHead(int start)
    {
        if (Peek() is '=' or '!' || IsAhead("<=") || IsAhead("<!"))
            Fail(start, $"a look-ahead or look-behind {NotLinear}");
        else if (Peek() is '>' or '(')
            Fail(start, $"an atomic or conditional group {NotLinear}");
        else if (Peek() is '<' or '\'' || IsAhead("P<"))
            SkipGroupName(start);
        else
            return ReadOptions(start);
        return true;
    }

    private void SkipGroupName(int start)
    {
        Index += Peek() == 'P' ? 2 : 1;
        while (Peek() == '_' || (Peek() != End && char.IsLetterOrDigit((char)Peek())))
            Index++;
        if (!Take('>') && !Take('\''))
            Fail(start, $"a balancing group {NotLinear}");
    }

    private bool ReadOptions(int start)
    {
        for (bool isOn = true; Peek() is 'i' or 's' or 'n' or 'u' or '-'; Index++)
        {
            isOn &= Peek() != '-';
            _ignoresCase = Peek() == 'i' ? isOn : _ignoresCase;
            _dotTakesAll = Peek() == 's' ? isOn : _dotTakesAll;
        }

        if (Take(':'))
            return true;
        if (!Take(')'))
            Fail(start, "of the options in a group, only 'i' and 's' are known");
        return false;
    }

    /// <summary>Reads <c>\xHH</c>, <c>\x{H…}</c> or <c>\uHHHH</c>; two of the last may be a surrogate pair.</summary>
    private CharSet? ReadCode(out int single)
    {
        int start = Index;
        bool hasBraces = IsAhead("\\x{");
        int digits = hasBraces ? Text.IndexOf('}', Index) - Index - 3 : Peek(1) == 'x' ? 2 : 4;
        single = HexAt(Index + (hasBraces ? 3 : 2), digits);
        if (single is < 0 or > CheckedUtf8.Last)
            return Fail(start, "an escape lacks its hexadecimal digits");

        Index += digits + (hasBraces ? 4 : 2);
        if (single is >= 0xD800 and < 0xDC00
            && IsAhead("\\u")
            && HexAt(Index + 2, 4) is >= 0xDC00 and < 0xE000 and int low)
        {
            single = char.ConvertToUtf32((char)single, (char)low);
            Index += 6;
        }

        return null;
    }

    private int HexAt(int index, int digits) => digits is > 0 and <= 6 && index + digits <= Text.Length
        && int.TryParse(
            Text.Substring(index, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code)
            ? code
            : -1;

    private CharSet RangeOf(int start, int first, int last)
    {
        // .NET matches UTF-16 units, so a range with all surrogates takes the characters that they make.
        bool hasAllSurrogates = first <= 0xD800 && last >= 0xDFFF;
        if (!hasAllSurrogates && first < 0xE000 && last >= 0xD800)
            return Fail(start, "it matches halves of characters");

        List<CharSet> parts = [CharSet.OfRange(first, last)];
        if (hasAllSurrogates && last <= 0xFFFF)
            parts.Add(CharSet.OfRange(0x10000, CheckedUtf8.Last));
        if (_ignoresCase)
            parts.AddRange(OtherCases(first, last));
        return CharSet.Union(parts);
    }

    // Latin, Greek and Cyrillic, whose pairs are the same on every runtime.
    private static IEnumerable<CharSet> OtherCases(int first, int last)
    {
        for (int c = first; c <= Math.Min(last, 0x4FF); c++)
        {
            char other = char.IsUpper((char)c) ? char.ToLowerInvariant((char)c) : char.ToUpperInvariant((char)c);
            if (other < first || other > last)
                yield return CharSet.OfRange(other, other);
        }
    }
}
