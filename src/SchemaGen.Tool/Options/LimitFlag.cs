using System.CommandLine;
using System.Globalization;
using SchemaGen.Parsing;
using SchemaGen.Schemas;
using SchemaGen.XPath;

namespace SchemaGen.Tool.Options;

/// <summary><c>--limit NAME=N</c>, which sets any limit of the reader, the schema loader or XPath.</summary>
internal static class LimitFlag
{
    private const string OfSchema = "SchemaOptions.";

    private static readonly Limit[] Limits =
    [
        OfReader("depth", nameof(ReadLimits.MaxDepth), (limits, n) => limits with { MaxDepth = checked((int)n) }),
        OfReader(
            "attributes",
            nameof(ReadLimits.MaxAttributes),
            (limits, n) => limits with { MaxAttributes = checked((int)n) }),
        OfReader(
            "name-length",
            nameof(ReadLimits.MaxNameLength),
            (limits, n) => limits with { MaxNameLength = checked((int)n) }),
        OfReader(
            "token-length",
            nameof(ReadLimits.MaxTokenLength),
            (limits, n) => limits with { MaxTokenLength = checked((int)n) }),
        OfReader("expansion", nameof(ReadLimits.MaxExpansion), (limits, n) => limits with { MaxExpansion = n }),
        OfReader(
            "expansion-ratio",
            nameof(ReadLimits.MaxExpansionRatio),
            (limits, n) => limits with { MaxExpansionRatio = checked((int)n) }),
        OfReader(
            "compression-ratio",
            nameof(ReadLimits.MaxCompressionRatio),
            (limits, n) => limits with { MaxCompressionRatio = checked((int)n) }),
        OfReader("nesting", nameof(ReadLimits.MaxNesting), (limits, n) => limits with { MaxNesting = checked((int)n) }),
        OfReader(
            "dtd-items", nameof(ReadLimits.MaxDtdItems), (limits, n) => limits with { MaxDtdItems = checked((int)n) }),
        OfReader("tree-input", nameof(ReadLimits.MaxTreeInput), (limits, n) => limits with { MaxTreeInput = n }),
        OfReader(
            "assertion-tree",
            nameof(ReadLimits.MaxAssertionTree),
            (limits, n) => limits with { MaxAssertionTree = checked((int)n) }),
        new(
            "schema-depth",
            OfSchema + nameof(SchemaOptions.MaxDepth),
            (options, n) => options with { MaxDepth = checked((int)n) }),
        new(
            "schema-particles",
            OfSchema + nameof(SchemaOptions.MaxParticles),
            (options, n) => options with { MaxParticles = checked((int)n) }),
        new(
            "schema-files",
            OfSchema + nameof(SchemaOptions.MaxFiles),
            (options, n) => options with { MaxFiles = checked((int)n) }),
        new(
            "schema-elements",
            OfSchema + nameof(SchemaOptions.MaxElements),
            (options, n) => options with { MaxElements = checked((int)n) }),
        new("schema-steps", OfSchema + nameof(SchemaOptions.MaxSteps), (options, n) => options with { MaxSteps = n }),
        OfXPath("nesting", nameof(XPathLimits.MaxNesting), (limits, n) => limits with { MaxNesting = checked((int)n) }),
        OfXPath(
            "recursion",
            nameof(XPathLimits.MaxRecursion),
            (limits, n) => limits with { MaxRecursion = checked((int)n) }),
        OfXPath(
            "items",
            nameof(XPathLimits.MaxSequenceLength),
            (limits, n) => limits with { MaxSequenceLength = checked((int)n) }),
        OfXPath("memory", nameof(XPathLimits.MaxMemory), (limits, n) => limits with { MaxMemory = n }),
        OfXPath("steps", nameof(XPathLimits.MaxSteps), (limits, n) => limits with { MaxSteps = n }),
        OfXPath("regex-steps", nameof(XPathLimits.MaxRegexSteps), (limits, n) => limits with { MaxRegexSteps = n }),
    ];

    private static string Names => string.Join(", ", Limits.Select(limit => limit.Name));

    public static Option<string[]> Create() =>
        Flags.Repeated("--limit", "name=n", $"Set a limit, such as depth=5000 or expansion=1G. Names: {Names}.");

    /// <summary>The flag that sets a property of the library; null for an unknown one.</summary>
    public static string? Advice(string owner, string property) =>
        Array.Find(Limits, limit => limit.Property == owner + property) is { } found ? $"--limit {found.Name}=N" : null;

    public static SchemaOptions Apply(SchemaOptions options, string setting)
    {
        if (setting.Split('=') is not [var name, var value]
            || Array.Find(Limits, limit => limit.Name == name) is not { } limit)
        {
            throw new UsageException($"--limit cannot be '{setting}'; expected NAME=N, with one of the names {Names}");
        }

        int shift = value.ToUpperInvariant() switch { [.., 'K'] => 10, [.., 'M'] => 20, [.., 'G'] => 30, _ => 0 };
        if (!long.TryParse(
            shift == 0 ? value : value[..^1], NumberStyles.None, CultureInfo.InvariantCulture, out long number))
        {
            throw new UsageException(
                $"--limit {name} cannot be '{value}'; expected a whole number, which may end in K, M or G");
        }

        try
        {
            return limit.Set(options, checked(number * (1L << shift)));
        }
        catch (Exception e) when (e is ArgumentOutOfRangeException or OverflowException)
        {
            throw new UsageException(
                $"--limit {name} cannot be {value}. "
                    + $"{(e is OverflowException ? "That is too large" : e.Message.Split('.')[0])}");
        }
    }

    private static Limit OfReader(string name, string property, Func<ReadLimits, long, ReadLimits> set) =>
        new(name, property, (options, n) => options with { Limits = set(options.Limits, n) });

    private static Limit OfXPath(string name, string property, Func<XPathLimits, long, XPathLimits> set) =>
        new(
            "xpath-" + name,
            "XPathLimits." + property,
            (options, n) => options with { XPathLimits = set(options.XPathLimits, n) });

    private sealed record Limit(string Name, string Property, Func<SchemaOptions, long, SchemaOptions> Set);
}
