using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Planning.Tables;
using static SchemaGen.Generators.Emit.CodeWriter;

namespace SchemaGen.Generators.Emit.Rules;

/// <summary>
/// Prints content models as switches over a child's name. An extension's switch falls back on that of its base.
/// </summary>
internal sealed class ContentEmitter(SchemaPlan plan)
{
    // Past these a switch costs the compiler and the JIT more than it saves, and the automaton is run from its table.
    private const int MostCasesInAModel = 256;
    private const int MostCasesInASet = 24_000;

    private readonly Dictionary<int, string?> _methods = [];
    private readonly List<(string Name, AutomatonRow Row, List<Case> Cases)> _switches = [];
    private int _cases;

    /// <summary>The name of the model's switch, or null when it gets none.</summary>
    public string? MethodFor(AutomatonRow row)
    {
        if (_methods.TryGetValue(row.Row, out string? known))
            return known;
        if (row.Base is not null && MethodFor(row.Base) is null)
            return _methods[row.Row] = null;

        var cases = CasesOf(row).Take(MostCasesInAModel + 1).ToList();
        if (cases.Count == 0 || cases.Count > MostCasesInAModel || _cases + cases.Count > MostCasesInASet)
            return _methods[row.Row] = cases.Count == 0 && row.Base is not null ? MethodFor(row.Base) : null;

        _cases += cases.Count;
        string name = "Content" + Number(row.Row);
        _switches.Add((name, row, cases));
        return _methods[row.Row] = name;
    }

    public void WriteMethods(CodeWriter code)
    {
        foreach (var (name, row, cases) in _switches)
        {
            string otherwise = row.Base is null ? "0" : $"{MethodFor(row.Base)}(state, name)";
            HashSet<int> inherited = row.Base is null
                ? []
                : [.. CasesOf(row.Base, inherited: true).Select(item => item.Symbol)];
            code.Gap();
            code.Line($"// {CSharpText.Comment(row.Type.DisplayName)}");
            using (code.Block($"private int {name}(int state, int name) => name switch", "};"))
            {
                foreach (var places in cases.GroupBy(item => item.Symbol))
                {
                    string next =
                        string.Concat(places.Select(place => $"{Test(place.After)} ? {Number(place.State)} : "));
                    string last = inherited.Contains(places.Key) ? otherwise : "0";
                    string element = CSharpText.Comment(plan.NameOf(places.Key).LocalName);
                    code.Line($"{Number(places.Key)} => {next}{last}, // {element}");
                }

                code.Line($"_ => {otherwise},");
            }
        }
    }

    private static string Test(StateSet states)
    {
        int[] bounds = states.Bounds;
        var ranges = Enumerable.Range(0, bounds.Length / 2).Select(i => Test(bounds[2 * i], bounds[(2 * i) + 1]));
        return string.Join(" || ", ranges);
    }

    private static string Test(int first, int last)
    {
        if (first == last)
            return $"state == {Number(first)}";
        return first == 0 ? $"state <= {Number(last)}" : $"state >= {Number(first)} && state <= {Number(last)}";
    }

    private IEnumerable<Case> CasesOf(AutomatonRow row, bool inherited = false)
    {
        var positions = row.Automaton.Positions;
        for (int i = inherited ? 0 : row.FirstOwnPosition; i < positions.Length; i++)
        {
            if (positions[i] is not { Term: ElementDeclaration declared, After.Bounds.Length: > 0 })
                continue;
            foreach (var element in AutomatonBuilder.WithSubstitutes(declared))
                yield return new Case(plan.SymbolOf(element.Name), positions[i].After, i + 1);
        }
    }

    private readonly record struct Case(int Symbol, StateSet After, int State);
}
