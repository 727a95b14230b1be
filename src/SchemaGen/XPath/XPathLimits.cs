using SchemaGen.Parsing;

namespace SchemaGen.XPath;

/// <summary>Bounds on what an XPath expression may cost. Passing one is error SG1805, which names it.</summary>
public sealed record XPathLimits
{
    /// <summary>How deep operators, calls, predicates and parentheses may nest. The default is 500.</summary>
    public int MaxNesting { get; init => field = ReadLimits.Within(value, 1, int.MaxValue); } = 500;

    /// <summary>How deep the functions of a rule set may call each other. The default is 1,000.</summary>
    public int MaxRecursion { get; init => field = ReadLimits.Within(value, 1, int.MaxValue); } = 1000;

    /// <summary>
    /// How many items a computed sequence may have. The default is 1,000,000, and one more for each node of the input.
    /// </summary>
    public int MaxSequenceLength { get; init => field = ReadLimits.Within(value, 1, int.MaxValue); } = 1_000_000;

    /// <summary>
    /// The bytes that computed strings and sequences may take. The default is 96 MiB; 64 bytes for each node of the
    /// input and four times its text are added.
    /// </summary>
    public long MaxMemory { get; init => field = ReadLimits.Within(value, 1, long.MaxValue); } = 96L << 20;

    /// <summary>
    /// The work of one query, or of all rules on one document. A step is about one node or item visited. The default
    /// is 100,000,000; 2,000 for each node of the input and 16 for each byte of its text are added.
    /// </summary>
    public long MaxSteps { get; init => field = ReadLimits.Within(value, 1, long.MaxValue); } = 100_000_000;

    /// <summary>
    /// The work of one call of <c>matches</c>, <c>replace</c> or <c>tokenize</c>. The default is 10,000,000, and 100
    /// more for each byte of the text.
    /// </summary>
    public long MaxRegexSteps { get; init => field = ReadLimits.Within(value, 1, long.MaxValue); } = 10_000_000;

    internal static XPathLimits Default { get; } = new();
}
