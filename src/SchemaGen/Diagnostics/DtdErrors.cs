using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>The validity constraints of XML 1.0 that only the parser can see.</summary>
internal static class DtdErrors
{
    public static readonly FaultKind SplitByEntity =
        new("SG3201", "A construct of a DTD starts and ends in different parameter entities");
    public static readonly FaultKind DeclaredTwice = new("SG3202", "An element type or notation is declared twice");
    public static readonly FaultKind UndeclaredEntity = new("SG3203", "An entity is referred to but not declared");
    public static readonly FaultKind NotStandalone =
        new("SG3204", "A standalone document depends on external declarations");

    private const string Standalone = "VC: Standalone Document Declaration";

    public static Fault SplitDeclaration() => Split("declaration", "VC: Proper Declaration/PE Nesting");

    public static Fault SplitGroup() => Split("group", "VC: Proper Group/PE Nesting");

    public static Fault SplitSection() => Split("conditional section", "VC: Proper Conditional Section/PE Nesting");

    public static Fault ElementTwice(string name) =>
        DeclaredTwice.With(
            $"The element type {Quote(name)} is already declared", "VC: Unique Element Type Declaration");

    public static Fault NotationTwice(string name) =>
        DeclaredTwice.With($"The notation {Quote(name)} is already declared", "VC: Unique Notation Name");

    public static Fault Undeclared(string entity) =>
        UndeclaredEntity.With(
            $"The entity {Quote(entity)} is not declared before this reference", "VC: Entity Declared");

    public static Fault ExternalDefault(string attribute) =>
        NotStandalone.With(
            $"The document says standalone=\"yes\", but {Quote(attribute)} takes its default from an external "
                + "declaration",
            Standalone);

    public static Fault ExternalNormalization(string attribute) =>
        NotStandalone.With(
            "The document says standalone=\"yes\", but an external declaration changes the spaces in "
                + $"{Quote(attribute)}",
            Standalone);

    private static Fault Split(string what, string rule) =>
        SplitByEntity.With($"This {what} must start and end in the same parameter entity", rule);
}
