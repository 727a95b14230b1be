using SchemaGen.Diagnostics;
using SchemaGen.Validation;

namespace SchemaGen.Testing;

/// <summary>Makes Schematron schemas from their parts. The prefix f is for functions.</summary>
public static class TestRules
{
    public const string Namespaces = "xmlns='http://purl.oclc.org/dsdl/schematron' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'";

    /// <summary>The content starts on line 1.</summary>
    public static string Schema(string content, string binding = "xslt2") =>
        $"<schema {Namespaces} queryBinding='{binding}'><ns prefix='f' uri='urn:f'/>{content}</schema>";

    public static string Rule(string context, string content) => $"<pattern><rule context=\"{context}\">{content}</rule></pattern>";

    public static SchemaSet Rules(string content, string binding = "xslt2") => SchemaSet.Parse(Schema(content, binding));

    public static IReadOnlyList<XmlDiagnostic> Findings(this SchemaSet set, string xml, ValidationOptions options = null) =>
        set.Validate(System.Text.Encoding.UTF8.GetBytes(xml), options).Diagnostics;

    public static string[] Messages(this SchemaSet set, string xml) => [.. set.Findings(xml).Select(finding => finding.Message)];
}
