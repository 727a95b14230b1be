using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Binding.Values;

/// <summary>A pattern may demand another spelling of a value than the usual one: "007", "2.50", "1" for true.</summary>
internal static class Respelling
{
    private const int MostZeros = 24;

    /// <summary>The first spelling of the same value that the type accepts; the given one if there is none.</summary>
    public static string Fit(string text, Datatype type) => type.Effective.PatternSteps.Length == 0
        ? text
        : First(text, type, other => type.Accepts(other, PrefixBindings.None));

    /// <summary>The first spelling that no earlier member of a union takes for its own, such as "5.0" for a decimal after an integer.</summary>
    public static string FitMember(string text, Datatype union, int member) =>
        First(text, union.MemberTypes[member], other => union.MatchMember(other, PrefixBindings.None) == member);

    private static string First(string text, Datatype type, Func<byte[], bool> fits) =>
        fits(Encoding.UTF8.GetBytes(text)) ? text : Others(text, type.Primitive).FirstOrDefault(other => fits(Encoding.UTF8.GetBytes(other))) ?? text;

    private static IEnumerable<string> Others(string text, BuiltInKind primitive) => primitive switch
    {
        BuiltInKind.Boolean => [text == "true" ? "1" : "0"],
        BuiltInKind.HexBinary => [text.ToLowerInvariant()],
        BuiltInKind.Decimal => Numbers(text),
        BuiltInKind.Float or BuiltInKind.Double when text.All(c => c is '-' or '.' or (>= '0' and <= '9')) => Numbers(text),
        BuiltInKind.DateTime or BuiltInKind.Time or BuiltInKind.Date => Times(text),
        _ => [],
    };

    private static IEnumerable<string> Numbers(string text)
    {
        string[] parts = text.TrimStart('-').Split('.');
        string fraction = parts.Length > 1 ? parts[1].TrimEnd('0') : "";
        string[] signs = text[0] == '-' ? ["-"] : ["", "+"];
        return from sign in signs
               from leading in Enumerable.Range(0, MostZeros)
               from trailing in Enumerable.Range(0, MostZeros)
               select sign + new string('0', leading) + parts[0] + (fraction.Length + trailing > 0 ? "." : "") + fraction + new string('0', trailing);
    }

    private static IEnumerable<string> Times(string text)
    {
        const int MostDigits = 9;
        int zone = text is [.., 'Z'] ? text.Length - 1 : text is [.., '+' or '-', _, _, ':', _, _] ? text.Length - 6 : text.Length;
        string time = text.Substring(0, zone), point = time.Contains(".") ? "" : ".";
        return from offset in text is [.., 'Z'] ? ["Z", "+00:00"] : new[] { text.Substring(zone) }
               from zeros in Enumerable.Range(0, MostDigits + 1)
               select time + (zeros > 0 ? point : "") + new string('0', zeros) + offset;
    }
}
