using System.Text;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>The subset construction, which gives up as soon as the automaton or the work grows large.</summary>
internal sealed class DfaBuilder
{
    private const int MostCells = 12_000;
    private const int MostStates = 1_000;
    private const int MostSteps = 400_000;

    private readonly Instruction[] _code;
    private readonly Alphabet _alphabet;
    private readonly bool[][] _classesOfSet;
    private readonly ThreadSet _threads;
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<PatternThread[]> _states = [];
    private readonly List<int> _accepts = [];

    private DfaBuilder(PatternProgram program, Alphabet alphabet)
    {
        _code = program.Code;
        _alphabet = alphabet;
        _classesOfSet = Array.ConvertAll(program.Sets, alphabet.ClassesIn);
        _threads = new ThreadSet(_code) { Budget = MostSteps };
    }

    public static DfaMatcher? TryBuild(PatternNode syntax)
    {
        var program = PatternProgram.Compile(syntax, useRuns: false);
        return Alphabet.TryBuild(program.Sets) is { } alphabet ? new DfaBuilder(program, alphabet).TryBuild() : null;
    }

    private DfaMatcher? TryBuild()
    {
        _threads.Add(default);
        if (!_threads.TryClose())
            return null;
        NumberOfCurrentState();

        int width = _alphabet.Count + 1;
        var rows = new List<int>();
        for (int state = 0; state < _states.Count; state++)
        {
            for (int letter = 0; letter < _alphabet.Count; letter++)
            {
                if (_states.Count > MostStates || _states.Count * width > MostCells || !TryTake(_states[state], letter))
                    return null;
                rows.Add(
                    _threads.Accepts || _threads.Waiting.Count > 0 ? NumberOfCurrentState() * width : DfaMatcher.Dead);
            }

            rows.Add(_accepts[state]);
        }

        return new DfaMatcher(_alphabet, [.. rows]);
    }

    private bool TryTake(PatternThread[] state, int letter)
    {
        _threads.Clear();
        _threads.Budget -= state.Length;
        foreach (var thread in state)
        {
            if (_classesOfSet[_code[thread.Place].Target][letter])
                _threads.Add(thread.At(thread.Place + 1));
        }

        return _threads.TryClose();
    }

    private int NumberOfCurrentState()
    {
        var threads = _threads.Waiting.ToArray();
        string[] names = new string[threads.Length];
        for (int i = 0; i < threads.Length; i++)
            names[i] = NameOf(threads[i]);
        Array.Sort(names, StringComparer.Ordinal);

        string key = string.Concat(names) + (_threads.Accepts ? "." : "");
        if (_numbers.TryAdd(key, _states.Count))
        {
            _states.Add(threads);
            _accepts.Add(_threads.Accepts ? 1 : 0);
        }

        return _numbers[key];
    }

    private static string NameOf(PatternThread thread)
    {
        var name = new StringBuilder(10).Append((char)thread.Place).Append((char)(thread.Place >> 16));
        for (int shift = 0; shift < 64; shift += 16)
            name.Append((char)(thread.Due >> shift)).Append((char)(thread.Extra >> shift));
        return name.ToString();
    }
}
