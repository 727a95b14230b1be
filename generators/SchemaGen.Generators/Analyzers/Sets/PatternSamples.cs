using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Patterns;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>Makes up short texts that match a type's patterns, such as <c>AA00A</c> for an IBAN.</summary>
internal sealed class PatternSamples
{
    private const int MostSteps = 2000;
    private const string Preferred = "A0a1";

    private readonly StringBuilder _text = new();
    private int _steps;

    // How many characters repeats should still add beyond their least counts.
    private int _wanted;

    /// <summary>
    /// Each matches one pattern, if any text of this length does. The caller checks the other facets.
    /// </summary>
    public static IEnumerable<string> Of(FacetSet facets, int longest)
    {
        foreach (var pattern in facets.PatternSteps.AsEnumerable().Reverse().SelectMany(step => step))
        {
            if (PatternParser.Parse(pattern.Value, out _) is not { } syntax)
                continue;

            int shortest = new PatternSamples().Write(syntax).Length;
            int wanted = Math.Min(Math.Max(facets.Shortest, 1), longest);
            string sample = new PatternSamples { _wanted = wanted - shortest }.Write(syntax);
            if (sample.Length <= longest)
                yield return sample;
        }
    }

    private static string MemberOf(CharSet set) => Preferred.Select(c => (int)c)
        .Concat(Enumerable.Range('!', '~' - '!' + 1))
        .Concat(set.Starts.Where(start => start is >= ' ' and < 0xD800))
        .Where(set.Contains)
        .Select(char.ConvertFromUtf32)
        .FirstOrDefault() ?? "";

    private string Write(PatternNode pattern)
    {
        Append(pattern);
        return _text.ToString();
    }

    // The parser bounds the depth.
    private void Append(PatternNode node)
    {
        if (++_steps > MostSteps)
            return;

        if (node.Kind == PatternNodeKind.Set)
            _text.Append(MemberOf(node.Set!));
        else if (node.Kind == PatternNodeKind.Repeat)
            AppendRepeat(node);
        else if (node.Kind == PatternNodeKind.Choice)
            Append(node.Children.Find(branch => !branch.MatchesEmpty) ?? node.Children[0]);
        else
            node.Children.ForEach(Append);
    }

    private void AppendRepeat(PatternNode repeat)
    {
        for (int count = 0; count < repeat.Max && (count < repeat.Min || _wanted > 0) && _steps <= MostSteps; count++)
        {
            int before = _text.Length;
            int wanted = _wanted;
            Append(repeat.Children[0]);
            if (count >= repeat.Min)
                _wanted = wanted - (_text.Length - before);
        }
    }
}
