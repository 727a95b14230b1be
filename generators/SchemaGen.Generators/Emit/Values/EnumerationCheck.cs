using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Generators.Emit.Values;

/// <summary>
/// Checks an enumerated type by comparing with the schema's own spellings, narrowed down by length and by telling
/// bytes.
/// </summary>
internal static class EnumerationCheck
{
    // Beyond this the datatype's hash table is as quick, and takes no code.
    private const int MostValues = 300;
    private const int MostCompared = 4;

    public static CheckBody? For(Datatype type)
    {
        if (type.Effective.Enumeration is not { Count: <= MostValues } facets)
            return null;

        // Trying each spelling now settles all the other facets for good.
        var values = facets
            .Where(facet => type.Accepts(facet.Utf8, PrefixBindings.None))
            .GroupBy(facet => facet.Value)
            .Select(same => same.First())
            .ToList();
        if (values.Count == 0)
            return null;
        return CheckBody.Of(values.Count <= MostCompared
            ? Compare(values)
            : Switch("value.Length", values.GroupBy(facet => facet.Utf8.Length), CheckBody.Count));
    }

    private static string Compare(List<Facet> values) =>
        CheckBody.Join(
            "||", [.. values.Select(facet => $"value.SequenceEqual({CSharpText.Utf8Literal(facet.Value)})")]);

    private static string Narrow(List<Facet> sameLength)
    {
        if (sameLength.Count <= MostCompared)
            return Compare(sameLength);

        int telling = Enumerable.Range(0, sameLength[0].Utf8.Length)
            .OrderByDescending(i => sameLength.Select(facet => facet.Utf8[i]).Distinct().Count()).First();
        return Switch(
            $"value[{CodeWriter.Number(telling)}]", sameLength.GroupBy(facet => (int)facet.Utf8[telling]), ByteLiteral);
    }

    private static string ByteLiteral(int value) =>
        value < 0x80 && char.IsLetterOrDigit((char)value) ? $"(byte)'{(char)value}'" : CodeWriter.Number(value);

    private static string Switch(string subject, IEnumerable<IGrouping<int, Facet>> groups, Func<int, string> literal)
    {
        var code = new CodeWriter();
        using (code.Block($"{subject} switch"))
        {
            foreach (var group in groups.OrderBy(group => group.Key))
                code.Line($"{literal(group.Key)} => {Narrow([.. group])},");
            code.Line("_ => false,");
        }

        return code.ToString().TrimEnd('\n');
    }
}
