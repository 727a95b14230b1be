using System.Text;
using SchemaGen.Fuzz.Targets;

namespace SchemaGen.Tests.Fuzzing;

/// <summary>The fuzzer's targets on seeded mutations: nothing is thrown, all ways of reading or judging agree, and what is written reads back.</summary>
public class MutatedSeedTests
{
    private static readonly string Seeds = Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Fuzz", "Seeds");

    public static TheoryData<string> Targets => [.. FuzzTarget.All.Select(target => target.Name)];

    [Theory]
    [MemberData(nameof(Targets))]
    public void Every_seed_is_accepted(string name) => Assert.All(FuzzTarget.Named(name).Seeds(Seeds), seed => Assert.True(FuzzTarget.Named(name).Run(seed)));

    [Theory]
    [MemberData(nameof(Targets))]
    public void A_mutated_seed_keeps_the_targets_rules(string name)
    {
        const int Rounds = 3000;
        var target = FuzzTarget.Named(name);
        string[] seeds = [.. target.Seeds(Seeds).Select(Encoding.Latin1.GetString)];
        var random = new Random(9);
        int accepted = 0;

        for (int round = 0; round < Rounds; round++)
        {
            string input = Mutations.Of(seeds[round % seeds.Length], target.Words, random);
            var failure = Record.Exception(() => accepted += target.Run(Encoding.Latin1.GetBytes(input)) ? 1 : 0);
            Assert.True(failure is null, $"{input}\n{failure}");
        }

        Assert.InRange(accepted, Rounds / 20, Rounds * 9 / 10);
    }
}
