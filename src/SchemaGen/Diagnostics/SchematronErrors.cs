namespace SchemaGen.Diagnostics;

/// <summary>Faults in a Schematron schema, and in the XSLT that it holds.</summary>
internal static class SchematronErrors
{
    public static readonly FaultKind MarkupKind = new("SG2401", "A Schematron element is misplaced, or has a wrong attribute");
    public static readonly FaultKind UnsupportedKind = new("SG2402", "Schematron rules use something that is not supported");
    public static readonly FaultKind UndefinedKind = new("SG2403", "Schematron rules refer to a name that is not defined");
    public static readonly FaultKind DuplicateKind = new("SG2404", "Schematron rules define a name twice");
    public static readonly FaultKind CircularKind = new("SG2405", "A part of a Schematron schema includes or extends itself");
    public static readonly FaultKind NoPatternKind = new("SG2406", "A rule's context is not a pattern");
}
