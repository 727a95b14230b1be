using static System.FormattableString;

namespace SchemaGen.Diagnostics;

/// <summary>Faults in turning bytes into characters and back.</summary>
internal static class EncodingErrors
{
    public static readonly FaultKind Unknown = new("SG1101", "The encoding is not known");
    public static readonly FaultKind Contradicted = new("SG1102", "The encoding declaration contradicts the bytes");
    public static readonly FaultKind Undecodable = new("SG1103", "Bytes are not valid in the encoding");
    public static readonly FaultKind Unencodable = new("SG1104", "The target encoding lacks a character");

    private const string Rule = "XML 1.0, 4.3.3";

    public static Fault UnknownName(string name, string? nearest) => Unknown.With(
        $"The encoding {Wording.Quote(name)} is not known; "
        + (nearest is null
            ? "add a handler or an alias for it to an EncodingRegistry"
            : $"did you mean '{nearest}'?"), Rule);

    public static Fault LeftOut(string name, string switchName) =>
        Unknown.With(
            $"The encoding {Wording.Quote(name)} is not known; this program leaves out the code pages, "
                + $"by setting {switchName} to false",
            Rule);

    public static Fault ContradictsMark(string declared, string marked) => Contradicted.With(
        $"The input is declared {Wording.Quote(declared)}, but begins with the byte order mark of {marked}; "
        + "it was probably saved again in another encoding. Correct the declaration, "
        + "or set ReadOptions.Encoding", Rule);

    public static Fault ContradictsBytes(string declared, string family) => Contradicted.With(
        $"The input is declared {Wording.Quote(declared)}, but the declaration itself is in {family}; "
        + "it was probably written to a string and then saved in another encoding. Correct the declaration, "
        + "or set ReadOptions.Encoding", Rule);

    public static Fault EbcdicUndeclared() => Contradicted.With(
        "The input is in EBCDIC but does not say in which code page; add an encoding declaration, "
            + "or set ReadOptions.Encoding",
        Rule);

    /// <param name="claim">Why the input is read in this encoding: "declared UTF-8".</param>
    /// <param name="cause">What the bytes are instead.</param>
    public static Fault BadBytes(string claim, string cause) =>
        Undecodable.With($"The input is {claim}, but {cause}", Rule);

    public static string LooksLegacy(byte value, string? character) =>
        $"byte {Hex(value)} looks like windows-1252{(character is null ? "" : $" ({Wording.Quote(character)})")} or "
            + "another code page; "
        + "declare that encoding, or set ReadOptions.Encoding";

    public static string CutShort(byte value) =>
        $"it ends inside the character that byte {Hex(value)} begins; it is cut short, "
            + "or in a code page such as windows-1252 (set ReadOptions.Encoding)";

    public static string EncodedSurrogate() =>
        "it holds a surrogate in three bytes, as CESU-8 and Java's modified UTF-8 do; save it as standard UTF-8";

    public static string BrokenUnit() =>
        "a character is cut short, lacks half of its surrogate pair or is out of range; "
            + "the input is damaged or incomplete";

    public static string NotInCodePage(byte value) =>
        $"byte {Hex(value)} begins no character of that encoding; it may be UTF-8 or another code page. "
            + "Correct the declaration, or set ReadOptions.Encoding";

    /// <summary>For a file to which <c>ReadOptions.Encoding</c> does not apply.</summary>
    public static Fault WithoutOverride(Fault fault) => fault with
    {
        Message = fault.Message.Replace(", or set ReadOptions.Encoding", "").Replace(" (set ReadOptions.Encoding)", ""),
    };

    public static string NotInOurTable(byte value) =>
        $"byte {Hex(value)} begins no character that SchemaGen has a table for; it lacks those of HKSCS and the other "
        + "extensions of Big5. Convert the input to UTF-8 first";

    public static Fault InvalidSource(string encoding, byte first) =>
        Undecodable.With(
            $"Byte {Hex(first)} begins no character of {encoding}; the input is damaged, "
                + "cut short or in another encoding");

    public static Fault MissingInTarget(int codePoint, string encoding) => Unencodable.With(
        $"{encoding} has no {Character(codePoint)}; choose another encoding, or set RecodeOptions.Unmappable");

    public static Fault MissingInMarkup(int codePoint, string encoding, string place) => Unencodable.With(
        $"{encoding} has no {Character(codePoint)}, and XML allows no character reference in {place}; "
            + "set WriteOptions.Encoding to UTF-8");

    public static Fault ControlInMarkup(int codePoint, string place) => Unencodable.With(
        Invariant(
            $"XML 1.1 can hold U+{codePoint:X4} only as a character reference, and allows none in {place}; remove it"));

    private static string Hex(byte value) => Invariant($"0x{value:X2}");

    private static string Character(int codePoint) =>
        Invariant($"{Wording.Quote(char.ConvertFromUtf32(codePoint))} (U+{codePoint:X4})");
}
