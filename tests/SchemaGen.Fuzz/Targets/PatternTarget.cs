using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Patterns;

namespace SchemaGen.Fuzz.Targets;

/// <summary>A pattern and texts: it compiles or is refused, and each form of matcher gives the same verdicts.</summary>
internal sealed class PatternTarget : FuzzTarget
{
    public override string Name => "pattern";

    public override string[] Words { get; } =
    [
        "(", ")", "|", "()", "[^", "-[a]]", "[a-z]", "{0}", "{2}", "{0,3}", "{2,}", "{1,70000}", "{2147483647}", "?", "*", "+", ".", @"\d", @"\W", @"\i", @"\C", @"\s", @"\-",
        @"\p{L}", @"\P{Nd}", @"\p{IsGreek}", "aaaa", "abab",
    ];

    public override IEnumerable<byte[]> Seeds(string folder) => File.ReadLines(Path.Combine(folder, "patterns.txt")).Select(Encoding.UTF8.GetBytes);

    public override bool Run(byte[] input)
    {
        string[] parts = [.. Parts(input).Select(Encoding.UTF8.GetString)];
        if (PatternParser.Parse(parts[0], out var fault) is not { } syntax)
        {
            Require(fault is not null, "a refusal has a reason");
            return false;
        }

        var general = new CountingMatcher(syntax);
        var chosen = Pattern.Compile(parts[0]);
        var restored = Pattern.FromTable(chosen.ToTable());
        foreach (byte[] text in parts.Skip(1).Select(Encoding.UTF8.GetBytes))
        {
            PatternVerdict[] verdicts = [general.Match(text), chosen.Match(text), restored.Match(text)];
            Require(verdicts.Where(verdict => verdict != PatternVerdict.TooCostly).Distinct().Count() <= 1, "the matchers agree");
        }

        return true;
    }
}
