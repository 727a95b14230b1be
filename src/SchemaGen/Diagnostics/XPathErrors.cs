using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Faults of XPath 2.0. The rule of each is the W3C's error code, such as <c>XPTY0004</c>.</summary>
internal static class XPathErrors
{
    public static readonly FaultKind BadSyntax = new("SG1801", "An XPath expression has a syntax error");
    public static readonly FaultKind BadReference =
        new("SG1802", "An XPath expression names something that is not declared");
    public static readonly FaultKind WrongType =
        new("SG1803", "An XPath operand has the wrong type or number of items");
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

    public static Fault UnboundVariable(string name) =>
        Static("XPST0008", $"The variable {Quote("$" + name)} has no value");

    public static Fault UnknownFunction(string name, int arity) =>
        Static(
            "XPST0017",
            $"There is no function {Quote(name)} that takes {Number(arity)} argument{(arity == 1 ? "" : "s")}");

    public static Fault NotInScope(string what, string name) =>
        Static("XPST0008", $"No {what} {Quote(name)} is in scope");

    public static Fault NoAtomicType(string name) => Static("XPST0051", $"{Quote(name)} is no atomic type");

    public static Fault AbstractTarget(string type) => Static("XPST0080", $"Nothing can be cast to {type}");

    public static Fault BadTarget(string name) =>
        Type($"{Quote(name)} cannot be the target of a processing instruction");

    public static Fault NoCast(string from, string to) => Type($"A value of the type {from} cannot be cast to {to}");

    public static Fault NoOperator(string symbol, string left, string right) =>
        Type($"'{symbol}' does not apply to {left} and {right}");

    public static Fault NoTypedValue(string element) =>
        Type($"{Quote(element)} has only elements in it, so it has no value", "FOTY0012");

    public static Fault MixedPath() => Type("The last step of a path gives both nodes and atomic values", "XPTY0018");

    public static Fault NoDocument() =>
        Dynamic("XPDY0050", "A path starts with '/', but the context node is in no document");

    public static Fault DivisionByZero() => Dynamic("FOAR0001", "Division by zero");

    public static Fault NoIntegerQuotient(string value) =>
        Dynamic("FOAR0002", $"The result of 'idiv' would be {value}");

    public static Fault DurationByNaN() => Dynamic("FOCA0005", "A duration cannot be multiplied or divided by NaN");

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

    public static Fault Work(long limit) =>
        Limit($"XPath evaluation takes more than {Number(limit)} steps", "MaxSteps");

    public static Fault RegexWork(string pattern, long limit) =>
        Limit($"The regular expression {Quote(pattern)} takes more than {Number(limit)} steps", "MaxRegexSteps");

    private static Fault Limit(string what, string option) =>
        PastLimit.With($"{what}; if the input is trusted, raise XPathLimits.{option}", LimitCode);
}
