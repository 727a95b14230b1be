using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Patterns;
using SchemaGen.Text;

namespace SchemaGen.Tests.Datatypes.Patterns;

public class PatternTests
{
    [Theory]
    [InlineData(@"^\d+$", "^25$", "25")]
    [InlineData("a|b", "b", "ab")]
    [InlineData("a|", "", "b")]
    [InlineData(".", "🌿", "\n")]
    [InlineData(@"\d", "٣", "²")]
    [InlineData(@"\w+", "é+1", "a_b")]
    [InlineData(@"\i\c*", "_é-1", "-a")]
    [InlineData(@"[\i-[:]]\S", "aa", ":a")]
    [InlineData("[a-z-[aeiou-[e]]]+", "be", "ba")]
    [InlineData("[^a-c-[x]]", "y", "x")]
    [InlineData("[-a][a-][a^]", "--^", "b-^")]
    [InlineData(@"[a-z0-9-_]+[\w-.]", "a-_-", "a:.")]
    [InlineData(@"[\--/]", ".", ",")]
    [InlineData(@"\p{Lu}\P{L}", "Ж1", "ж1")]
    [InlineData(@"(\p{IsGreek}|xy)+", "αxyω", "αя")]
    [InlineData(@"(\p{Ll}\p{Lu}|[а-я]\d)+", "éЖя1", "é1")]
    [InlineData("[𐐀-𐐧]{2}", "𐐁𐐂", "𐐁")]
    [InlineData("a{0}b{2,}", "bbb", "abb")]
    [InlineData("(a{2}){1,2}", "aaaa", "aaa")]
    [InlineData("a{0,99999999999999999999}", "aaa", "b")]
    public void A_pattern_matches_whole_texts_also_after_a_trip_through_its_table(string source, string match, string mismatch)
    {
        var compiled = Pattern.Compile(source);

        foreach (var pattern in new[] { compiled, Pattern.FromTable(compiled.ToTable()) })
        {
            Assert.Equal(PatternVerdict.Match, Match(pattern, match));
            Assert.Equal(PatternVerdict.Mismatch, Match(pattern, mismatch));
        }
    }

