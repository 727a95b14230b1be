using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Docs;

public sealed class ValidationPageTests : IDisposable
{
    private const string Xml = "<order><line>0</line></order>";

    private readonly TempFolder _folder = new();
    private readonly string _schemaPath;

    public ValidationPageTests() => _schemaPath = _folder.Write("orders.xsd", TestSchemas.Wrap("""
        <xs:element name="order"><xs:complexType><xs:sequence>
          <xs:element name="line" type="xs:positiveInteger" maxOccurs="unbounded"/>
          <xs:element name="note" minOccurs="0"/>
        </xs:sequence></xs:complexType></xs:element>
        """));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file()
    {
        var (schemaPath, path, log) = (_schemaPath, _folder.Write("in.xml", Xml), new StringWriter());

        SchemaSet schemas = SchemaSet.Load(schemaPath);
        ValidationResult result = schemas.ValidateFile(path);
        foreach (XmlDiagnostic diagnostic in result.Diagnostics)
            log.WriteLine(diagnostic);

        Assert.StartsWith($"{path}(1,14): error SG3012", log.ToString());
    }

    [Fact]
    public void A_tree()
    {
        var (schemas, document) = (SchemaSet.Load(_schemaPath), DomDocument.Parse(Xml));

        schemas.Validate(document, new ValidationOptions { AddDefaults = true });
        TypeDefinition type = document.Root.FirstElement.GetSchemaInfo().Type;
        IReadOnlyList<ParticleTerm> atTheEnd = schemas.GetInsertable(document.Root);

        Assert.Equal("positiveInteger", type.Name?.LocalName);
        Assert.Equal(["line", "note"], atTheEnd.Select(term => term.ToString()));
    }

    [Fact]
    public void A_reader()
    {
        var schemas = SchemaSet.Load(_schemaPath);
        using var reader = Utf8XmlReader.OpenFile(_folder.Write("in.xml", Xml));
        int elements = 0;

        using ValidationPlug plug = schemas.Attach(reader);
        while (reader.Read())
            elements += reader.TokenKind == XmlTokenKind.StartElement ? 1 : 0;
        bool isValid = plug.Result.IsValid;

        Assert.Equal((2, false), (elements, isValid));
    }

    [Fact]
    public void Pushed_events()
    {
        var (schemas, row) = (SchemaSet.Load(_schemaPath), 4);

        XmlValidator validator = schemas.CreateValidator(locator: () => new XmlLocation("orders.csv", row, 1));
        validator.StartElement("order");
        validator.StartElement("line");
        validator.Text("0");
        validator.EndElement();
        validator.EndElement();
        ValidationResult result = validator.Complete();

        Assert.StartsWith("orders.csv(4,1): error SG3012", result.ToString());
    }
}
