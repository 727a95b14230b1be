using SchemaGen.Datatypes.Patterns;
using SchemaGen.Diagnostics;

namespace SchemaGen.Datatypes;

/// <summary>
/// A regular expression of XML Schema (Datatypes, appendix F). It matches whole texts, in time linear in their length.
/// </summary>
internal sealed class Pattern
{
    private readonly PatternNode? _syntax;
    private Matcher? _matcher;

    private Pattern(PatternNode? syntax, Matcher? matcher)
    {
        _syntax = syntax;
        _matcher = matcher;
    }

    /// <summary>
    /// The cheapest form that can hold the pattern.
    /// It is built on first use, since most of a large schema's patterns are never needed.
    /// </summary>
    public Matcher Matcher =>
        _matcher ??= RunMatcher.TryBuild(_syntax!)
            ?? (Matcher?)DfaBuilder.TryBuild(_syntax!)
            ?? new CountingMatcher(_syntax!);

    public static Pattern? TryCompile(string text, out Fault? fault) =>
        PatternParser.Parse(text, out fault) is { } syntax ? new Pattern(syntax, null) : null;

    public static Pattern Compile(string text) => TryCompile(text, out var fault) ?? throw fault!.ToException();

    public static Pattern Of(PatternNode syntax) => new(syntax, null);

    public static Pattern Of(Matcher matcher) => new(null, matcher);

    /// <summary>Restores what <see cref="ToTable"/> gave, with no parsing or automaton construction.</summary>
    public static Pattern FromTable(ReadOnlySpan<int> table)
    {
        var reader = new TableReader(table);
        return new Pattern(null, (MatcherForm)reader.Read() switch
        {
            MatcherForm.Runs => RunMatcher.Read(ref reader),
            MatcherForm.Dfa => DfaMatcher.Read(ref reader),
            _ => CountingMatcher.Read(ref reader),
        });
    }

    public int[] ToTable()
    {
        var table = new List<int>();
        Matcher.Write(table);
        return [.. table];
    }

    public PatternVerdict Match(ReadOnlySpan<byte> utf8) => Matcher.Match(utf8);
}
