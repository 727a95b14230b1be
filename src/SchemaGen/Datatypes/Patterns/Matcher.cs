namespace SchemaGen.Datatypes.Patterns;

/// <summary>
/// One of the compiled forms of a pattern. Immutable, as far as callers can tell, and safe to share between threads.
/// </summary>
internal abstract class Matcher
{
    public abstract PatternVerdict Match(ReadOnlySpan<byte> utf8);

    /// <summary>Appends the <see cref="MatcherForm"/>, then all that the form's <c>Read</c> needs.</summary>
    public abstract void Write(List<int> table);

    protected static void WriteArray(List<int> table, int[] values)
    {
        table.Add(values.Length);
        table.AddRange(values);
    }
}

/// <summary>The first number of a pattern's table.</summary>
internal enum MatcherForm
{
    Runs,
    Dfa,
    Counting,
}
