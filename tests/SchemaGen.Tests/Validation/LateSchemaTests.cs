using SchemaGen.Resources;
using SchemaGen.Validation;

namespace SchemaGen.Tests.Validation;

/// <summary>What a wildcard admits before, or without, a schema that declares it.</summary>
public sealed class LateSchemaTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<p:e xsi:schemaLocation='urn:p p.xsd'>x</p:e>", "SG3008")]
    [InlineData("<p:e>1</p:e><p:e xsi:schemaLocation='urn:p p.xsd'>1</p:e>", "SG3043")]
    [InlineData("<p:e xsi:schemaLocation='urn:p p.xsd'>1</p:e><p:e xsi:schemaLocation='urn:p other.xsd'>1</p:e>", "SG3043")]
    [InlineData("<p:e xsi:schemaLocation='urn:p p.xsd'>1</p:e><p:e xsi:schemaLocation='urn:p ./p.xsd'>1</p:e>", null)]
    [InlineData("<r xsi:noNamespaceSchemaLocation='other.xsd'/>", null)]
    public void A_hint_for_a_new_schema_must_come_before_the_first_use_of_its_namespace(string content, string code)
    {
        _folder.Write("p.xsd", TestSchemas.Wrap("<xs:element name='e' type='xs:int'/>", "targetNamespace='urn:p'"));
        var set = TestSchemas.RootWith("<xs:sequence><xs:any processContents='lax' minOccurs='0' maxOccurs='2'/></xs:sequence>");

        Assert.Equal(code, Validate(set, $"<r xmlns:p='urn:p' {TestSchemas.Xsi}>{content}</r>").Diagnostics.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_hinted_schema_imports_a_namespace_of_the_set_without_a_location()
    {
        var set = SchemaSet.Load(_folder.Write("base.xsd", TestSchemas.Wrap("<xs:complexType name='T'/>", "targetNamespace='urn:b'")));
        _folder.Write("p.xsd", TestSchemas.Wrap("<xs:import namespace='urn:b'/><xs:element name='r' type='b:T'/>", "xmlns:b='urn:b'"));

        Assert.Empty(Validate(set, $"<r {TestSchemas.Xsi} xsi:noNamespaceSchemaLocation='p.xsd'/>").Diagnostics);
    }

    [Fact]
    public void A_field_cannot_select_an_attribute_that_has_no_declaration()
    {
        var set = TestSchemas.Of("""
            <xs:element name="r">
              <xs:complexType><xs:anyAttribute processContents="skip"/></xs:complexType>
              <xs:key name="k"><xs:selector xpath="."/><xs:field xpath="@a"/></xs:key>
            </xs:element>
            """);

        Assert.Equal("cvc-identity-constraint.3", set.OnlyErrorIn("<r a='1'/>").Rule);
    }

    private ValidationResult Validate(SchemaSet set, string xml) => set.ValidateFile(
        _folder.Write("document.xml", xml), new() { UseSchemaLocationHints = true, Read = new() { Resolver = ResourceResolver.Files(_folder.Root) } });
}