    [Theory]
    [InlineData("(a", "never closed")]
    [InlineData("a)", "closes no group")]
    [InlineData("[a", "never closed")]
    [InlineData("[]", "cannot be empty")]
    [InlineData("[z-a]", "ends before it starts")]
    [InlineData(@"[a-\d]", "must end in one character")]
    [InlineData("[a-[b]c]", "must come last")]
    [InlineData("[a-z-9]", "first or last")]
    [InlineData("a*?", "no lazy repeats")]
    [InlineData("(?:a)", "no '(?' constructs")]
    [InlineData("a{2,1}", "greater than the second")]
    [InlineData("a{,1}", "a count is written")]
    [InlineData(@"\/", "leave out the backslash")]
    [InlineData(@"\u00E9", "character reference")]
    [InlineData(@"\p{IsElvish}", "neither a Unicode category")]
    [InlineData("\\", "no escape")]
    public void A_pattern_of_another_dialect_is_refused_with_the_reason(string source, string reason)
    {
        Assert.Null(Pattern.TryCompile(source, out var fault));
        Assert.Contains(reason, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("(a*)*b", "a", 200_000, false)]
    [InlineData("[ab]{200000}", "ab", 100_000, true)]
    [InlineData("(ab){1,100000}", "ab", 100_000, true)]
    [InlineData("(ab){1,100000}", "ab", 100_001, false)]
    [InlineData("(a|aa){1,100000}", "a", 200_000, true)]
    [InlineData("(a|aa){1,100000}", "a", 200_001, false)]
    [InlineData("(a|b)*a(a|b){50001}", "ab", 100_000, true)]
    [InlineData("(a|b)*a(a|b){50000}", "ab", 100_000, false)]
    [InlineData("((a{1,1000}b?){1,1000}c?){1,1000}", "aab", 10_000, true)]
    [InlineData("(a?b?){1000000}c", "ab", 50_000, false)]
    public void Large_counts_are_exact_and_never_unrolled(string source, string unit, int count, bool matches)
    {
        var pattern = Pattern.FromTable(Pattern.Compile(source).ToTable());

        Assert.InRange(pattern.ToTable().Length, 1, 300);
        Assert.Equal(matches ? PatternVerdict.Match : PatternVerdict.Mismatch, Match(pattern, string.Concat(Enumerable.Repeat(unit, count))));
    }

    [Fact]
    public void A_text_with_too_many_readings_is_refused_by_name() =>
        Assert.Equal("SG3018", Types.Of("string", "pattern=(a|aa){1000000}").FaultFor(new string('a', 1_000_000)).Kind.Code);

    [Theory]
    [InlineData(PatternParser.DeepestNesting, null)]
    [InlineData(PatternParser.DeepestNesting + 1, "SG2108")]
    [InlineData(100_000, "SG2108")]
    public void Nesting_has_a_limit(int depth, string code)
    {
        Pattern.TryCompile(new string('(', depth) + new string(')', depth), out var groups);
        Pattern.TryCompile(string.Join("-", Enumerable.Repeat("[a", depth)) + new string(']', depth), out var classes);

        Assert.Equal(code, groups?.Kind.Code);
        Assert.Equal(code, classes?.Kind.Code);
    }

    [Fact]
    public void Length_has_a_limit()
    {
        string longest = new('a', PatternParser.LongestPattern);

        Assert.Equal(PatternVerdict.Match, Match(Pattern.Compile(longest), longest));
        Assert.Equal("SG2108", Types.Of("string").FaultsOfRestricting($"pattern={longest}a").Single().Kind.Code);
    }

    [Theory]
    [InlineData(5, null)]
    [InlineData(6, "SG2108")]
    public void Nested_counts_have_a_limit(int levels, string code)
    {
        Pattern.TryCompile(new string('(', levels) + string.Concat(Enumerable.Repeat("ab){1,1000}", levels)), out var fault);

        Assert.Equal(code, fault?.Kind.Code);
    }

    [Fact]
    public void All_three_matchers_agree_with_the_framework_on_random_patterns()
    {
        var random = new Random(7);
        int matches = 0, rows = 0;
        for (int round = 0; round < 400; round++)
        {
            string source = RandomPattern(random, depth: 3);
            var syntax = PatternParser.Parse(source, out _);
            Matcher[] matchers = [RunMatcher.TryBuild(syntax), DfaBuilder.TryBuild(syntax), new CountingMatcher(syntax)];
            rows += matchers[0] is null ? 0 : 1;
            var peer = new Regex($"^({source})$", RegexOptions.ExplicitCapture);
            for (int i = 0; i < 30; i++)
            {
                string text = new(random.GetItems("aabé".AsSpan(), random.Next(7)));
                var expected = peer.IsMatch(text) ? PatternVerdict.Match : PatternVerdict.Mismatch;
                matches += expected == PatternVerdict.Match ? 1 : 0;
                foreach (var matcher in matchers.OfType<Matcher>())
                    Assert.True(expected == matcher.Match(Encoding.UTF8.GetBytes(text)), $"{matcher.GetType().Name} on /{source}/ and '{text}'");
            }
        }

        Assert.InRange(matches, 1_000, 11_000);
        Assert.InRange(rows, 30, 370);
    }

    [Fact]
    public void Categories_are_those_of_the_runtime_and_name_escapes_those_of_the_reader()
    {
        CharSet nameStart = ClassEscapes.ForLetter('i'), name = ClassEscapes.ForLetter('c');

        Assert.DoesNotContain(Enumerable.Range(0, 0x110000), c =>
            (UnicodeCategories.Of(c) is not (int)UnicodeCategory.OtherNotAssigned and int category && category != (int)CharUnicodeInfo.GetUnicodeCategory(c))
            || nameStart.Contains(c) != XmlChars.IsNameStart(c)
            || name.Contains(c) != XmlChars.IsName(c));
    }

    private static PatternVerdict Match(Pattern pattern, string text) => pattern.Match(Encoding.UTF8.GetBytes(text));

    private static string RandomPattern(Random random, int depth)
    {
        string[] atoms = ["a", "b", "é", "[ab]", "[^a]", @"\p{Ll}"], counts = ["", "", "", "?", "*", "+", "{2}", "{0,2}", "{1,3}", "{2,}", "{2,3}"];
        string Piece() => (depth > 0 && random.Next(3) == 0 ? $"({RandomPattern(random, depth - 1)})" : atoms[random.Next(atoms.Length)])
            + counts[random.Next(counts.Length)];
        string Branch() => string.Concat(Enumerable.Range(0, random.Next(1, 4)).Select(_ => Piece()));
        return random.Next(3) == 0 ? $"{Branch()}|{Branch()}" : Branch();
    }
}
