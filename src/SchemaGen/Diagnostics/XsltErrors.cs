using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>
/// Dynamic errors of the XSLT in Schematron rules. They are faults of an expression, with XSLT 2.0's codes as their
/// rules.
/// </summary>
internal static class XsltErrors
{
    public static Fault Terminated(ReadOnlySpan<byte> message) =>
        XPathErrors.Dynamic("XTMM9000", $"An xsl:message ends the evaluation: {Quote(message)}");

    public static Fault Circular(string variable) =>
        XPathErrors.Dynamic("XTDE0640", $"The variable {Quote(variable)} depends on itself");

    public static Fault LateAttribute(string name) =>
        XPathErrors.Dynamic("XTDE0410", $"The attribute {Quote(name)} is made after the content of its element");

    public static Fault BadName(string name) =>
        XPathErrors.Dynamic("XTDE0820", $"{Quote(name)} cannot be the name of a node");

    public static Fault MatchesNothing(string pattern) =>
        XPathErrors.Dynamic(
            "XTDE1150", $"The regular expression {Quote(pattern)} of xsl:analyze-string matches an empty string");

    public static Fault Undeclared(string code, string kind, string name) =>
        XPathErrors.Dynamic(code, $"The {kind} {Quote(name)} is not defined");

    public static Fault BadPicture(string code, string picture) =>
        XPathErrors.Dynamic(code, $"{Quote(picture)} is not a picture that this value can be formatted with");

    public static Fault NoDocument(Fault refusal) => XPathErrors.Dynamic("FODC0002", refusal.Message);
}
