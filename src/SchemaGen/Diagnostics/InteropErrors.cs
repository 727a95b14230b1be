namespace SchemaGen.Diagnostics;

/// <summary>Faults at the bridges to System.Xml.</summary>
internal static class InteropErrors
{
    public static readonly FaultKind BadXPath =
        new("SG1701", "An XPath expression is faulty, or gives the wrong kind of result");
    public static readonly FaultKind NotRepresentable = new("SG1702", "System.Xml cannot hold this content");

    public static Fault XPath(string expression, Exception cause) =>
        BadXPath.With($"The XPath {Wording.Quote(expression)} cannot be evaluated: {Wording.Printable(cause.Message)}");

    public static Fault NoNodes(string expression) =>
        BadXPath.With(
            $"The XPath {Wording.Quote(expression)} gives a value or namespaces, not nodes of the tree; "
                + "use Evaluate or CreateNavigator");

    public static Fault Refused(Exception cause) =>
        NotRepresentable.With($"LINQ to XML refuses this node: {Wording.Printable(cause.Message)}");
}
