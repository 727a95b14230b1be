namespace SchemaGen.Validation.Content;

/// <summary>How far an element's children have come through its content model.</summary>
internal struct MatchState
{
    /// <summary>The <see cref="Slot"/> of content that had too many readings to follow.</summary>
    public const int GaveUp = -1;

    /// <summary>The slot that the last child took; 0 before the first.</summary>
    public int Slot;

    /// <summary>
    /// Children in a row in that slot; or the required members seen, in an all-group; or the number of readings.
    /// </summary>
    public int Run;

    /// <summary>
    /// The work that following several readings may still take; of no meaning before the first child.
    /// </summary>
    public int Credit;

    /// <summary>
    /// Room for the matchers that need more.
    /// It outlives the element, so that the next one at this depth allocates nothing.
    /// </summary>
    public int[]? Scratch;

    /// <summary>A state that can be tried further without changing this one.</summary>
    public readonly MatchState Copy() => this with { Scratch = (int[]?)Scratch?.Clone() };

    public int[] Reserve(int length)
    {
        if (Scratch is null || Scratch.Length < length)
            Array.Resize(ref Scratch, Math.Max(length * 2, 16));
        return Scratch;
    }
}
