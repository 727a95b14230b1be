using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generators.Tests.Model;

/// <summary>A library lists party.xsd, and a second project imports it.</summary>
public class SharingTests
{
    private const string Party = """
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:party" targetNamespace="urn:party" elementFormDefault="qualified">
          <xs:complexType name="Address">
            <xs:sequence>
              <xs:element name="city" type="xs:string"/>
              <xs:element name="geo" minOccurs="0"><xs:complexType><xs:attribute name="lat" type="xs:int"/></xs:complexType></xs:element>
            </xs:sequence>
            <xs:attribute name="kind" type="Kind"/>
          </xs:complexType>
          <xs:simpleType name="Kind"><xs:restriction base="xs:string"><xs:enumeration value="home"/><xs:enumeration value="work"/></xs:restriction></xs:simpleType>
          <xs:simpleType name="Size"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
          <xs:complexType name="Channel" abstract="true"><xs:attribute name="id" type="xs:int"/></xs:complexType>
          <xs:element name="channel" type="Channel" abstract="true"/>
          <xs:element name="code" type="xs:string"/>
          <xs:element name="person">
            <xs:complexType><xs:sequence>
              <xs:element name="home" type="Address" minOccurs="0"/>
              <xs:element ref="channel" minOccurs="0" maxOccurs="unbounded"/>
              <xs:element ref="code" minOccurs="0"/>
              <xs:element name="job" minOccurs="0"><xs:complexType><xs:sequence><xs:element name="at" type="Address"/></xs:sequence></xs:complexType></xs:element>
            </xs:sequence></xs:complexType>
          </xs:element>
        </xs:schema>
        """;

    private const string Shipping = """
        <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="urn:ship" xmlns:p="urn:party" targetNamespace="urn:ship" elementFormDefault="qualified">
          <xs:import namespace="urn:party" schemaLocation="party.xsd"/>
          <xs:complexType name="Locker">
            <xs:complexContent><xs:extension base="p:Address"><xs:attribute name="town" type="p:Size"/></xs:extension></xs:complexContent>
          </xs:complexType>
          <xs:element name="pager" substitutionGroup="p:channel">
            <xs:complexType><xs:complexContent><xs:extension base="p:Channel"/></xs:complexContent></xs:complexType>
          </xs:element>
          <xs:element name="zip" type="xs:string" substitutionGroup="p:code"/>
          <xs:element name="parcel">
            <xs:complexType><xs:sequence>
              <xs:element name="to" type="p:Address"/>
              <xs:element name="via" type="p:Address" minOccurs="0" maxOccurs="unbounded"/>
              <xs:element ref="p:person" minOccurs="0"/>
            </xs:sequence></xs:complexType>
          </xs:element>
        </xs:schema>
        """;

    private const string Usings = "using Acme.Party; using App.Shipping; using App.Shipping.Ship;\n";

    private static readonly Generation Library = new TestProject()
        .Add("party.xsd", Party, "Namespace=Acme.Party")
        .Add("names.xml", """<schemagen-names><type from="Address"><member from="City" to="Town"/></type></schemagen-names>""")
        .Generate();

    private static readonly Generation App = Dependent(Party, "Generate=external").Generate();

    [Fact]
    public void The_second_project_generates_only_its_own_types() => Assert.Equal(
        ["App.Shipping.Ship.Locker", "App.Shipping.Ship.Pager", "App.Shipping.Ship.Parcel", "App.Shipping.Ship.Zip", "App.Shipping.ShippingSchema"],
        App.TypeNames());

    [Fact]
    public void An_object_of_the_library_becomes_a_child_and_stays_the_same_object() => App.Run(Usings + """
        var geo = new Geo { Lat = 60 };
        var address = new Address { Town = "Bergen", Kind = Kind.Work, Geo = geo };

        var parcel = new Parcel { To = address, Via = { new Address { Town = "Oslo" } } };

        Assert.Same(address, parcel.To);
        Assert.Same(geo, parcel.To.Geo);
        var read = Parcel.Parse(parcel.ToXml());
        Assert.Equal(("Bergen", Kind.Work, 60, "Oslo"), (read.To.Town, read.To.Kind, read.To.Geo.Lat, read.Via[0].Town));
        """);

    [Fact]
    public void A_derived_type_stands_in_for_the_librarys_with_xsi_type() => App.Run(Usings + """
        var parcel = new Parcel { To = new Locker { Town = "Bergen", TownAttribute = 7 } };

        var locker = Assert.IsType<Locker>(Parcel.Parse(parcel.ToXml()).To);

        Assert.Equal(("Bergen", 7), (locker.Town, locker.TownAttribute.Value.Int));
        """);

    [Fact]
    public void An_object_of_the_library_takes_derived_types_and_substitutes_of_the_second_project() => App.Run(Usings + """
        var person = new Person { Home = new Address { Town = "Oslo" }, Job = new Job { At = new Locker { Town = "Bergen" } } };
        var loaded = Person.Parse("<person xmlns='urn:party'><home><city>Oslo</city></home></person>");
        var home = loaded.Home;

        loaded.Channel.Add(new Pager { Id = 1 });

        Assert.True(person.Validate().IsValid && loaded.Validate().IsValid);
        Assert.Same(home, loaded.Home);
        Assert.IsType<Locker>(((Person)ShippingSchema.Parse(person.ToXml())).Job.At);
        Assert.Equal(1, Assert.IsType<Pager>(((Person)ShippingSchema.Parse(loaded.ToXml())).Channel[0]).Id);
        """);

