using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Validation;

namespace SchemaGen.Testing;

/// <summary>Small schemas and documents from strings.</summary>
public static class TestSchemas
{
    public const string Xsi = """xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" """;

    public static string Wrap(string definitions, string attributes = "") =>
        $"""<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" {attributes}>{definitions}</xs:schema>""";

    public static SchemaSet Of(string definitions, string attributes = "") => SchemaSet.Parse(Wrap(definitions, attributes));

    /// <summary>A schema whose one root, r, has this content.</summary>
    public static SchemaSet RootWith(string content, string others = "") => Of($"""<xs:element name="r"><xs:complexType>{content}</xs:complexType></xs:element>{others}""");

    public static ValidationResult Check(this SchemaSet set, string xml, ValidationOptions options = null) => set.Validate(Encoding.UTF8.GetBytes(xml), options);

    public static void AssertValid(this SchemaSet set, string xml) => Assert.Empty(set.Check(xml).Diagnostics);

    public static XmlDiagnostic OnlyErrorIn(this SchemaSet set, string xml) => Assert.Single(set.Check(xml).Diagnostics);

    public static string[] CodesIn(this SchemaSet set, string xml) => [.. set.Check(xml).Diagnostics.Select(d => d.Code)];
}
