using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>
/// Matches the patterns whose deterministic automaton would be too large, by following all readings of the text side by
/// side. Work is budgeted per character, so time stays linear even where the readings would multiply.
/// </summary>
internal sealed class CountingMatcher(PatternProgram program) : Matcher
{
    private const int FreeSteps = 20_000_000;
    private const int StepsPerInstruction = 32;
    private const int MostStepsPerCharacter = 5_000;

    private Workspace? _spare;

    public CountingMatcher(PatternNode syntax)
        : this(PatternProgram.Compile(syntax, useRuns: true))
    {
    }

    public static CountingMatcher Read(ref TableReader reader) => new(PatternProgram.Read(ref reader));

    public override void Write(List<int> table)
    {
        table.Add((int)MatcherForm.Counting);
        program.Write(table);
    }

    public override PatternVerdict Match(ReadOnlySpan<byte> utf8)
    {
        var workspace = Interlocked.Exchange(ref _spare, null) ?? new Workspace(program);
        var verdict = workspace.Match(utf8);
        Volatile.Write(ref _spare, workspace);
        return verdict;
    }

    private sealed class Workspace(PatternProgram program)
    {
        private readonly ThreadSet _threads = new(program.Code);
        private readonly RunState?[] _runAt = new RunState?[program.Code.Length];
        private readonly List<RunState> _runs = [];

        public PatternVerdict Match(ReadOnlySpan<byte> utf8)
        {
            foreach (var run in _runs)
                run.Reset();
            _threads.Clear();
            _threads.Budget = FreeSteps;
            _threads.Add(default);
            for (int index = 0, time = 0; _threads.TryClose(); time++)
            {
                if (index == utf8.Length)
                    return _threads.Accepts ? PatternVerdict.Match : PatternVerdict.Mismatch;
                if (!Take(CheckedUtf8.Read(utf8, ref index), time))
                    return PatternVerdict.Mismatch;
            }

            return PatternVerdict.TooCostly;
        }

        // False when no reading is left.
        private bool Take(int codePoint, int time)
        {
            bool any = false;
            _threads.Clear();
            _threads.Budget += Math.Min(StepsPerInstruction * program.Code.Length, MostStepsPerCharacter) - _runs.Count;
            foreach (var thread in _threads.Waiting)
            {
                ref var step = ref program.Code[thread.Place];
                if (step.Operation == Operation.TakeRun)
                {
                    RunAt(thread.Place).Enter(time);
                }
                else if (program.Sets[step.Target].Contains(codePoint))
                {
                    _threads.Add(thread.At(thread.Place + 1));
                    any = true;
                }
            }

            foreach (var run in _runs)
            {
                if (run.Take(codePoint, time + 1))
                    _threads.Add(new PatternThread(run.Place + 1, 0, 0));
                any |= run.IsActive;
            }

            return any;
        }

        private RunState RunAt(int place)
        {
            if (_runAt[place] is null)
            {
                _runs.Add(
                    _runAt[place] = new RunState(place, program.Code[place], program.Sets[program.Code[place].Target]));
            }

            return _runAt[place]!;
        }
    }

    /// <summary>
    /// All readings inside one repeated set advance together, so only the times at which they entered it are kept.
    /// </summary>
    private sealed class RunState(int place, Instruction step, CharSet set)
    {
        private const int Never = -1;
        private readonly Queue<int> _belowMinimum = new();
        private int _latestAtMinimum = Never;

        public int Place => place;

        public bool IsActive => _latestAtMinimum != Never || _belowMinimum.Count > 0;

        public void Reset()
        {
            _belowMinimum.Clear();
            _latestAtMinimum = Never;
        }

        public void Enter(int time) => _belowMinimum.Enqueue(time);

        /// <summary>True when some reading may leave the run after this character.</summary>
        public bool Take(int codePoint, int now)
        {
            if (IsActive && !set.Contains(codePoint))
                Reset();
            while (_belowMinimum.Count > 0 && now - _belowMinimum.Peek() >= step.Min)
                _latestAtMinimum = _belowMinimum.Dequeue();
            if (now - _latestAtMinimum > step.Max)
                _latestAtMinimum = Never;
            return _latestAtMinimum != Never;
        }
    }
}
