using SchemaGen.Datatypes.Patterns;

namespace SchemaGen.XPath.Regexes;

internal enum RegexOperation : byte
{
    /// <summary>Takes one character of the set.</summary>
    One,

    /// <summary>Takes Min to Max characters of the set, as many as it can.</summary>
    Run,

    /// <summary>Goes on, and on failure tries again at the offset.</summary>
    Fork,
    Jump,

    /// <summary>Writes the position to the register.</summary>
    Mark,

    /// <summary>Takes the text between the register's position and the next one's.</summary>
    BackReference,
    LineStart,
    LineEnd,

    // A loop is these three, its body, and a jump back to the test. Its register counts the rounds, and the next one
    // has the position where the last round started.
    LoopStart,

    /// <summary>Goes on into the body or leaves by the offset, and keeps the other way for a failure.</summary>
    LoopTest,
    LoopRound,
    Accept,
}

/// <summary>A step of a <see cref="RegexProgram"/>. Offsets count from the instruction itself.</summary>
internal readonly record struct RegexInstruction(RegexOperation Operation, int Register = 0, int Offset = 0)
{
    public CharSet? Set { get; init; }

    public int Min { get; init; }

    public int Max { get; init; }

    public bool IsLazy { get; init; }
}

[Flags]
internal enum RegexFlags
{
    None = 0,
    DotAll = 1,
    MultiLine = 2,
    IgnoreCase = 4,
    IgnoreSpace = 8,
}

/// <summary>A compiled regular expression of XPath. Immutable.</summary>
/// <param name="Pattern">Its text.</param>
/// <param name="Flags">Its flags.</param>
/// <param name="Code">Its instructions.</param>
/// <param name="Groups">For each capturing group, the register of its start; that of its end is the next.</param>
/// <param name="RegisterCount">How many registers it uses.</param>
internal sealed record RegexProgram(
    string Pattern, RegexFlags Flags, RegexInstruction[] Code, int[] Groups, int RegisterCount);
