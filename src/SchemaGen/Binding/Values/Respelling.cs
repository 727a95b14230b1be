using System.Globalization;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.Binding.Values;

/// <summary>A facet may demand another spelling of a value than the usual one: "007", "2.50", "1" for true.</summary>
internal static class Respelling
{
    private const int MostZeros = 24;

    /// <summary>The first spelling of the same value that the type accepts; the given one if there is none.</summary>
    public static string Fit(string text, Datatype type)
    {
        if (type.Effective.FractionDigits is { } most)
            text = text.Substring(0, text.Length - SurplusZeros(Encoding.UTF8.GetBytes(text), most.Count));
        if (type.Effective.PatternSteps.Length == 0)
            return text;
        return First(text, type, other => type.Accepts(other, PrefixBindings.None));
    }

    /// <summary>
    /// The first spelling that no earlier member of a union takes for its own, such as "5.0" for
    /// a decimal after an integer.
    /// </summary>
    public static string FitMember(string text, Datatype union, int member) =>
        First(text, union.MemberTypes[member], other => union.MatchMember(other, PrefixBindings.None) == member);

    /// <summary>
    /// How many characters at the end of a decimal are zeros past its fraction digits, with the point if no digit is
    /// left. The facet limits the value and not its text, but many receivers count the digits that are written.
    /// </summary>
    public static int SurplusZeros(ReadOnlySpan<byte> number, int mostDigits)
    {
        int point = number.IndexOf((byte)'.');
        if (point < 0)
            return 0;

        int end = number.Length;
        while (end - point - 1 > mostDigits && number[end - 1] == '0')
            end--;
        return number.Length - (end == point + 1 ? point : end);
    }

    private static string First(string text, Datatype type, Func<byte[], bool> fits)
    {
        var spellings = Others(text, type.Primitive).Prepend(text);
        return spellings.FirstOrDefault(other => fits(Encoding.UTF8.GetBytes(other))) ?? text;
    }

    private static IEnumerable<string> Others(string text, BuiltInKind primitive) => primitive switch
    {
        BuiltInKind.Boolean => [text == "true" ? "1" : "0"],
        BuiltInKind.HexBinary => [text.ToLowerInvariant()],
        BuiltInKind.Decimal => Numbers(text),
        BuiltInKind.Float or BuiltInKind.Double when text is [.., >= '0' and <= '9'] => Floats(text),
        BuiltInKind.DateTime or BuiltInKind.Time or BuiltInKind.Date => Times(text),
        _ => [],
    };

    private static IEnumerable<string> Numbers(string text, int mostLeadingZeros = MostZeros)
    {
        string[] parts = text.TrimStart('-').Split('.');
        string fraction = parts.Length > 1 ? parts[1].TrimEnd('0') : "";
        string[] signs = text[0] == '-' ? ["-"] : ["", "+"];
        return from sign in signs
               from leading in Enumerable.Range(0, mostLeadingZeros)
               from trailing in Enumerable.Range(0, MostZeros)
               let point = fraction.Length + trailing > 0 ? "." : ""
               select sign + new string('0', leading) + parts[0] + point + fraction + new string('0', trailing);
    }

    // The usual spelling has an exponent only for very small and very large values;
    // a pattern may want one always, or never.
    private static IEnumerable<string> Floats(string text)
    {
        string sign = text[0] == '-' ? "-" : "";
        var (digits, exponent) = Scientific(text.TrimStart('-'));
        foreach (string plain in Numbers(sign + MovePoint(digits, exponent)))
            yield return plain;

        foreach (string mantissa in Numbers(sign + MovePoint(digits, 0), mostLeadingZeros: 1))
        {
            foreach (string suffix in Exponents(exponent))
                yield return mantissa + suffix;
        }
    }

    /// <summary>The significant digits of a number without a sign, and the power of ten of the first.</summary>
    private static (string Digits, int Exponent) Scientific(string number)
    {
        string[] parts = number.Split('E', 'e');
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int wholeDigits = parts[0].Split('.')[0].Length;
        string all = parts[0].Replace(".", "");
        string digits = all.TrimStart('0');
        int leadingZeros = all.Length - digits.Length;
        return digits.Length == 0 ? ("0", 0) : (digits.TrimEnd('0'), exponent + wholeDigits - leadingZeros - 1);
    }

    private static string MovePoint(string digits, int exponent) => exponent < 0
        ? "0." + new string('0', -exponent - 1) + digits
        : digits.PadRight(exponent + 1, '0').Insert(exponent + 1, ".");

    private static IEnumerable<string> Exponents(int exponent)
    {
        string[] signs = exponent < 0 ? ["-"] : ["", "+"];
        string size = Math.Abs(exponent).ToString(CultureInfo.InvariantCulture);
        return from letter in (string[])["E", "e"]
               from sign in signs
               from width in Enumerable.Range(1, 3)
               select letter + sign + size.PadLeft(width, '0');
    }

    private static IEnumerable<string> Times(string text)
    {
        const int MostDigits = 9;
        int zone = text is [.., 'Z'] ? text.Length - 1
            : text is [.., '+' or '-', _, _, ':', _, _] ? text.Length - 6
            : text.Length;
        string time = text.Substring(0, zone);
        string point = time.Contains(".") ? "" : ".";
        return from offset in text is [.., 'Z'] ? ["Z", "+00:00"] : new[] { text.Substring(zone) }
               from zeros in Enumerable.Range(0, MostDigits + 1)
               select time + (zeros > 0 ? point : "") + new string('0', zeros) + offset;
    }
}
