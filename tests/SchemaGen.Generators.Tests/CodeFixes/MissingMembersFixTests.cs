using SchemaGen.Generators.Tests.Analyzers;
using static SchemaGen.Generators.Tests.CodeFixes.Fixes;

namespace SchemaGen.Generators.Tests.CodeFixes;

public class MissingMembersFixTests
{
    [Theory]
    [InlineData("""_ = new Line { Sku = "926-AA" };""", """_ = new Line { Sku = "926-AA", Title = "TODO", Quantity = 1, Price = 0 };""")]
    [InlineData("""Customer c = new() { Email = "e", };""", """Customer c = new() { Email = "e", Name = "TODO", };""")]
    [InlineData("_ = new Customer {};", """_ = new Customer { Name = "TODO" };""")]
    [InlineData("_ = new Customer\r\n{\r\n\tEmail = \"e\" // work\r\n};", "_ = new Customer\r\n{\r\n\tEmail = \"e\", // work\r\n\tName = \"TODO\"\r\n};")]
    [InlineData("  _ = new Customer\n  {\n  };", "  _ = new Customer\n  {\n      Name = \"TODO\",\n  };")]
    public async Task The_missing_members_are_added_in_the_layout_of_the_initializer(string before, string after) => Assert.Equal(after, await Fixed(Analysis.Orders, before));

    [Fact]
    public async Task Children_come_with_their_own_members_and_a_choice_with_its_shortest_branch() => Assert.Equal(
        """
        _ = new Order
        {
            Number = 7,
            Placed = new(),
            Customer = new Customer
            {
                Name = "TODO",
            },
            ShipTo = new Address
            {
                Country = "AA",
                Street = "TODO",
                Postcode = "TODO",
                City = "TODO",
            },
            Line =
            {
                new Line
                {
                    Sku = "000-AA",
                    Title = "TODO",
                    Quantity = 1,
                    Price = 0,
                },
            },
        };
        """,
        await Fixed(Analysis.Orders, "_ = new Order\n{\n    Number = 7,\n};"));

    [Fact]
    public async Task Every_kind_of_member_gets_a_value_that_compiles_and_is_valid()
    {
        const string Definitions = """
            <xs:simpleType name="Colour"><xs:restriction base="xs:token"><xs:enumeration value="red"/><xs:enumeration value="blue"/></xs:restriction></xs:simpleType>
            <xs:simpleType name="Size"><xs:union memberTypes="xs:int Colour"/></xs:simpleType>
            <xs:simpleType name="Prices"><xs:list itemType="xs:decimal"/></xs:simpleType>
            <xs:simpleType name="Ratio"><xs:restriction base="xs:float"><xs:minExclusive value="0.5"/></xs:restriction></xs:simpleType>
            <xs:simpleType name="Code"><xs:restriction base="xs:string"><xs:length value="2"/></xs:restriction></xs:simpleType>
            <xs:simpleType name="Iban"><xs:restriction base="xs:string"><xs:pattern value="[A-Z]{2}\d{2}(-|\p{Lu})+"/><xs:minLength value="9"/></xs:restriction></xs:simpleType>
            <xs:simpleType name="Recent"><xs:restriction base="xs:date"><xs:minInclusive value="2020-01-01"/></xs:restriction></xs:simpleType>
            <xs:complexType name="Shape" abstract="true"/>
            <xs:complexType name="Circle"><xs:complexContent><xs:extension base="Shape"/></xs:complexContent></xs:complexType>
            <xs:element name="head" type="xs:int" abstract="true"/>
            <xs:element name="member" type="xs:int" substitutionGroup="head"/>
            <xs:element name="all">
              <xs:complexType><xs:sequence>
                <xs:element name="colour" type="Colour" fixed="blue"/> <xs:element name="size" type="Size"/> <xs:element name="prices" type="Prices"/>
                <xs:element name="ratio" type="Ratio"/> <xs:element name="code" type="Code" minOccurs="2" maxOccurs="3"/>
                <xs:element name="debt" type="xs:negativeInteger" nillable="true"/> <xs:element name="flag" type="xs:boolean" fixed="true"/>
                <xs:element name="day" type="xs:date"/> <xs:element name="data" type="xs:hexBinary"/> <xs:element name="shape" type="Shape"/>
                <xs:element ref="head"/> <xs:element name="iban" type="Iban"/> <xs:element name="since" type="Recent"/>
                <xs:element name="id" type="xs:ID" minOccurs="6" maxOccurs="6"/>
              </xs:sequence></xs:complexType>
            </xs:element>
            """;
        var analysis = Analysis.Of(Definitions);

        string program = await Fixed(analysis, "new All { }.Validate().ThrowIfInvalid();");

        Assert.Empty(analysis.Findings(program));
        TestProject.Of(Definitions).Generate().Run("using App.Test;" + program);
    }

    [Fact]
    public async Task A_type_that_needs_itself_is_filled_in_to_a_bounded_depth()
    {
        var chain = Analysis.Of("""<xs:complexType name="Link"><xs:sequence><xs:element name="next" type="Link" nillable="true"/></xs:sequence></xs:complexType>""");

        Assert.Equal(["SG6002 Link"], chain.Findings(await Fixed(chain, "_ = new Link { };")));
    }

    [Fact]
    public async Task An_initializer_on_one_line_is_unfolded_when_it_gets_children() => Assert.Equal(
        "\t_ = new Box\r\n\t{\r\n\t\tId = 1, /* one */\r\n\t\tLid = new Lid\r\n\t\t{\r\n\t\t\tSize = 0,\r\n\t\t},\r\n\t};\r\n",
        await Fixed(
            Analysis.Of("""
                <xs:element name="box"><xs:complexType>
                  <xs:sequence><xs:element name="lid"><xs:complexType><xs:attribute name="size" type="xs:int" use="required"/></xs:complexType></xs:element></xs:sequence>
                  <xs:attribute name="id" type="xs:int"/>
                </xs:complexType></xs:element>
                """),
            "\t_ = new Box { Id = 1 /* one */ };\r\n"));

    [CorpusTheory]
    [InlineData("pain001", "Document")]
    [InlineData("camt053", "Document")]
    public async Task One_fix_gives_a_valid_message_with_one_member_to_a_line(string vocabulary, string root)
    {
        string[] schemas = Directory.GetFiles(Path.Combine(Corpus.Vocabulary(vocabulary).Folder, "schema"));
        var project = new TestProject().AddFiles(schemas, "Namespace=Iso");

        string program = await Fixed(new Analysis(project, "Iso"), $"new {root} {{ }}.Validate().ThrowIfInvalid();");

        Assert.All(program.Split('\n'), line => Assert.True(line.Count(c => c == '=') <= 1, line));
        project.Generate().Run("using Iso;" + program);
    }
}
