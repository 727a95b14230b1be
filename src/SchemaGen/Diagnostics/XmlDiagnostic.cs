namespace SchemaGen.Diagnostics;

/// <summary>One fault in a document or schema, with its place and what to do about it.</summary>
public sealed class XmlDiagnostic
{
    internal XmlDiagnostic(
        Fault fault, XmlLocation location, string? path, XmlLocation schemaLocation, XmlDiagnosticSeverity severity)
    {
        Fault = fault;
        Location = location;
        Path = path;
        SchemaLocation = schemaLocation;
        Severity = severity;
    }

    /// <summary>The stable code of this kind of fault, such as <c>SG3004</c>.</summary>
    public string Code => Fault.Kind.Code;

    /// <summary>Whether the fault changes the verdict.</summary>
    public XmlDiagnosticSeverity Severity { get; }

    /// <summary>What was found and what was expected, on one line.</summary>
    public string Message => Fault.Message;

    /// <summary>The file, line and column together.</summary>
    public XmlLocation Location { get; }

    /// <summary>The file that holds the fault, or null for input that has no name.</summary>
    public string? File => Location.File;

    /// <summary>The line, counted from 1; 0 for a node that was built in code.</summary>
    public int Line => Location.Line;

    /// <summary>The column in UTF-16 code units, counted from 1; 0 when unknown.</summary>
    public int Column => Location.Column;

    /// <summary>
    /// The way from the root to the node, such as <c>/order/line[2]/@sku</c>; null outside any element.
    /// </summary>
    public string? Path { get; }

    /// <summary>
    /// The name that the W3C specification gives the broken rule, such as <c>cvc-complex-type.4</c>, or the <c>id</c>
    /// of a Schematron assertion; null if it has none.
    /// </summary>
    public string? Rule => Fault.Rule;

    /// <summary>Where the schema states the broken rule; the default value when no schema file does.</summary>
    public XmlLocation SchemaLocation { get; }

    internal Fault Fault { get; }

    /// <summary>
    /// The diagnostic as one line in MSBuild's format, which editors and CI systems turn into a link.
    /// </summary>
    public override string ToString()
    {
        string place = Location.ToString();
        string severity = Severity switch
        {
            XmlDiagnosticSeverity.Error => "error",
            XmlDiagnosticSeverity.Warning => "warning",
            _ => "info",
        };
        return $"{place}{(place.Length > 0 ? ": " : "")}{severity} {Code}: "
            + $"{Message}{(Path is null ? "" : $" (at {Path})")}";
    }
}
