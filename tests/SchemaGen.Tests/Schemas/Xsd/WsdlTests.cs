using SchemaGen.Validation;

namespace SchemaGen.Tests.Schemas.Xsd;

public sealed class WsdlTests : IDisposable
{
    private const string Version11 = "http://schemas.xmlsoap.org/wsdl/";

    private const string TwoSchemas = """
        <xs:schema targetNamespace="urn:service">
          <xs:import namespace="urn:data"/>
          <xs:element name="request" type="d:Count"/>
        </xs:schema>
        <xs:schema targetNamespace="urn:data">
          <xs:simpleType name="Count"><xs:restriction base="xs:int"/></xs:simpleType>
        </xs:schema>
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("definitions", Version11)]
    [InlineData("description", "http://www.w3.org/ns/wsdl")]
    public void Inline_schemas_see_each_other_and_the_prefixes_around_them(string root, string uri)
    {
        var set = SchemaSet.Parse(Wsdl($"<types>{TwoSchemas}</types>", root, uri));

        set.AssertValid("<request xmlns='urn:service'>1</request>");
        Assert.False(set.Check("<request xmlns='urn:service'>one</request>").IsValid);
    }

    [Fact]
    public void An_imported_description_brings_its_schemas()
    {
        _folder.Write("types.wsdl", Wsdl($"<types>{TwoSchemas}</types>"));
        string service = _folder.Write("service.wsdl", Wsdl("<import namespace='urn:service' location='types.wsdl'/>"));

        SchemaSet.Load(service).AssertValid("<request xmlns='urn:service'>1</request>");
    }

    [Fact]
    public void A_fault_has_its_line_in_the_description()
    {
        string text = Wsdl("<types>\n<xs:schema>\n<xs:element name='a' type='Unknown'/></xs:schema></types>");

        var error = Schema.LoadText(text).OnlyError();

        Assert.Equal(("SG2010", 3), (error.Code, error.Line));
    }

    [Fact]
    public void The_soap_encoding_needs_no_file()
    {
        var set = SchemaSet.Parse(Wsdl("""
            <types><xs:schema xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/">
              <xs:import namespace="http://schemas.xmlsoap.org/soap/encoding/"/>
              <xs:element name="list" type="enc:Array"/>
            </xs:schema></types>
            """));

        set.AssertValid("<list><item/></list>");
    }

    private static string Wsdl(string content, string root = "definitions", string uri = Version11) =>
        $"<{root} xmlns='{uri}' xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:d='urn:data'>{content}</{root}>";
}
