using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Model;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Docs;

public sealed class SchemasPageTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_published_fault_is_lowered_to_a_warning()
    {
        string path = Write("""<xs:element name="note" minOccurs="0"/><xs:element name="note"/>""");

        var options = new SchemaOptions { AmbiguousContent = XmlDiagnosticSeverity.Warning };
        if (!SchemaSet.TryLoad(path, out var set, out var diagnostics, options))
            Console.Error.WriteLine(string.Join("\n", diagnostics));

        Assert.Equal("SG2201", Assert.Single(set.Warnings).Code);
        set.AssertValid("<order id='a'><note/></order>");
    }

    [Fact]
    public void The_model_is_walked_and_dumped_as_the_page_shows()
    {
        var set = SchemaSet.Load(Write("""<xs:element name="line" type="xs:string" maxOccurs="unbounded"/>"""));

        var order = (ComplexTypeDefinition)set.Model.FindElement("order").Type;
        var required = order.Attributes.Where(use => use.IsRequired).Select(use => use.Declaration.Name);
        string outline = set.Model.Dump();

        Assert.Equal("id", Assert.Single(required).LocalName);
        Assert.Contains($"```\n{outline}```", File.ReadAllText(Path.Combine(Corpus.Checkout, "docs", "schemas.md")));
    }

    private string Write(string particles) => _folder.Write("order.xsd", TestSchemas.Wrap($"""
        <xs:element name="order">
          <xs:complexType><xs:sequence>{particles}</xs:sequence><xs:attribute name="id" type="xs:ID" use="required"/></xs:complexType>
        </xs:element>
        """));
}
