using System.Text.RegularExpressions;

namespace SchemaGen.Tool.Reports;

/// <summary>What a code means and what to do about it, both as plain text.</summary>
internal sealed record RuleDescription(string Code, string Title, string Remedy);

/// <summary>Reads the rows of docs/diagnostics.md, which the tool carries and a test keeps complete.</summary>
internal static partial class RuleDescriptions
{
    private static readonly Dictionary<string, RuleDescription> ByCode = Read();

    public static RuleDescription Of(string code) => ByCode[code];

    private static Dictionary<string, RuleDescription> Read()
    {
        using var page =
            new StreamReader(typeof(RuleDescriptions).Assembly.GetManifestResourceStream("diagnostics.md")!);
        return Row().Matches(page.ReadToEnd()).Select(Describe).ToDictionary(rule => rule.Code);
    }

    private static RuleDescription Describe(Match row)
    {
        string remedy = Link().Replace(row.Groups["remedy"].Value, "${text}");
        return new RuleDescription(row.Groups["code"].Value, row.Groups["title"].Value, remedy);
    }

    [GeneratedRegex(
        @"^\| (?<code>SG[0-9]{4}) \| (?<title>[^|]+) \| (Warning\. )?(?<remedy>[^|]+) \|", RegexOptions.Multiline)]
    private static partial Regex Row();

    // The links lead to other pages of the manual, which a report's reader cannot reach.
    [GeneratedRegex(@"\[(?<text>[^\]]+)\]\([^)]+\)")]
    private static partial Regex Link();
}