    [Fact]
    public void A_child_that_is_in_use_is_copied_in_either_direction() => App.Run(Usings + """
        var parcel = Parcel.Parse("<parcel xmlns='urn:ship'><to><city xmlns='urn:party'>Oslo</city></to></parcel>");

        var person = new Person { Home = parcel.To };
        parcel.Via.Add(person.Home);
        person.Home.Town = "Bergen";

        Assert.Equal("Bergen", Person.Parse(person.ToXml()).Home.Town);
        Assert.Equal(("Oslo", "Oslo", true), (parcel.To.Town, parcel.Via[0].Town, parcel.Validate().IsValid));
        """);

    [Fact]
    public void A_list_takes_objects_of_both_projects_at_once() => App.Run(Usings + """
        var parcel = new Parcel { To = new Address { Town = "Oslo" } };
        parcel.Via = [new Address { Town = "A" }, new Locker { Town = "B" }];
        parcel.Via.Insert(0, new Address { Town = "C" });
        parcel.Via[1] = new Address { Town = "D" };
        var output = new MemoryStream();

        ShippingSchema.Write(output, parcel.Via, [new Address { Town = "E" }, new Address { Town = "F" }]);

        Assert.Equal("CDBEF", string.Concat(Parcel.Parse(Encoding.UTF8.GetString(output.ToArray())).Via.Select(address => address.Town)));
        """);

    [Fact]
    public void A_plain_value_of_the_library_reads_a_substitute() => App.Run(Usings + """
        var person = (Person)ShippingSchema.Parse("<person xmlns='urn:party'><zip xmlns='urn:ship'>5003</zip></person>");

        Assert.Equal("5003", person.Code);
        person.Code = "0150";
        Assert.Equal(("0150", true), (person.Code, person.Validate().IsValid));
        var parcel = new Parcel { To = new() { Town = "Oslo" }, Person = new() { Code = "1" } };
        Assert.Equal("1", Parcel.Parse(parcel.ToXml()).Person.Code);
        """);

    [Fact]
    public void A_lenient_load_shows_an_element_of_an_abstract_type() => App.Run(Usings + """
        var person = (Person)ShippingSchema.Parse("<person xmlns='urn:party'><channel id='4'/></person>", validate: false);

        Assert.Equal(4, person.Channel[0].Id);
        """);

    [Fact]
    public void The_analyzers_know_the_inherited_members()
    {
        var project = Dependent(Party, "Generate=external");
        project.Code.Add(Usings + """
            class C
            {
                void Complete() => new Locker { Town = "Oslo" }.Save("a.xml");
                void Incomplete() => new Locker { TownAttribute = 1 }.Save("b.xml");
            }
            """);

        Assert.Contains("Town", Assert.Single(project.Generate().AllDiagnostics, fault => fault.Id == "SG6002").GetMessage(null));
    }

    [Fact]
    public void Layout_prefixes_and_comments_may_differ()
    {
        string respelt = Party.Replace("xs:", "s:").Replace(":xs=", ":s=").Replace("\n", "\r\n<!-- -->")
            .Replace("<s:union ", "<s:annotation><s:documentation>Any</s:documentation></s:annotation><s:union ");

        Assert.Equal(App.TypeNames(), Dependent(respelt, "Generate=external").Generate().TypeNames());
    }

    [Fact]
    public void A_copy_in_the_librarys_own_namespace_is_not_generated() =>
        Assert.Equal(App.TypeNames(), Dependent(Party, "Generate=none", "Namespace=Acme.Party").Generate().TypeNames());

    [Theory]
    [InlineData("value=\"work\"", "value=\"office\"")]
    [InlineData("name=\"lat\" type=\"xs:int\"", "name=\"lat\" type=\"xs:int\" use=\"required\"")]
    public void A_schema_that_differs_from_the_librarys_is_an_error(string from, string to)
    {
        var error = Assert.Single(Dependent(Party.Replace(from, to), "Generate=external").Generate().GeneratorDiagnostics);

        Assert.Equal(("SG5075", DiagnosticSeverity.Error), (error.Id, error.Severity));
        Assert.StartsWith("'party.xsd' differs from the schema that the classes in 'Acme.Party' were generated from", error.GetMessage(null));
    }

    [Fact]
    public void A_library_that_is_not_referenced_is_an_error() => Assert.Equal(
        "SG5074",
        Assert.Single(new TestProject().Add("shipping.xsd", Shipping).Add("party.xsd", Party, "Generate=external").Generate().GeneratorDiagnostics).Id);

    [Fact]
    public void In_an_ide_editing_the_code_of_either_project_generates_nothing()
    {
        static SyntaxTree Added() => CSharpSyntaxTree.ParseText("class Added { }", TestProject.Language);
        var library = CSharpCompilation.Create(
            "Library", Library.Sources.Values.Select(text => CSharpSyntaxTree.ParseText(text, TestProject.Language)), Basic.Reference.Assemblies.Net100.References.All);
        var driver = Dependent(Party, "Generate=external").NewDriver().RunGenerators(CSharpCompilation.Create("App", [], [library.ToMetadataReference()]));

        var edited = CSharpCompilation.Create("App", [Added()], [library.AddSyntaxTrees(Added()).ToMetadataReference()]);
        var result = driver.RunGenerators(edited).GetRunResult().Results[0];

        Assert.Equal(App.Sources.Keys, result.GeneratedSources.Select(source => source.HintName));
        Assert.All(result.TrackedOutputSteps.SelectMany(step => step.Value).SelectMany(step => step.Outputs), output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason));
    }

    private static TestProject Dependent(string party, params string[] metadata) =>
        new TestProject { Libraries = { Library } }.Add("shipping.xsd", Shipping).Add("party.xsd", party, metadata);
}
