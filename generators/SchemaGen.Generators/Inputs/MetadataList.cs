using System.Text.RegularExpressions;

namespace SchemaGen.Generators.Inputs;

/// <summary>Item metadata that holds several values.</summary>
internal static class MetadataList
{
    // The namespace of a name such as {urn:a;b}c may have any character.
    private static readonly Regex Item = new(@"(\{[^{}]*\}|[^\s;,])+", RegexOptions.CultureInvariant);

    /// <summary>The values, which whitespace, semicolons or commas separate.</summary>
    public static string[] Split(string? list) =>
        [.. Item.Matches(list ?? "").Cast<Match>().Select(item => item.Value)];
}
