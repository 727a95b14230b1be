using System.Text;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Inputs;

public class SetTests
{
    private static readonly string Common = Schema("urn:common", """<xs:complexType name="Party"/>""");

    [Fact]
    public void Unrelated_files_are_sets_of_their_own() => Assert.Equal(
        ["App.Left.A", "App.Left.LeftSchema", "App.Right.A", "App.Right.RightSchema"],
        new TestProject().Add("left.xsd", Root("A")).Add("right.xsd", Root("A")).Generate().TypeNames());

    [Fact]
    public void A_shared_import_joins_its_users_and_is_generated_once() => Assert.Equal(
        ["App.Shop.Bill.Doc", "App.Shop.Common.Party", "App.Shop.Quote.Doc", "App.Shop.ShopSchema"],
        new TestProject().Add("SHOP-bill.xsd", User("urn:bill")).Add("SHOP-quote.xsd", User("urn:quote")).Add("common.xsd", Common).Generate().TypeNames());

    [Fact]
    public void Two_versions_of_a_vocabulary_each_see_their_own_files()
    {
        var generation = new TestProject()
            .Add("one/main.xsd", User("urn:main", "https://example.com/c.xsd"), "Set=V1").Add("one/c.xsd", Common, "Set=V1")
            .Add("two/main.xsd", User("urn:main", "https://example.com/c.xsd"), "Set=V2")
            .Add("two/c.xsd", Schema("urn:common", """<xs:complexType name="Party"><xs:attribute name="id"/></xs:complexType>"""), "Set=V2")
            .Generate();

        Assert.Empty(generation.MembersOf("App.V1.Common.Party"));
        Assert.Equal(["Id"], generation.MembersOf("App.V2.Common.Party"));
    }

    [Fact]
    public void Named_sets_each_get_a_copy_of_a_file_that_has_no_set() => Assert.Equal(
        ["App.A.Common.Party", "App.B.Common.Party"],
        new TestProject().Add("a.xsd", User("urn:a"), "Set=A").Add("b.xsd", User("urn:b"), "Set=B").Add("common.xsd", Common).Generate()
            .TypeNames().Where(name => name.EndsWith("Party", StringComparison.Ordinal)));

    [Fact]
    public void Files_of_one_name_in_two_folders_get_the_folders_names() => Assert.Equal(
        ["App.InMain.InMainSchema", "App.OutMain.OutMainSchema"],
        new TestProject().Add("in/main.xsd", Root("A"), "Generate=validator").Add("out/main.xsd", Root("A"), "Generate=validator").Generate().TypeNames());

    [Theory]
    [InlineData("http://example.com/schemas/other-name.xsd")]
    [InlineData(@"..\elsewhere\COMMON.xsd")]
    [InlineData("")]
    public void An_import_is_found_by_its_namespace(string location) =>
        Assert.Contains("App.Main.Common.Party", new TestProject().Add("main.xsd", User("urn:main", location)).Add("lib/common.xsd", Common).Generate().TypeNames());

    [Fact]
    public void A_listed_catalog_comes_before_the_namespace()
    {
        var generation = new TestProject()
            .Add("main.xsd", User("urn:main", "http://example.com/common.xsd"))
            .Add("common.xsd", Common, "Generate=none")
            .Add("patched.xsd", Schema("urn:common", """<xs:complexType name="Party"><xs:attribute name="patched"/></xs:complexType>"""), "Generate=none")
            .Add("catalog.xml", """<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="http://example.com/common.xsd" uri="patched.xsd"/></catalog>""")
            .Generate();

        Assert.Equal(["Patched"], generation.MembersOf("App.Main.Common.Party"));
    }

    [Fact]
    public void The_xml_namespace_is_built_in()
    {
        var generation = TestProject.Of("""
            <xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>
            <xs:element name="r"><xs:complexType><xs:attribute ref="xml:lang"/><xs:attribute ref="xml:space"/></xs:complexType></xs:element>
            """).Generate();

        Assert.Empty(generation.Diagnostics);
        generation.Run("""Assert.Equal("<r xml:lang=\"fr\" xml:space=\"preserve\"/>", new App.Test.R { XmlLang = "fr", XmlSpace = App.Test.XmlSpace.Preserve }.ToXml());""");
    }

