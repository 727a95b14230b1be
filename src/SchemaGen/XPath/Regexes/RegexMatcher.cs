using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;

namespace SchemaGen.XPath.Regexes;

/// <summary>
/// Searches one UTF-8 text by backtracking, which back-references and the order of alternatives need. The ways still
/// to try are on a stack of its own, and every step counts against a limit.
/// </summary>
internal ref struct RegexMatcher
{
    private const long StepsPerByte = 100;
    private const int Failed = -1;

    private readonly RegexProgram _program;
    private readonly ReadOnlySpan<byte> _text;
    private readonly Budget _budget;
    private readonly long _limit;
    private readonly int[] _registers;
    private Choice[] _choices = [];
    private int _count;
    private long _steps;

    public RegexMatcher(RegexProgram program, ReadOnlySpan<byte> text, Budget budget)
    {
        _program = program;
        _budget = budget;
        _text = text;
        _limit = Math.Min(budget.Limits.MaxRegexSteps, long.MaxValue / 2) + (StepsPerByte * text.Length);
        _registers = program.RegisterCount == 0 ? [] : new int[program.RegisterCount];
    }

    /// <summary>Where the last match starts, in bytes.</summary>
    public int Start { get; private set; }

    public int End { get; private set; }

    private readonly bool IsMultiLine => (_program.Flags & RegexFlags.MultiLine) != 0;

    /// <summary>What a group took in the last match; 0 is the whole.</summary>
    public readonly ReadOnlySpan<byte> Group(int number) =>
        number == 0 ? _text.Slice(Start, End - Start) : Captured(_program.Groups[number - 1]);

    /// <summary>Finds the first match that starts at or after the end of the last.</summary>
    public bool FindNext()
    {
        long before = _steps;
        _steps += _registers.Length;
        _registers.AsSpan().Fill(-1);
        _count = 0;
        int last = _program.Code[0].Operation == RegexOperation.LineStart && !IsMultiLine ? 0 : _text.Length;
        int end = Failed;
        for (Start = End; Start <= last; Start++)
        {
            if ((Start == _text.Length || !IsContinuation(_text[Start])) && (end = MatchAt(Start)) != Failed)
                break;
        }

        _budget.Spend(_steps - before);
        End = end == Failed ? End : end;
        return end != Failed;
    }

    private static bool IsContinuation(byte b) => (b & 0xC0) == 0x80;

    private readonly ReadOnlySpan<byte> Captured(int register) =>
        _registers[register] >= 0 && _registers[register + 1] > _registers[register]
            ? _text.Slice(_registers[register], _registers[register + 1] - _registers[register])
            : default;

    private int MatchAt(int at)
    {
        var code = _program.Code;
        for (int next = 0; ;)
        {
            if (++_steps > _limit)
                throw XPathErrors.RegexWork(_program.Pattern, _limit).ToException();
            ref readonly var instruction = ref code[next];
            if (instruction.Operation == RegexOperation.Accept)
                return at;
            at = Execute(instruction, ref next, at);
            if (at == Failed && !Backtrack(out next, out at))
                return Failed;
        }
    }

    /// <summary>Gives the position after an instruction, and moves <paramref name="next"/> on from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Execute(in RegexInstruction instruction, ref int next, int at)
    {
        int here = next++;
        switch (instruction.Operation)
        {
            case RegexOperation.One:
                return TakeOne(instruction, at);
            case RegexOperation.Run:
                return TakeRun(instruction, next, at);
            case RegexOperation.Fork:
                Push(here + instruction.Offset, at, at);
                return at;
            case RegexOperation.Jump:
                next = here + instruction.Offset;
                return at;
            case RegexOperation.Mark:
                Set(instruction.Register, at);
                return at;
            case RegexOperation.BackReference:
                return TakeAgain(Captured(instruction.Register), at);
            case RegexOperation.LineStart:
                return at == 0 || (IsMultiLine && _text[at - 1] == '\n' && at < _text.Length) ? at : Failed;
            case RegexOperation.LineEnd:
                return at == _text.Length || (IsMultiLine && _text[at] == '\n') ? at : Failed;
            case RegexOperation.LoopTest:
                next = ChooseRound(instruction, here, at);
                return at;
            default:
                bool isStart = instruction.Operation == RegexOperation.LoopStart;
                Set(instruction.Register, isStart ? 0 : _registers[instruction.Register] + 1);
                Set(instruction.Register + 1, isStart ? -1 : at);
                return at;
        }
    }

    private int ChooseRound(in RegexInstruction loop, int here, int at)
    {
        var body = here + 1;
        var exit = here + loop.Offset;
        int rounds = _registers[loop.Register];

        // A round that took nothing can be repeated as often as the minimum asks.
        if (rounds == loop.Max || _registers[loop.Register + 1] == at)
            return exit;
        if (rounds < loop.Min)
            return body;
        Push(loop.IsLazy ? body : exit, at, at);
        return loop.IsLazy ? exit : body;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int TakeOne(in RegexInstruction instruction, int at)
    {
        if (at == _text.Length)
            return Failed;
        int length = 1;
        int c = _text[at];
        if (c >= 0x80)
            CodePoints.Decode(_text.Slice(at), out c, out length);
        return instruction.Set!.Contains(c) ? at + length : Failed;
    }

    private int TakeRun(in RegexInstruction run, int next, int at)
    {
        int shortest = at;
        int count = 0;
        for (int after; count < run.Max && (after = TakeOne(run, at)) != Failed; at = after)
            shortest = ++count == run.Min ? after : shortest;
        _steps += count;
        if (count < run.Min)
            return Failed;
        if (at > shortest)
            Push(next, Before(at), shortest);
        return at;
    }

    private int TakeAgain(ReadOnlySpan<byte> captured, int at)
    {
        _steps += captured.Length;
        if ((_program.Flags & RegexFlags.IgnoreCase) == 0)
            return _text.Slice(at).StartsWith(captured) ? at + captured.Length : Failed;
        while (Utf8Text.TryDecode(captured, out int expected, out int expectedLength))
        {
            if (!Utf8Text.TryDecode(_text.Slice(at), out int found, out int length)
                || !CaseVariants.AreSame(expected, found))
            {
                return Failed;
            }

            captured = captured.Slice(expectedLength);
            at += length;
        }

        return at;
    }

    private readonly int Before(int at)
    {
        do
            at--;
        while (IsContinuation(_text[at]));
        return at;
    }

    private void Set(int register, int value)
    {
        Push(~register, _registers[register], 0);
        _registers[register] = value;
    }

    private void Push(int next, int at, int shortest)
    {
        if (_count == _choices.Length)
        {
            _budget.CheckRoom(3L * _count * Unsafe.SizeOf<Choice>());
            Array.Resize(ref _choices, Math.Max(16, _count * 2));
        }

        _choices[_count++] = new Choice(next, at, shortest);
    }

    private bool Backtrack(out int next, out int at)
    {
        while (_count > 0)
        {
            (next, at, int shortest) = _choices[--_count];
            if (next < 0)
            {
                _registers[~next] = at;
                continue;
            }

            if (at > shortest)
                Push(next, Before(at), shortest);
            return true;
        }

        next = 0;
        at = 0;
        return false;
    }

    /// <summary>A way still to try, or an old value to put back into a register.</summary>
    /// <param name="Next">The instruction to go on at, or the complement of the register.</param>
    /// <param name="At">The position, or the register's value.</param>
    /// <param name="Shortest">A run may give back characters down to this position.</param>
    private readonly record struct Choice(int Next, int At, int Shortest);
}
