using SchemaGen.Tests.Resources;

namespace SchemaGen.Tool.Tests.Documents;

public class FileAccessTests : ToolTest
{
    private const string ByPublicId = "<!DOCTYPE r PUBLIC '-//Shop//DTD R//EN' 'urn:shop:r.dtd'><r/>";

    public FileAccessTests()
    {
        Folder.Write("lib/r.dtd", "<!ELEMENT r ANY>");
        Folder.Write("lib/private.txt", "private");
        Folder.Write("lib/catalog.xml", Catalog("<public publicId='-//Shop//DTD R//EN' uri='r.dtd'/><uri name='urn:shop:count' uri='../count.xsd'/>"));
    }

    [Theory]
    [InlineData("<!DOCTYPE r SYSTEM '../lib/r.dtd'><r/>")]
    [InlineData("<!DOCTYPE r [<!ELEMENT r ANY><!ENTITY e SYSTEM '../lib/private.txt'>]><r>&e;</r>")]
    [InlineData($"<r {Xsi} xsi:noNamespaceSchemaLocation='../count.xsd'/>")]
    [InlineData($"<r {XInclude}><xi:include href='../lib/private.txt' parse='text'/></r>")]
    public void A_file_outside_the_documents_folder_needs_allow(string xml)
    {
        Folder.Write("in/a.xml", xml);

        var refused = Run("validate --xinclude in/a.xml");

        Assert.Equal(1, refused.ExitCode);
        Assert.Contains("allow its folder with --allow", refused.Out);
        Assert.StartsWith("in/a.xml: refused", refused.Error);
        Assert.Equal(0, Run("validate --xinclude in/a.xml --allow .").ExitCode);
    }

    [Fact]
    public void A_hinted_schema_is_bound_by_the_documents_rules()
    {
        Folder.Write("in/s.xsd", TestSchemas.Wrap("<xs:include schemaLocation='../count.xsd'/>"));
        Folder.Write("in/a.xml", $"<r {Xsi} xsi:noNamespaceSchemaLocation='s.xsd'/>");

        Assert.Equal((1, 0, 0), (Run("validate in/a.xml").ExitCode, Run("validate in/a.xml --allow .").ExitCode, Run("validate in/a.xml -s in/s.xsd").ExitCode));
    }

    [Fact]
    public void One_documents_folder_is_not_open_to_another()
    {
        Folder.Write("lib/a.xml", "<!DOCTYPE r SYSTEM 'r.dtd'><r/>");
        Folder.Write("in/b.xml", "<!DOCTYPE r SYSTEM '../lib/r.dtd'><r/>");

        Assert.EndsWith("2 files: 1 valid, 1 refused\n", Run("validate -j 1 lib/a.xml in/b.xml").Error);
    }

    [UnixFact]
    public void A_link_does_not_lead_out()
    {
        Folder.Write("in/a.xml", "<!DOCTYPE r SYSTEM 'r.dtd'><r/>");
        File.CreateSymbolicLink(Folder.PathOf("in/r.dtd"), Folder.PathOf("lib/r.dtd"));

        Assert.Contains("error SG1201", Run("validate in/a.xml").Out);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--allow lib", 0)]
    public void Standard_input_has_no_folder_of_its_own(string flags, int exitCode)
    {
        Input = new Pipe("<!DOCTYPE r SYSTEM 'lib/r.dtd'><r/>");

        Assert.Equal(exitCode, Run($"validate - {flags}").ExitCode);
    }

    [Fact]
    public void What_a_catalog_maps_may_be_read()
    {
        Folder.Write("in/a.xml", ByPublicId);

        Assert.Contains("map it to a copy with --catalog", Run("validate in/a.xml").Out);
        Assert.Equal(0, Run("validate in/a.xml --catalog lib/catalog.xml").ExitCode);
    }

    [Fact]
    public void A_catalog_serves_schemas_which_still_read_their_neighbours()
    {
        Folder.Write("xsd/s.xsd", TestSchemas.Wrap("<xs:include schemaLocation='urn:shop:count'/><xs:include schemaLocation='../other.xsd'/>"));
        Folder.Write("other.xsd", TestSchemas.Wrap(""));

        var outcome = RunOn("<r/>", "validate -s xsd/s.xsd --catalog lib/catalog.xml");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Out));
    }

    [Fact]
    public void The_variable_lists_catalogs_and_a_missing_one_is_a_warning()
    {
        CatalogFiles = $"none.xml {new Uri(Folder.PathOf("lib/catalog.xml")).AbsoluteUri}";

        var outcome = RunOn(ByPublicId, "validate");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches("warning SG1202: .*XML_CATALOG_FILES", Assert.Single(outcome.Lines));
    }

    [Fact]
    public void The_flag_comes_before_the_variable()
    {
        Folder.Write("text.dtd", "<!ELEMENT r (r)>");
        CatalogFiles = Folder.Write("my catalog.xml", Catalog("<public publicId='-//Shop//DTD R//EN' uri='text.dtd'/>"));

        Assert.Contains("a.xml: invalid", RunOn(ByPublicId, "validate").Error);
        Assert.Equal(0, RunOn(ByPublicId, "validate --catalog lib/catalog.xml").ExitCode);
    }
}
