using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults of XPath 2.0. The rule of each is the W3C's error code, such as <c>XPTY0004</c>.</summary>
internal static class XPathErrors
{
    public static readonly FaultKind BadSyntax = new("SG1801", "An XPath expression has a syntax error");
    public static readonly FaultKind BadReference = new("SG1802", "An XPath expression names something that is not declared");
    public static readonly FaultKind WrongType = new("SG1803", "An XPath operand has the wrong type or number of items");
    public static readonly FaultKind Failed = new("SG1804", "An XPath expression fails on its input");
    public static readonly FaultKind PastLimit = new("SG1805", "An XPath expression passes a limit");

    // XPath 3.0 gave this code to limits of the implementation; 2.0 has none.
    private const string LimitCode = "XPDY0130";

    public static bool IsLimit(Fault fault) => ReferenceEquals(fault.Kind, PastLimit);

    public static bool IsOwn(Fault fault) => fault.Kind.Code.StartsWith("SG18", StringComparison.Ordinal);

    public static Fault FaultOf(SchemaGenException exception) => exception.Diagnostics[0].Fault;

    public static Fault Syntax(int offset, string reason) =>
        BadSyntax.With($"The XPath expression is wrong at character {Number(offset + 1)}: {reason}", "XPST0003");

    public static Fault Static(string code, string message) => BadReference.With(message, code);

    public static Fault Type(string message, string code = "XPTY0004") => WrongType.With(message, code);

    public static Fault Dynamic(string code, string message) => Failed.With(message, code);

    public static Fault UnboundPrefix(string prefix, string code = "XPST0081") =>
        Static(code, $"The prefix {Quote(prefix)} is not bound to a namespace");

    public static Fault UnboundVariable(string name) => Static("XPST0008", $"The variable {Quote("$" + name)} has no value");

    public static Fault UnknownFunction(string name, int arity) =>
        Static("XPST0017", $"There is no function {Quote(name)} that takes {Number(arity)} argument{(arity == 1 ? "" : "s")}");

    public static Fault BadRegex(string pattern, string reason) =>
        Dynamic("FORX0002", $"The regular expression {Quote(pattern)} is wrong: {reason}");

    public static Fault Unreadable(string uri, XmlDiagnostic cause) =>
        Dynamic("FODC0002", $"The document {Quote(uri)} cannot be read: {(cause.Line > 0 ? $"line {Number(cause.Line)}: " : "")}{cause.Message}");

    public static Fault NoFocus() => Dynamic("XPDY0002", "The expression needs a context item, and there is none");

    public static Fault Mismatch(string what, string expected, string found, string code = "XPTY0004") =>
        Type($"{what} must be {expected}, but is {found}", code);

    public static Fault Incomparable(string left, string right) => Type($"Cannot compare {left} with {right}");

    public static Fault NoTruthValue(string found) => Dynamic("FORG0006", $"A condition cannot be {found}");

    public static Fault BadCast(string code, ReadOnlySpan<byte> text, string type) =>
        Dynamic(code, $"{Quote(text)} is not a valid {type}");

    public static Fault TooManyDigits(string code, int limit) =>
        Dynamic(code, $"A number has more than {Number(limit)} digits, which is the limit");

    public static Fault DateOverflow() => Dynamic("FODT0001", "A year has more than nine digits, which is the limit");

    public static Fault DurationOverflow() => Dynamic("FODT0002", "A duration is too long to hold");

    public static Fault Nesting(int limit) =>
        Limit($"The XPath expression is nested more than {Number(limit)} deep", "MaxNesting");

    public static Fault Recursion(int limit) =>
        Limit($"Functions call each other more than {Number(limit)} deep", "MaxRecursion");

    public static Fault Stack() =>
        PastLimit.With("The XPath expression nests or recurses too deep for this thread's stack", LimitCode);

    public static Fault SequenceLength(long limit) =>
        Limit($"A sequence has more than {Number(limit)} items", "MaxSequenceLength");

    public static Fault Memory(long limit) =>
        Limit($"The strings and sequences of an XPath expression take more than {Number(limit)} bytes", "MaxMemory");

    public static Fault Work(long limit) => Limit($"XPath evaluation takes more than {Number(limit)} steps", "MaxSteps");

    public static Fault RegexWork(string pattern, long limit) =>
        Limit($"The regular expression {Quote(pattern)} takes more than {Number(limit)} steps", "MaxRegexSteps");

    private static Fault Limit(string what, string option) =>
        PastLimit.With($"{what}; if the input is trusted, raise XPathLimits.{option}", LimitCode);
}
