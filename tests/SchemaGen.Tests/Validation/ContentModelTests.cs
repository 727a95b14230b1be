using System.Text.RegularExpressions;
using CsCheck;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

public class ContentModelTests
{
    private static readonly Gen<(int Min, int? Max)> Bounds =
        Gen.OneOf<(int, int?)>((1, 1), (1, 1), (0, 1), (0, null), (1, null), (2, 2), (0, 2), (2, 3), (1, 3), (2, null), (3, 4));

    private static readonly Gen<Model> Models = Gen.Recursive<Model>((depth, inner) => depth == 3
        ? Gen.Select(Gen.Char['a', 'c'], Bounds, (name, bounds) => new Model(name, [], bounds.Min, bounds.Max))
        : Gen.Select(Gen.Char[depth == 0 ? ",|" : "abc,|"], inner.Array[1, 3], Bounds, (kind, items, bounds) => new Model(kind, char.IsLetter(kind) ? [] : items, bounds.Min, bounds.Max)));

    [Fact]
    public void Any_model_accepts_what_a_direct_reading_of_its_particles_accepts()
    {
        var options = new SchemaOptions { AmbiguousContent = XmlDiagnosticSeverity.Warning };
        var random = new PCG(7, 2026);
        int accepted = 0;
        for (int round = 0; round < 600; round++)
        {
            var model = Models.Generate(random, null, out _);
            var schema = SchemaSet.Parse(TestSchemas.Wrap($"""<xs:element name="r"><xs:complexType>{model.ToXsd()}</xs:complexType></xs:element>"""), options);
            for (int i = 0; i < 24; i++)
            {
                string word = model.Example(random);
                word = word.Length > 30 ? word[..30] : word;
                if (i % 2 == 1 && word.Length > 0 && (int)random.Next((uint)word.Length) is var at)
                    word = i % 4 == 1 ? word.Remove(at, 1) : word.Insert(at, word[at].ToString());

                bool expected = model.Ends(word, [0]).Contains(word.Length);
                accepted += expected ? 1 : 0;
                Assert.True(expected == schema.Check(Document(word)).IsValid, $"{model.ToXsd()} on '{word}' should be {expected}");
            }
        }

        Assert.InRange(accepted, 5_000, 13_000);
    }

    [Theory]
    [InlineData(999, false)]
    [InlineData(1_000, true)]
    [InlineData(30_000, true)]
    [InlineData(30_001, false)]
    public void Large_nested_bounds_are_exact(int children, bool valid)
    {
        var schema = TestSchemas.RootWith("""<xs:sequence minOccurs="100" maxOccurs="1000"><xs:element name="a" minOccurs="10" maxOccurs="30"/></xs:sequence>""");

        Assert.Equal(valid, schema.Check(Document(new string('a', children))).IsValid);
    }

    [Theory]
    [InlineData("ba", null)]
    [InlineData("cab", null)]
    [InlineData("b", "'r' is incomplete; expected 'a'")]
    [InlineData("aba", "'a' occurs more often than allowed; expected 'c' or the end of 'r'")]
    public void An_all_group_takes_each_member_once_in_any_order(string word, string error)
    {
        var schema = TestSchemas.RootWith("""<xs:all><xs:element name="a"/><xs:element name="b"/><xs:element name="c" minOccurs="0"/></xs:all>""");

        Assert.Equal(error, schema.Check(Document(word)).Diagnostics.SingleOrDefault()?.Message);
    }

    [Theory]
    [InlineData("skip", "<known>x</known>", new string[0])]
    [InlineData("lax", "<known>x</known>", new[] { "SG3008" })]
    [InlineData("lax", "<other><known>x</known></other>", new[] { "SG3008" })]
    [InlineData("strict", "<other><deeper/></other>", new[] { "SG3002" })]
    public void A_wildcard_judges_as_its_processing_says(string processing, string child, string[] codes)
    {
        var schema = TestSchemas.RootWith($"""<xs:sequence><xs:any processContents="{processing}"/></xs:sequence>""", """<xs:element name="known" type="xs:int"/>""");

        Assert.Equal(codes, schema.CodesIn($"<r>{child}</r>"));
    }

    private static string Document(string word) => $"<r>{Regex.Replace(word, ".", "<$0/>")}</r>";

    private sealed record Model(char Kind, Model[] Items, int Min, int? Max)
    {
        public string ToXsd()
        {
            string bounds = $"minOccurs='{Min}' maxOccurs='{(object)Max ?? "unbounded"}'";
            string group = Kind == ',' ? "xs:sequence" : "xs:choice";
            return Items.Length == 0 ? $"<xs:element name='{Kind}' {bounds}/>" : $"<{group} {bounds}>{string.Concat(Items.Select(item => item.ToXsd()))}</{group}>";
        }

        public string Example(PCG random) => string.Concat(Enumerable.Range(0, Min + (int)random.Next((uint)((Max ?? Min + 2) - Min + 1))).Select(_ => Kind switch
        {
            ',' => string.Concat(Items.Select(item => item.Example(random))),
            '|' => Items[random.Next((uint)Items.Length)].Example(random),
            _ => Kind.ToString(),
        }));

        // The offsets at which this particle can end, by the definition in Structures 3.9.4.
        public HashSet<int> Ends(string word, HashSet<int> starts)
        {
            HashSet<int> ends = Min == 0 ? [.. starts] : [];
            for (int count = 1; starts.Count > 0 && count <= (Max ?? Min + word.Length); count++)
            {
                var from = starts;
                starts = Kind switch
                {
                    ',' => Items.Aggregate(from, (reached, item) => item.Ends(word, reached)),
                    '|' => [.. Items.SelectMany(item => item.Ends(word, from))],
                    _ => [.. from.Where(at => at < word.Length && word[at] == Kind).Select(at => at + 1)],
                };
                if (count >= Min && ends.IsSupersetOf(starts) && count > Min)
                    break;
                if (count >= Min)
                    ends.UnionWith(starts);
            }

            return ends;
        }
    }
}
