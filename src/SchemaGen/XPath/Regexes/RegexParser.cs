using System.Text;
using SchemaGen.Datatypes.Patterns;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.XPath.Regexes;

/// <summary>
/// Compiles XPath's dialect of regular expressions (Functions and Operators, 7.6.1): that of XML Schema with anchors,
/// lazy repeats, capturing groups and back-references.
/// </summary>
internal sealed class RegexParser : PatternParser
{
    private readonly RegexFlags _flags;
    private readonly List<RegexInstruction> _code = [];
    private readonly List<int> _groups = [];
    private readonly HashSet<int> _openGroups = [];
    private int _registers;
    private int _nesting;

    private RegexParser(string text, RegexFlags flags)
        : base(text) => _flags = flags;

    public static RegexProgram Parse(string pattern, string flagText)
    {
        var flags = ReadFlags(flagText);
        var parser = new RegexParser((flags & RegexFlags.IgnoreSpace) != 0 ? WithoutSpace(pattern) : pattern, flags);
        if (pattern.Length > LongestPattern)
            parser.Fail(0, $"it has more than {Wording.Number(LongestPattern)} characters, which is the limit");
        parser.EmitBranches();
        if (parser.Peek() != End)
            parser.Fail(parser.Index, "this ')' closes no group; write '\\)' for the character");
        if (parser.Reason is { } reason)
            throw XPathFunctionErrors.BadRegex(pattern, reason).ToException();

        parser._code.Add(new(RegexOperation.Accept));
        return new RegexProgram(pattern, flags, [.. parser._code], [.. parser._groups], parser._registers);
    }

    protected override CharSet? ReadCharacter(out int single)
    {
        single = Peek(1);
        if (Peek() == '\\' && single is 'b' or 'A' or 'Z' or 'z')
            return Fail(Index, "the only anchors are '^' and '$'");
        Index += Peek() == '\\' && single == '$' ? 1 : 0;
        return base.ReadCharacter(out single);
    }

    protected override CharSet Range(int first, int last) =>
        (_flags & RegexFlags.IgnoreCase) != 0 ? CaseVariants.Of(first, last) : base.Range(first, last);

    private static RegexFlags ReadFlags(string text)
    {
        var flags = RegexFlags.None;
        foreach (char letter in text)
        {
            flags |= "smix".IndexOf(letter) is >= 0 and int index
                ? (RegexFlags)(1 << index)
                : throw XPathFunctionErrors.BadFlags(text).ToException();
        }

        return flags;
    }

    /// <summary>Whitespace stays only in character classes.</summary>
    private static string WithoutSpace(string pattern)
    {
        var kept = new StringBuilder();
        int depth = 0;
        bool isEscaped = false;
        foreach (char c in pattern)
        {
            if (depth == 0 && XmlChars.IsWhitespace(c))
                continue;
            kept.Append(c);
            depth += isEscaped ? 0 : c == '[' ? 1 : c == ']' ? -1 : 0;
            isEscaped = !isEscaped && c == '\\';
        }

        return kept.ToString();
    }

    private int TakeRegisters()
    {
        _registers += 2;
        return _registers - 2;
    }

    private void EmitBranches()
    {
        var exits = new List<int>();
        while (true)
        {
            int start = _code.Count;
            while (Peek() is not (End or '|' or ')'))
                EmitPiece();
            if (!Take('|'))
                break;
            _code.Insert(start, new(RegexOperation.Fork, Offset: _code.Count - start + 2));
            exits.Add(_code.Count);
            _code.Add(default);
        }

        foreach (int exit in exits)
            _code[exit] = new(RegexOperation.Jump, Offset: _code.Count - exit);
    }

    private void EmitPiece()
    {
        int start = _code.Count;
        if (Peek() == '(')
            EmitGroup();
        else if (Take('^') || Take('$'))
            _code.Add(new(Text[Index - 1] == '^' ? RegexOperation.LineStart : RegexOperation.LineEnd));
        else if (Peek() == '\\' && Peek(1) is >= '1' and <= '9')
            EmitBackReference();
        else if ((_flags & RegexFlags.DotAll) != 0 && Take('.'))
            _code.Add(new(RegexOperation.One) { Set = CharSet.OfCategories(CharSet.Whole) });
        else
            _code.Add(new(RegexOperation.One) { Set = ReadAtom() });

        if (ReadCounts() is var (min, max))
            Repeat(start, min, max, isLazy: Take('?'));
    }

    private void Repeat(int start, int min, int max, bool isLazy)
    {
        int length = _code.Count - start;
        if (length == 1 && _code[start].Operation == RegexOperation.One && !isLazy)
        {
            _code[start] = _code[start] with { Operation = RegexOperation.Run, Min = min, Max = max };
            return;
        }

        int register = TakeRegisters();
        var test = new RegexInstruction(
            RegexOperation.LoopTest, register, length + 3)
        { Min = min, Max = max, IsLazy = isLazy };
        _code.InsertRange(
            start, [new(RegexOperation.LoopStart, register), test, new(RegexOperation.LoopRound, register)]);
        _code.Add(new(RegexOperation.Jump, Offset: -length - 2));
    }

    // XPath 3.0 added (?:...), which rule sets with the xslt3 binding use, and which has no other meaning in 2.0.
    private void EmitGroup()
    {
        int start = Index++;
        bool captures = !(Peek() == '?' && Peek(1) == ':');
        int register = TakeRegisters();
        if (captures)
        {
            _groups.Add(register);
            _openGroups.Add(register);
            _code.Add(new(RegexOperation.Mark, register));
        }
        else
        {
            Index += 2;
        }

        if (++_nesting > DeepestNesting)
            Fail(start, $"its groups nest more than {Wording.Number(DeepestNesting)} deep, which is the limit");
        EmitBranches();
        _nesting--;
        if (!Take(')'))
            Fail(start, "this '(' is never closed");
        if (_openGroups.Remove(register))
            _code.Add(new(RegexOperation.Mark, register + 1));
    }

    // Further digits belong to the number as long as so many groups have opened.
    private void EmitBackReference()
    {
        int start = Index;
        int number = Peek(1) - '0';
        for (Index += 2; Peek() is >= '0' and <= '9' && (number * 10) + Peek() - '0' <= _groups.Count; Index++)
            number = (number * 10) + Peek() - '0';
        if (number > _groups.Count || _openGroups.Contains(_groups[number - 1]))
            Fail(start, "a back-reference must come after the end of its group");
        else
            _code.Add(new(RegexOperation.BackReference, _groups[number - 1]));
    }
}
