using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>
/// Bounds on what a document may cost. The defaults suit untrusted input; a refusal names the limit that was passed.
/// </summary>
public sealed record ReadLimits
{
    private const int Megabyte = 1024 * 1024;

    // A token must fit in an array, with room for the next read.
    private const int LongestToken = 2000 * Megabyte;

    // Nested entities and groups are followed by recursion, which must fit on any thread's stack.
    internal const int DeepestNesting = 512;

    /// <summary>How deep elements may nest; the root counts as 1. The default is 1,024.</summary>
    public int MaxDepth { get; init => field = Within(value, 1, int.MaxValue); } = 1024;

    /// <summary>
    /// The most attributes on one element, namespace declarations and defaults included. The default is 10,000.
    /// </summary>
    public int MaxAttributes { get; init => field = Within(value, 0, int.MaxValue); } = 10_000;

    /// <summary>The longest name in UTF-8 bytes, prefix included. The default is 50,000.</summary>
    public int MaxNameLength { get; init => field = Within(value, 1, int.MaxValue); } = 50_000;

    /// <summary>
    /// The longest tag, text, comment, DOCTYPE, external entity or validated value in bytes.
    /// The default is 256 MB, and the most is 2,000 MB.
    /// </summary>
    public int MaxTokenLength { get; init => field = Within(value, 1, LongestToken); } = 256 * Megabyte;

    /// <summary>
    /// The bytes that entities, attribute defaults, XInclude or gzip may produce however small the input is.
    /// The default is 16 MB.
    /// </summary>
    public long MaxExpansion { get; init => field = Within(value, 0, long.MaxValue); } = 16 * Megabyte;

    /// <summary>
    /// Past <see cref="MaxExpansion"/>, the multiple of the input read so far that expansion may
    /// reach. The default is 20.
    /// </summary>
    public int MaxExpansionRatio { get; init => field = Within(value, 0, int.MaxValue); } = 20;

    /// <summary>
    /// Past <see cref="MaxExpansion"/>, how many times its own size gzip input may produce. The default is 500.
    /// </summary>
    public int MaxCompressionRatio { get; init => field = Within(value, 1, int.MaxValue); } = 500;

    /// <summary>
    /// How deep entity references, inclusions or the groups of a DTD may nest. The default is 128, and the most is 512.
    /// </summary>
    public int MaxNesting { get; init => field = Within(value, 1, DeepestNesting); } = 128;

    /// <summary>
    /// The most declarations, names, groups and listed values in one DTD, with its entities expanded.
    /// The default is 500,000.
    /// </summary>
    public int MaxDtdItems { get; init => field = Within(value, 0, int.MaxValue); } = 500_000;

    /// <summary>
    /// The largest input of a tree in bytes, after gzip is undone. The default is also the most, just under 2 GB.
    /// </summary>
    public long MaxTreeInput
    {
        get; init =>
        field = Math.Min(Within(value, 0, long.MaxValue), LargestTreeInput);
    } = LargestTreeInput;

    /// <summary>
    /// The memory in bytes for the copy of an element whose XML Schema 1.1 assertions read its content.
    /// The default is 256 MB, and the most is 2,000 MB.
    /// </summary>
    public int MaxAssertionTree { get; init => field = Within(value, 0, LongestToken); } = 256 * Megabyte;

    // Reading needs room for one byte more, to tell the end of a stream from an input that is too long.
    internal const int LargestTreeInput = ByteBuffer.LargestArray - 1;

    internal static ReadLimits Default { get; } = new();

    internal bool AllowsExpansion(long expanded, long input) =>
        expanded <= MaxExpansion || expanded <= (double)input * MaxExpansionRatio;

    internal static T Within<T>(T value, T least, T most)
        where T : IComparable<T> => value.CompareTo(least) >= 0 && value.CompareTo(most) <= 0
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(value), value, FormattableString.Invariant($"The limit must be from {least} to {most}."));
}
