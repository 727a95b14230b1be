using System.Globalization;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>Reads <c>minOccurs</c> and <c>maxOccurs</c>, which may have any number of digits.</summary>
internal static class Occurrence
{
    public static (int Min, int Max) Of(XsdNode node) => (Count(node["minOccurs"]), Count(node["maxOccurs"]));

    public static bool IsReversed(XsdNode node)
    {
        if (node["maxOccurs"] == "unbounded")
            return false;
        string min = Digits(node["minOccurs"]);
        string max = Digits(node["maxOccurs"]);
        return min.Length == max.Length ? string.CompareOrdinal(min, max) > 0 : min.Length > max.Length;
    }

    private static int Count(string? text) =>
        int.TryParse(text ?? "1", NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int count)
            ? count
            : Particle.Unbounded;

    private static string Digits(string? text) => (text ?? "1").TrimStart('+', '-', '0');
}
