namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class SharedTypesTests(PackedSchemaGen package)
{
    private const string Party = """
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:party">
          <xs:complexType name="Address"><xs:attribute name="city" type="xs:string"/></xs:complexType>
        </xs:schema>
        """;

    private const string Shipping = """
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:p="urn:party" xmlns:s="urn:shipping" targetNamespace="urn:shipping">
          <xs:import namespace="urn:party"/>
          <xs:attributeGroup name="Numbered"><xs:attribute name="number" type="xs:int"/></xs:attributeGroup>
          <xs:complexType name="Locker">
            <xs:complexContent><xs:extension base="p:Address"><xs:attributeGroup ref="s:Numbered"/></xs:extension></xs:complexContent>
          </xs:complexType>
          <xs:element name="parcel">
            <xs:complexType><xs:sequence><xs:element name="to" type="p:Address" maxOccurs="2"/></xs:sequence></xs:complexType>
          </xs:element>
        </xs:schema>
        """;

    private const string Program = """
        using Depot.Shipping.Shipping;

        var parcel = new Parcel { To = { Acme.Labels.Home(), new Locker { City = "Oslo", Number = 7 } } };
        foreach (var address in Parcel.Parse(parcel.ToXml()).To)
            System.Console.WriteLine($"{Acme.Labels.Of(address)} {(address as INumbered)?.Number}".Trim());
        """;

    [Fact]
    public void A_project_uses_and_extends_the_classes_of_a_library()
    {
        package.NewProject(
            "Acme",
            "<TargetFramework>netstandard2.0</TargetFramework><LangVersion>11</LangVersion>",
            """<AdditionalFiles Include="party.xsd" />""",
            ("party.xsd", Party),
            ("Labels.cs", """
                namespace Acme;
                public static class Labels
                {
                    public static string? Of(Party.Address address) => address.City;
                    public static Party.Address Home() => new() { City = "Bergen" };
                }
                """));
        string project = package.NewProject(
            "Depot",
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>",
            """
            <ProjectReference Include="../Acme/Acme.csproj" />
            <AdditionalFiles Include="shipping.xsd" SchemaGenInterfaces="all" />
            <AdditionalFiles Include="../Acme/party.xsd" SchemaGenGenerate="external" />
            """,
            ("shipping.xsd", Shipping),
            ("Program.cs", Program));

        var (exitCode, output) = PackedSchemaGen.Dotnet(project, "run");

        Assert.Equal((0, "Bergen\nOslo 7\n"), (exitCode, output.ReplaceLineEndings("\n")));
    }
}
