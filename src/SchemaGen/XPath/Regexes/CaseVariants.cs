using SchemaGen.Datatypes.Patterns;
using SchemaGen.XPath.Functions;

namespace SchemaGen.XPath.Regexes;

/// <summary>The characters that count as the same under the flag <c>i</c> (Functions and Operators, 7.6.1.1).</summary>
internal static class CaseVariants
{
    private const int KelvinSign = 0x212A;
    private const int LongS = 0x17F;
    private const int LastCased = 0x1E943;

    private static (int Member, int Variant)[]? _pairs;

    public static bool AreSame(int left, int right) => left == right || Fold(left) == Fold(right);

    /// <summary>A range with the variants of its members.</summary>
    public static CharSet Of(int first, int last)
    {
        List<CharSet> sets = [CharSet.OfRange(first, last)];
        foreach (var (member, variant) in last < CharSet.AsciiCount ? AsciiPairs(first, last) : _pairs ??= MakePairs())
        {
            if (member >= first && member <= last && (variant < first || variant > last))
                sets.Add(CharSet.OfRange(variant, variant));
        }

        return CharSet.Union(sets);
    }

    // The dotless and the dotted i of Turkish stay apart from the plain ones.
    private static int Fold(int c) => c is 0x130 or 0x131 ? c : CaseMapping.ToLower(CaseMapping.ToUpper(c));

    // Spares the usual pattern the table of all Unicode.
    private static (int Member, int Variant)[] AsciiPairs(int first, int last)
    {
        List<(int, int)> pairs = [('k', KelvinSign), ('K', KelvinSign), ('s', LongS), ('S', LongS)];
        for (int c = first; c <= last; c++)
        {
            if ((c | 0x20) is >= 'a' and <= 'z')
                pairs.Add((c, c ^ 0x20));
        }

        return [.. pairs];
    }

    private static (int Member, int Variant)[] MakePairs()
    {
        var classes = new Dictionary<int, List<int>>();
        for (int c = 0; c <= LastCased; c++)
        {
            int folded = Fold(c);
            if (folded != c && !classes.TryAdd(folded, [folded, c]))
                classes[folded].Add(c);
        }

        var pairs = new List<(int, int)>();
        foreach (var members in classes.Values)
            members.ForEach(member => members.ForEach(variant => pairs.Add((member, variant))));
        return [.. pairs];
    }
}
