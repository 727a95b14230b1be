using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Inputs;

public class WsdlSetTests
{
    private const string Request = """
        <xs:schema targetNamespace="urn:service" elementFormDefault="qualified">
          <xs:import namespace="urn:data" schemaLocation="http://example.com/Weather.svc?xsd=xsd0"/>
          <xs:element name="request"><xs:complexType><xs:sequence><xs:element name="at" type="d:Place"/></xs:sequence></xs:complexType></xs:element>
        </xs:schema>
        """;

    private const string Data = """
        <xs:schema targetNamespace="urn:data" xmlns:xs="http://www.w3.org/2001/XMLSchema">
          <xs:complexType name="Place"><xs:attribute name="city" type="xs:string"/></xs:complexType>
          <xs:element name="Weather" type="xs:int"/>
        </xs:schema>
        """;

    [Fact]
    public void Inline_schemas_give_classes_and_a_validator() => new TestProject().Add("weather.wsdl", Wsdl(Request + Data)).Generate().Run("""
        var request = new App.Weather.Service.Request { At = new() { City = "Bergen" } };
        Assert.Equal("Bergen", App.Weather.Service.Request.Parse(request.ToXml()).At.City);
        """);

    [Fact]
    public void A_description_that_another_imports_by_url_is_part_of_its_set()
    {
        var generation = new TestProject()
            .Add("weather.wsdl", Wsdl("", """<import namespace="urn:contract" location="http://example.com/Weather.svc?wsdl=wsdl0"/>"""))
            .Add("contract.wsdl", Wsdl(Request + Data, uri: "urn:contract"))
            .Generate();

        generation.Schema().AssertValid("<request xmlns='urn:service'><at/></request>");
    }

    [Theory]
    [InlineData]
    [InlineData("Set=Shop")]
    [InlineData("Namespace=Acme")]
    [InlineData("Roots=Weather")]
    public void A_wildcard_that_also_lists_descriptions_changes_no_name(params string[] metadata)
    {
        TestProject Schemas() => new TestProject().Add("weather.xsd", Data, metadata)
            .Add("names.xml", """<schemagen-names><type from="Place" to="Town"/></schemagen-names>""");
        string[] before = Schemas().Generate().TypeNames();

        var after = Schemas().Add("weather.wsdl", Wsdl(Request), metadata).Add("request.xml", "<request xmlns='urn:service'/>").Generate();

        Assert.Empty(after.Diagnostics);
        Assert.Subset(after.TypeNames().ToHashSet(), before.ToHashSet());
        Assert.True(after.TypeNames().Length > before.Length);
    }

    [Theory]
    [InlineData("<html/>")]
    [InlineData("<definitions")]
    [InlineData("""<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types><schema xmlns="http://www.w3.org/2001/XMLSchema"><element/></schema></types></definitions>""")]
    public void A_faulty_description_is_a_warning(string text)
    {
        var generation = new TestProject().Add("weather.wsdl", text).Generate();

        var warning = Assert.Single(generation.GeneratorDiagnostics);
        Assert.Equal(DiagnosticSeverity.Warning, warning.Severity);
        Assert.EndsWith("Nothing is generated from 'weather.wsdl'", warning.GetMessage(null));
        Assert.Empty(generation.Diagnostics);
    }

    [Fact]
    public void A_description_that_only_imports_listed_schemas_adds_nothing()
    {
        string wsdl = Wsdl("""<xs:schema><xs:import namespace="urn:data" schemaLocation="data.xsd"/></xs:schema>""");

        var generation = new TestProject().Add("weather.wsdl", wsdl).Add("data.xsd", Data).Generate();

        Assert.All(generation.Sources.Keys, name => Assert.StartsWith("Data.", name));
    }

    [Fact]
    public void Child_namespaces_show_their_whole_versions()
    {
        static string Schema(string version) =>
            $"""<xs:schema targetNamespace="http://example.com/cache/{version}"><xs:element name="e"/></xs:schema>""";

        Assert.Equal(
            ["App.Geo.Cache1_0.E", "App.Geo.Cache1_0_1.E", "App.Geo.Cache1_1.E", "App.Geo.GeoSchema"],
            new TestProject().Add("geo.wsdl", Wsdl(Schema("1/0") + Schema("1/0/1") + Schema("1/1"))).Generate().TypeNames());
    }

    private static string Wsdl(string schemas, string imports = "", string uri = "urn:service") => $"""
        <definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:d="urn:data" targetNamespace="{uri}">
          {imports}<types>{schemas}</types>
        </definitions>
        """;
}
