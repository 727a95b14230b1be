using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Refusals of input that passes a limit. Each names the option that raises it.</summary>
internal static class LimitErrors
{
    public static readonly FaultKind TooDeep = new("SG1301", "Elements are nested deeper than the limit");
    public static readonly FaultKind TooManyAttributes = new("SG1302", "An element has more attributes than the limit");
    public static readonly FaultKind NameTooLong = new("SG1303", "A name is longer than the limit");
    public static readonly FaultKind TokenTooLong =
        new("SG1304", "One piece of text or markup is longer than the limit");
    public static readonly FaultKind TooMuchExpansion =
        new("SG1305", "Entities, defaults or inclusions expand past the limit");
    public static readonly FaultKind TooCompressed = new("SG1306", "gzip input expands past the limit");
    public static readonly FaultKind TooNested =
        new("SG1307", "Entities, inclusions or the groups of a DTD are nested deeper than the limit");
    public static readonly FaultKind TreeTooLarge = new("SG1308", "The input is too large to be held in memory");
    public static readonly FaultKind DtdTooLarge = new("SG1309", "A DTD has more items than the limit");

    public static Fault Depth(int limit) =>
        TooDeep.With($"Elements are nested more than {Number(limit)} deep{Raise("MaxDepth")}");

    public static Fault Attributes(int limit) =>
        TooManyAttributes.With($"The element has more than {Number(limit)} attributes{Raise("MaxAttributes")}");

    public static Fault NameLength(int limit) =>
        NameTooLong.With($"The name is longer than {Number(limit)} bytes{Raise("MaxNameLength")}");

    public static Fault TokenLength(int limit) =>
        TokenTooLong.With($"This text or markup is longer than {Number(limit)} bytes{Raise("MaxTokenLength")}");

    public static Fault TokenMemory(int held, int limit) => TokenTooLong.With(
        $"This text or markup is longer than the {Number(held)} bytes for which there is memory; "
        + $"ReadOptions.Limits.MaxTokenLength allows {Number(limit)}");

    /// <summary><paramref name="what"/> is the plural subject, such as "Entities".</summary>
    public static Fault Expansion(string what, long bytes, int ratio) => TooMuchExpansion.With(
        $"{what} expand to more than {Number(bytes)} bytes and more than {Number(ratio)} times the "
            + $"input{Raise("MaxExpansion or MaxExpansionRatio")}");

    public static Fault Compression(long bytes, int ratio) => TooCompressed.With(
        $"The gzip input expands to more than {Number(bytes)} bytes and more than {Number(ratio)} times its "
            + $"size{Raise("MaxCompressionRatio")}");

    public static Fault Nesting(string what, int limit) =>
        TooNested.With($"{what} are nested more than {Number(limit)} deep{Raise("MaxNesting")}");

    public static Fault DtdItems(int limit) =>
        DtdTooLarge.With(
            $"The DTD has more than {Number(limit)} declarations, names, "
                + $"groups and listed values{Raise("MaxDtdItems")}");

    public static Fault TreeInput(long limit) => TreeTooLarge.With(
        $"The input is larger than the {Number(limit)} bytes of ReadOptions.Limits.MaxTreeInput; read it as a stream, "
            + "which has no size limit");

    public static Fault TreeMemory(int held, long limit) => TreeTooLarge.With(
        $"The gzip input unpacks to more than the {Number(held)} bytes for which there is memory; "
            + $"ReadOptions.Limits.MaxTreeInput allows {Number(limit)}");

    private static string Raise(string option) => $"; if the input is trusted, raise ReadOptions.Limits.{option}";
}
