using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>C# that treats a generated enum or class as a plain one, and so compiles but gives wrong data.</summary>
internal static class ValueSemanticsErrors
{
    public static readonly FaultKind EnumCast =
        new("SG6040", "A cast of a generated enum converts by position, not by value");
    public static readonly FaultKind ComparedByIdentity =
        new("SG6041", "Typed objects are compared by identity, not by value");
    public static readonly FaultKind EditAfterCopy =
        new("SG6042", "An object is edited after a copy of it was added or assigned");

    public static Fault CastByPosition(string from, string to, string remedy) => EnumCast.With(
        $"Converting {Quote(from)} to {Quote(to)} gives another value, because a generated enum is numbered by the "
        + $"position of each value in the schema; use {remedy}");

    public static Fault IdentityCompared(string comparison, string type) => ComparedByIdentity.With(
        $"{Quote(comparison)} tells whether both are the same {Quote(type)} object, not whether their values are "
        + "equal; call ValueEquals, or ReferenceEquals if that is meant");

    public static Fault OriginalEdited(string variable, string target) => EditAfterCopy.With(
        $"{Quote(variable)} already had a parent, so {Quote(target)} got a copy, and this edit changes only the "
        + "original. To edit the copy, make it first with Clone; "
        + $"if the original is meant, pass {variable}.Clone() instead");
}