    [Fact]
    public void An_unresolved_reference_says_at_its_line_which_file_to_add()
    {
        var generation = new TestProject().Add("main.xsd", User("urn:main", "http://example.com/v2/common.xsd")).Generate();

        var fault = Assert.Single(generation.Diagnostics);
        Assert.Equal((DiagnosticSeverity.Error, 1), (fault.Severity, fault.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Contains("add a copy of 'common.xsd'", fault.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(generation.Sources);
    }

    [Fact]
    public void A_missing_file_of_which_nothing_is_used_is_a_warning()
    {
        var generation = TestProject.Of("""<xs:import namespace="urn:a"/><xs:include schemaLocation="gone.xsd"/><xs:element name="r"/>""").Generate();

        Assert.Equal(DiagnosticSeverity.Warning, Assert.Single(generation.Diagnostics).Severity);
        generation.Schema().AssertValid("<r/>");
    }

    [Fact]
    public void A_missing_module_of_a_dtd_is_reported_at_its_line()
    {
        var fault = Assert.Single(new TestProject().Add("a.dtd", "<!ENTITY % m SYSTEM 'parts.mod'>\n%m;").Generate().Diagnostics);

        Assert.Equal(("SG5001", 1), (fault.Id, fault.Location.GetLineSpan().StartLinePosition.Line));
    }

    [Fact]
    public void A_dtd_that_is_a_module_of_another_is_no_set() => Assert.Equal(
        ["App.Main.A", "App.Main.B", "App.Main.MainSchema"],
        new TestProject().Add("main.dtd", "<!ENTITY % m SYSTEM 'part.dtd'>%m;<!ELEMENT a (b)>").Add("part.dtd", "<!ELEMENT b EMPTY>").Generate().TypeNames());

    [Fact]
    public void A_file_of_another_set_is_not_seen()
    {
        var generation = new TestProject().Add("main.xsd", User("urn:main"), "Set=A").Add("common.xsd", Common, "Set=B").Generate();

        Assert.Contains("belongs to the set 'B'", Assert.Single(generation.Diagnostics).GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public void A_neighbour_that_is_not_listed_is_read_with_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("common.xsd", Common);

        var generation = new TestProject().AddFiles([folder.Write("main.xsd", User("urn:main"))]).Generate();

        Assert.Equal(("SG5002", DiagnosticSeverity.Warning), generation.Diagnostics.Select(fault => (fault.Id, fault.Severity)).Single());
        Assert.Contains("App.Main.Common.Party", generation.TypeNames());
    }

    [Fact]
    public void A_dtd_cannot_draw_other_files_into_the_assembly()
    {
        using var folder = new TempFolder();
        folder.Write("notes.txt", "<!ELEMENT a EMPTY>");

        var generation = new TestProject().AddFiles([folder.Write("main.dtd", "<!ENTITY % m SYSTEM 'notes.txt'>%m;")]).Generate();

        Assert.Equal("SG5001", Assert.Single(generation.Diagnostics).Id);
    }

    [Theory]
    [InlineData("windows-1251")]
    [InlineData("UTF-16")]
    public void A_schema_is_decoded_by_its_own_declaration(string encoding)
    {
        using var folder = new TempFolder();
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.Unicode;
        string path = folder.Write("a b#.xsd", [.. codePage.Preamble, .. codePage.GetBytes($"<?xml version='1.0' encoding='{encoding}'?>{Root("счёт")}")]);

        Assert.Contains("App.AB.Счёт", new TestProject().AddFiles([path]).Generate().TypeNames());
    }

    [Fact]
    public void Other_tools_files_are_left_alone()
    {
        var generation = new TestProject().Add("settings.json", "{").Add("data.xml", "<broken").Generate();

        Assert.Empty(generation.Diagnostics);
        Assert.Empty(generation.Sources);
    }

    private static string Root(string name) => TestSchemas.Wrap($"""<xs:element name="{name}" type="xs:int"/>""");

    private static string Schema(string uri, string definitions) => TestSchemas.Wrap(definitions, $"""targetNamespace="{uri}" xmlns:c="urn:common" """);

    private static string User(string uri, string location = "common.xsd") => Schema(uri, $"""

        <xs:import namespace="urn:common" {(location.Length == 0 ? "" : $"schemaLocation='{location}'")}/>
        <xs:element name="doc" type="c:Party"/>
        """);
}
