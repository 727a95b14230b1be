using System.Text.RegularExpressions;
using SchemaGen.Tool.Options;

namespace SchemaGen.Tool.Reports;

/// <summary>
/// Rewords the advice in a message, so that it names a flag where the library names an option or
/// the build its metadata.
/// </summary>
internal static partial class FlagWording
{
    private static readonly (string Library, string Tool) Lenient =
        ("set SchemaGenWarnings=\"All\" or SchemaOptions.Lenient", $"add --warn {SchemaFlags.All}");

    private static readonly (string Library, string Tool)[] Options =
    [
        Lenient,
        ("set RESOLVER to ResourceResolver.Files(folder) to allow it", "allow its folder with --allow"),
        ("add its folder to RESOLVER", "allow its folder with --allow"),
        ("with a catalog in RESOLVER", "with --catalog"),
        ("is not supplied by the resolver in RESOLVER", "is not found; map it with --catalog"),
        ("set ReadOptions.Encoding", "use --input-encoding"),
        ("set ReadOptions.Namespaces to false", "use --no-namespaces"),
        (
            "add a handler or an alias for it to an EncodingRegistry",
            "see 'schemagen recode --list' for the known names"),
        ("set RecodeOptions.Unmappable", "use --unmappable"),
        ("set WriteOptions.Encoding to UTF-8", "use --output-encoding UTF-8"),
        ("leave WriteOptions.ByteOrderMark unset", "leave out --bom"),
        (
            "load them with SchemaSet.Load and switch off ValidationOptions.UseSchemaLocationHints",
            "give them with --schema"),
        (
            "read the document with ReadOptions.ExpandEntities and a resolver that opens it",
            "make its file readable with --allow or --catalog"),
        (
            "read it as a stream, which has no size limit",
            "only validate without --xinclude reads a document of any size"),
        ("load with ReadOptions.ExpandEntities on", "make its file readable with --allow or --catalog"),
        ("set XIncludeProcessor.FixBase to false", "use --no-xinclude-fixup"),
        ("set XIncludeProcessor.FixLanguage to false", "use --no-xinclude-fixup"),
        ("; if it is a stream that was just written or read, rewind it first", ""),
        (" or use a larger stack", ""),
    ];

    private static readonly (string Build, string Tool)[] Metadata =
    [
        ("among the AdditionalFiles", "among the given files"),
        ("list a catalog that maps it", "map it with --catalog"),
        ("set SchemaGenGenerate to 'validator'", "use --generate validator"),
        ("SchemaGenSet", "--set"),
        ("SchemaGenNamespace", "--namespace"),
        ("SchemaGenRoots", "--roots"),
        ("SchemaGenInterfaces", "--interfaces"),
        ("SchemaGenNumbers", "--numbers"),
        ("reference the project or package that lists it", "give the assembly that has them with --library"),
    ];

    /// <summary>What the generator adds to the faults of a schema.</summary>
    private static readonly (string Build, string Tool)[] SetAdvice =
    [
        Lenient,
        ("from the AdditionalFiles or set SchemaGenGenerate=\"none\"", "from the given files or use --reference"),
        ("files that differ in SchemaGenSet are kept apart", "to keep them apart, run once for each with --set"),
    ];

    /// <summary>
    /// Users' text stands in quotes and advice comes last, so only what follows the last quote is touched.
    /// </summary>
    public static string Of(string message)
    {
        int start = message.LastIndexOf('\'') + 1;
        string advice = Replace(Resolver().Replace(message[start..], "RESOLVER"), Options);
        return message[..start]
            + Limit().Replace(
                advice, name => LimitFlag.Advice(name.Groups["owner"].Value, name.Groups["name"].Value) ?? name.Value);
    }

    /// <summary>
    /// For <c>generate</c>, which like a build has no way to change how schemas are read, so that
    /// advice on that is left out.
    /// </summary>
    public static string OfGenerator(string code, string message)
    {
        message = Replace(message, SetAdvice);
        int start = message.LastIndexOf('\'') + 1;

        // The faults of a missing schema file end in the generator's own reason.
        return code is ['S', 'G', '5', ..] or "SG2011" or "SG2012"
            ? Replace(message, Metadata)
            : message[..start] + OptionAdvice().Replace(message[start..], "");
    }

    private static string Replace(string text, (string From, string To)[] phrases) =>
        phrases.Aggregate(text, (result, phrase) => result.Replace(phrase.From, phrase.To));

    [GeneratedRegex(@"\w+Options(\.Read)?\.Resolver")]
    private static partial Regex Resolver();

    [GeneratedRegex(@"(?<owner>SchemaOptions\.|XPathLimits\.)?(\w+Options\.Limits\.)?\b(?<name>Max[A-Z]\w+)")]
    private static partial Regex Limit();

    [GeneratedRegex(@"(, or set \w+Options\.|;[^;,]*(, raise )?\w+Options\.).*")]
    private static partial Regex OptionAdvice();
}
