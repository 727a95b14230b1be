namespace SchemaGen.Datatypes.Patterns;

/// <summary>
/// One way of reading a text so far. Each enclosing counted loop has a field in both numbers, the innermost highest:
/// in <paramref name="Due"/> the rounds made towards its minimum, in <paramref name="Extra"/> those beyond it.
/// </summary>
internal readonly record struct PatternThread(int Place, ulong Due, ulong Extra)
{
    public PatternThread At(int place) => new(place, Due, Extra);
}

/// <summary>
/// All ways in which a program can stand after some text. Of two threads that differ only in their extra rounds, the
/// one with fewer can do all that the other can, and replaces it. That keeps the set small for repeats such as
/// <c>(a|aa){1,1000000}</c>.
/// </summary>
internal sealed class ThreadSet(Instruction[] code)
{
    private const int MostThreads = 100_000;

    private Entry[] _entries = new Entry[16];
    private int[] _buckets = new int[16];
    private int _count;

    /// <summary>The threads that wait to take a character, after <see cref="TryClose"/>.</summary>
    public List<PatternThread> Waiting { get; } = [];

    public bool Accepts { get; private set; }

    /// <summary>The steps that the set may still spend.</summary>
    public long Budget { get; set; }

    public void Clear()
    {
        for (int i = 0; i < _count; i++)
            BucketOf(_entries[i].Thread) = 0;
        _count = 0;
    }

    public void Add(PatternThread thread)
    {
        Budget--;
        ulong guards = code[thread.Place].Guards;
        for (int link = BucketOf(thread); link != 0; link = _entries[link - 1].Next, Budget--)
        {
            ref var other = ref _entries[link - 1];
            if (other.Thread.Place != thread.Place || other.Thread.Due != thread.Due)
                continue;

            // Subtracts all fields at once; a guard bit survives where no borrow was needed.
            if ((((thread.Extra | guards) - other.Thread.Extra) & guards) == guards)
                return;
            other.IsReplaced |= (((other.Thread.Extra | guards) - thread.Extra) & guards) == guards;
        }

        if (_count == _entries.Length)
            Grow();
        _entries[_count] = new Entry { Thread = thread };
        Link(_count++);
    }

    /// <summary>
    /// Follows every step that takes no character. False when that passes the budget, or the limit of memory.
    /// </summary>
    public bool TryClose()
    {
        for (int i = 0; i < _count; i++)
        {
            if (Budget < 0 || _count > MostThreads)
                return false;
            if (!_entries[i].IsReplaced)
                Follow(_entries[i].Thread);
        }

        Waiting.Clear();
        Accepts = false;
        for (int i = 0; i < _count; i++)
        {
            var operation = code[_entries[i].Thread.Place].Operation;
            Accepts |= operation == Operation.Accept;
            if (operation <= Operation.TakeRun && !_entries[i].IsReplaced)
                Waiting.Add(_entries[i].Thread);
        }

        return true;
    }

    private void Follow(PatternThread thread)
    {
        ref var step = ref code[thread.Place];
        if (step.Operation == Operation.Fork || (step.Operation == Operation.TakeRun && step.Min == 0))
            Add(thread.At(thread.Place + 1));
        if (step.Operation is Operation.Fork or Operation.Jump)
            Add(thread.At(step.Target));
        if (step.Operation is not (Operation.Loop or Operation.Count))
            return;

        ulong one = 1UL << step.Shift;
        bool isDue = thread.Due >> step.Shift < (ulong)step.Min;
        bool isOpen = step.Max == PatternNode.Unbounded;
        if (step.Operation == Operation.Count)
        {
            Add(new PatternThread(
                step.Target, thread.Due + (isDue ? one : 0), thread.Extra + (isDue || isOpen ? 0 : one)));
            return;
        }

        if (isDue || isOpen || thread.Extra >> step.Shift < (ulong)(step.Max - step.Min))
            Add(thread.At(thread.Place + 1));
        if (!isDue)
            Add(new PatternThread(step.Target, thread.Due & (one - 1), thread.Extra & (one - 1)));
    }

    private ref int BucketOf(PatternThread thread)
    {
        const ulong Golden = 0x9E3779B97F4A7C15;
        return ref _buckets[(int)((((thread.Due * Golden)
            + (uint)thread.Place) * Golden) >> 40) & (_buckets.Length - 1)];
    }

    private void Link(int index)
    {
        ref int bucket = ref BucketOf(_entries[index].Thread);
        _entries[index].Next = bucket;
        bucket = index + 1;
    }

    private void Grow()
    {
        Array.Resize(ref _entries, _count * 2);
        _buckets = new int[_count * 2];
        for (int i = 0; i < _count; i++)
            Link(i);
    }

    private struct Entry
    {
        public PatternThread Thread;

        /// <summary>One more than the index of the next entry in the bucket; 0 for none.</summary>
        public int Next;

        public bool IsReplaced;
    }
}
