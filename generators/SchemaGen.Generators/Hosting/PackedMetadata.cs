using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SchemaGen.Generators.Hosting;

/// <summary>Reads a file's item metadata as build/SchemaGen.props packs it, which says why and how.</summary>
internal static class PackedMetadata
{
    private const string KeyPrefix = "build_metadata.AdditionalFiles.";

    private static readonly Regex Escape = new("~([0-9A-F]{2})", RegexOptions.CultureInvariant);

    /// <summary>
    /// Null if the file lacks it. A build system other than MSBuild can give each value under its own name.
    /// </summary>
    public static string? Find(AnalyzerConfigOptions options, string name)
    {
        if (options.TryGetValue(KeyPrefix + "SchemaGenPackedMetadata", out string? packed)
            && Unpack(packed, name) is { Length: > 0 } value)
        {
            return value;
        }

        return options.TryGetValue(KeyPrefix + name, out string? plain) ? plain : null;
    }

    private static string? Unpack(string packed, string name)
    {
        // Of a file that is listed twice, the last item counts.
        string label = $"|{name}=";
        int start = packed.LastIndexOf(label, StringComparison.Ordinal);
        if (start < 0)
            return null;

        start += label.Length;
        int end = packed.IndexOf("|SchemaGen", start, StringComparison.Ordinal);
        string escaped = end < 0 ? packed.Substring(start) : packed.Substring(start, end - start);
        return Escape.Replace(escaped, Unescape);
    }

    private static string Unescape(Match escape) =>
        ((char)int.Parse(escape.Groups[1].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
}
