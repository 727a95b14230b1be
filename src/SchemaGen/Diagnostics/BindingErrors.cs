using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>
/// Faults in reading or setting a member of a generated class.
/// A value that breaks a facet has the validator's own code.
/// </summary>
internal static class BindingErrors
{
    public static readonly FaultKind Absent = new("SG3301", "A required member is read but absent");
    public static readonly FaultKind OtherRoot =
        new("SG3302", "A document has another root than the class that loads it");
    public static readonly FaultKind Prohibited = new("SG3303", "A derived type does not allow an inherited member");
    public static readonly FaultKind Misfit = new("SG3304", "A node cannot stand in the member that it is assigned to");
    public static readonly FaultKind BadValue = new("SG3305", "A value has no spelling in its type");
    public static readonly FaultKind NoRoot =
        new("SG3306", "An object that is no global element is saved as a document");

    public static Fault Missing(string kind, string name, string owner) =>
        Absent.With($"The required {kind} {Quote(name)} is absent from {Quote(owner)}; assign it before reading it");

    public static Fault Nil(string element) => Absent.With($"{Quote(element)} is nil, so it has no value");

    public static Fault WrongRoot(string found, string expected) => OtherRoot.With(
        $"The root is {Quote(found)}, not {Quote(expected)}; the Load method of the set's schema class takes any root "
            + "of the set");

    public static Fault NotARoot(string name, IReadOnlyList<string> fitting)
    {
        string advice = fitting.Count == 0
            ? "put it in a document and save that"
            : $"use the class of the element {Alternatives([.. fitting.Select(Quote)])}, "
                + "or give it that name with Named";
        return NoRoot.With($"{Quote(name)} is no global element, so the schema would refuse it as a root; {advice}");
    }

    public static Fault NotInType(string name, string type) =>
        Prohibited.With($"The type {Quote(type)} restricts its base, and does not allow {Quote(name)}");

    public static Fault DoesNotFit(string found, IReadOnlyList<string> expected) =>
        Misfit.With(
            $"{Quote(found)} cannot stand here; expected "
                + $"{(expected.Count == 0 ? "nothing" : Alternatives([.. expected.Select(Quote)]))}");

    public static Fault NotAdmitted(string name) =>
        Misfit.With($"The wildcard does not admit {Quote(name)}, because of its namespace or because it is declared");

    public static Fault NotOfType(string element, string type) =>
        Misfit.With($"The element {Quote(element)} is not of the type {Quote(type)}");

    public static Fault NoSuchConstant(int number, string type) =>
        BadValue.With($"{Number(number)} is no value of the enumeration {Quote(type)}");

    public static Fault EmptyUnion(string type) =>
        BadValue.With(
            $"This value of {Quote(type)} is the struct's default, which has no member; make one with a From method");

    /// <summary>The message of an OverflowException; the document itself is valid.</summary>
    public static string Overflow(string message, XmlLocation location, string path) =>
        $"{location}{(location.Line > 0 ? ": " : "")}{message.TrimEnd('.')} (at {path}). "
            + "SchemaGenNumbers=exact maps numbers to types without a limit.";

    public static Fault BadItem(string item) =>
        BadValue.With($"{Quote(item)} cannot be an item of a list, because it is empty or holds whitespace");
}
