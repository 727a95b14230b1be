namespace SchemaGen.Datatypes.Patterns;

internal enum Operation
{
    /// <summary>Takes one member of the set.</summary>
    Take,

    /// <summary>Takes Min to Max members of the set; never inside a counted loop.</summary>
    TakeRun,

    /// <summary>Goes on both here and at the target.</summary>
    Fork,

    Jump,

    /// <summary>
    /// The head of a counted loop: enters the body, leaves for the target, or both, as the counter allows.
    /// </summary>
    Loop,

    /// <summary>Counts a round of the loop whose head is the target, and goes there.</summary>
    Count,

    Accept,
}

/// <summary>One step of a <see cref="PatternProgram"/>.</summary>
internal struct Instruction
{
    public Operation Operation;

    /// <summary>An instruction's index, or for the two that take, a set's.</summary>
    public int Target;

    public int Min, Max;

    /// <summary>The place of a loop's field in the thread's counters.</summary>
    public int Shift;

    /// <summary>The top bit of the field of each loop that this instruction is in.</summary>
    public ulong Guards;
}

/// <summary>
/// A pattern as a nondeterministic automaton with counters:
/// its size is that of the pattern's text, whatever the counts.
/// </summary>
internal sealed class PatternProgram(Instruction[] code, CharSet[] sets)
{
    public Instruction[] Code { get; } = code;

    public CharSet[] Sets { get; } = sets;

    /// <param name="syntax">The pattern.</param>
    /// <param name="useRuns">
    /// Whether to use <see cref="Operation.TakeRun"/>, whose state lies outside the threads.
    /// </param>
    public static PatternProgram Compile(PatternNode syntax, bool useRuns)
    {
        var compiler = new Compiler(useRuns);
        compiler.Emit(syntax);
        compiler.Add(Operation.Accept);
        return new PatternProgram([.. compiler.Code], [.. compiler.Sets]);
    }

    public static PatternProgram Read(ref TableReader reader)
    {
        var code = new Instruction[reader.Read()];
        foreach (ref var step in code.AsSpan())
        {
            step.Operation = (Operation)reader.Read();
            (step.Target, step.Min, step.Max, step.Shift) =
                (reader.Read(), reader.Read(), reader.Read(), reader.Read());
            step.Guards = ((ulong)(uint)reader.Read() << 32) | (uint)reader.Read();
        }

        var sets = new CharSet[reader.Read()];
        for (int i = 0; i < sets.Length; i++)
            sets[i] = CharSet.Read(ref reader);
        return new PatternProgram(code, sets);
    }

    public void Write(List<int> table)
    {
        table.Add(Code.Length);
        foreach (var step in Code)
        {
            table.AddRange(
                [
                    (int)step.Operation, step.Target, step.Min, step.Max, step.Shift, (int)(step.Guards >> 32),
                    (int)step.Guards,
                ]);
        }

        table.Add(Sets.Length);
        foreach (var set in Sets)
            set.Write(table);
    }

    private sealed class Compiler(bool useRuns)
    {
        private int _shift;
        private ulong _guards;

        public List<Instruction> Code { get; } = [];

        public List<CharSet> Sets { get; } = [];

        public int Add(Operation operation, int target = 0, PatternNode? repeat = null)
        {
            int min = repeat?.Min ?? 0;
            int max = repeat?.Max ?? 0;
            Code.Add(new Instruction
            {
                Operation = operation,
                Target = target,
                Min = min,
                Max = max,
                Shift = _shift,
                Guards = _guards,
            });
            return Code.Count - 1;
        }

        public void Emit(PatternNode node)
        {
            if (node.Kind == PatternNodeKind.Set)
                Add(Operation.Take, AddSet(node.Set!));
            else if (node.Kind == PatternNodeKind.Sequence)
                node.Children.ForEach(Emit);
            else if (node.Kind == PatternNodeKind.Choice)
                EmitChoice(node.Children);
            else if (!node.NeedsCounter)
                EmitPlainRepeat(node);
            else if (useRuns && _guards == 0 && node.Children[0].Set is { } set)
                Add(Operation.TakeRun, AddSet(set), node);
            else
                EmitCountedRepeat(node);
        }

        private void EmitChoice(List<PatternNode> branches)
        {
            var exits = new List<int>();
            for (int i = 0; i < branches.Count - 1; i++)
            {
                int fork = Add(Operation.Fork);
                Emit(branches[i]);
                exits.Add(Add(Operation.Jump));
                PointHere(fork);
            }

            Emit(branches[branches.Count - 1]);
            exits.ForEach(PointHere);
        }

        private void EmitPlainRepeat(PatternNode node)
        {
            int skip = node.Min == 0 ? Add(Operation.Fork) : -1;
            int start = Code.Count;
            Emit(node.Children[0]);
            if (node.Max == PatternNode.Unbounded)
                Add(Operation.Fork, start);
            if (skip >= 0)
                PointHere(skip);
        }

        private void EmitCountedRepeat(PatternNode node)
        {
            ulong guard = 1UL << (_shift + node.OwnCounterBits - 1);
            _guards |= guard;
            int head = Add(Operation.Loop, 0, node);
            _shift += node.OwnCounterBits;
            Emit(node.Children[0]);
            _shift -= node.OwnCounterBits;
            Add(Operation.Count, head, node);
            _guards &= ~guard;
            PointHere(head);
        }

        private int AddSet(CharSet set)
        {
            Sets.Add(set);
            return Sets.Count - 1;
        }

        private void PointHere(int index) => Code[index] = Code[index] with { Target = Code.Count };
    }
}
