using SchemaGen.Generators.Emit;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>One wish for a name.</summary>
/// <param name="Shape">What gets the name.</param>
/// <param name="Spelling">
/// How the schema spells it. Of equal ranks, the one spelled like the C# name comes first.
/// </param>
/// <param name="Name">The first choice.</param>
/// <param name="Rank">Lower ranks choose first.</param>
/// <param name="Otherwise">The choice when something of another rank has the name.</param>
/// <param name="AmongEquals">The choice when something of the same rank has it; null for a number.</param>
internal sealed record Claim(
    NamedShape Shape, string Spelling, string Name, int Rank, string Otherwise, string? AmongEquals = null);

/// <summary>The names in one namespace, class or enum, and the rule that settles clashes among them.</summary>
internal sealed class NameScope(IEnumerable<string> reserved, NameScope? outer = null)
{
    private readonly HashSet<string> _taken = [.. reserved];
    private readonly Dictionary<string, int> _lastNumbers = [];

    public bool IsTaken(string name) => _taken.Contains(name) || outer?.IsTaken(name) == true;

    public bool TryTake(string name) => !IsTaken(name) && _taken.Add(name);

    public void Release(string name) => _taken.Remove(name);

    /// <summary>Takes the name or, failing that, the name with the first free number from 2 on.</summary>
    public string Take(string name)
    {
        string candidate = name;
        int number = _lastNumbers.TryGetValue(name, out int last) ? last : 1;
        while (!TryTake(candidate))
        {
            candidate = name + (char.IsDigit(name[name.Length - 1]) ? "_" : "")
                + CodeWriter.Number(_lastNumbers[name] = ++number);
        }

        return candidate;
    }

    /// <summary>
    /// All first choices are served before any second, so that a made-up name never displaces one from the schema.
    /// </summary>
    public void Settle(IEnumerable<Claim> claims)
    {
        var winners = new Dictionary<string, Claim>();
        var losers = new List<Claim>();
        foreach (var claim in claims.OrderBy(claim => claim.Rank).ThenBy(claim => claim.Spelling != claim.Name))
        {
            if (TryTake(claim.Name))
                (claim.Shape.Name, winners[claim.Name]) = (claim.Name, claim);
            else
                losers.Add(claim);
        }

        foreach (var claim in losers)
        {
            claim.Shape.Name = Take(
                winners.GetValueOrDefault(claim.Name)?.Rank == claim.Rank
                    ? claim.AmongEquals ?? claim.Name
                    : claim.Otherwise);
        }
    }
}
