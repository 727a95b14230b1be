using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Tests.Schemas.Xsd;

/// <summary>Loads schemas from the text of their definitions, which begins on line 2 of its file.</summary>
internal static class Schema
{
    public static string Wrap(string body, string attributes = "") => TestSchemas.Wrap($"\n{body}\n", attributes);

    public static string In(string namespaceUri, string body) => Wrap(body, $"targetNamespace='{namespaceUri}' xmlns='{namespaceUri}'");

    public static XsdLoadResult Load(string body, SchemaOptions options = null) => LoadText(Wrap(body), options);

    public static XsdLoadResult LoadText(string text, SchemaOptions options = null) =>
        XsdLoader.Load([SchemaSource.FromBytes("test.xsd", Encoding.UTF8.GetBytes(text))], options ?? new(), default);

    public static XsdLoadResult LoadFiles(params string[] paths) => XsdLoader.Load(paths.Select(SchemaSource.FromFile), new(), default);

    public static SchemaModel Clean(this XsdLoadResult result)
    {
        Assert.Empty(result.Diagnostics);
        return result.Model;
    }

    public static XmlDiagnostic OnlyError(this XsdLoadResult result)
    {
        Assert.Null(result.Model);
        return Assert.Single(result.Diagnostics);
    }

    public static ComplexTypeDefinition Complex(this SchemaModel model, string name) => (ComplexTypeDefinition)model.FindType(name);
}
