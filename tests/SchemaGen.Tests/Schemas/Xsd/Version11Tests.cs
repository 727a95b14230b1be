using SchemaGen.Schemas;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Tests.Schemas.Xsd;

public sealed class Version11Tests : IDisposable
{
    private const string Vc = "xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'";
    private const string Stamp = "<xs:element name='a' type='xs:dateTimeStamp'/>";

    private static readonly SchemaOptions As11 = new() { Version = XsdVersion.Xsd11 };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("", "<xs:element name='a'/>", XsdVersion.Xsd10)]
    [InlineData("vc:minVersion='1.1'", "<xs:element name='a'/>", XsdVersion.Xsd10)]
    [InlineData("", "<xs:complexType name='T'><xs:assert test='@a' vc:minVersion='1.1'/></xs:complexType>", XsdVersion.Xsd10)]
    [InlineData("", Stamp, XsdVersion.Xsd11)]
    [InlineData("vc:minVersion='1.1'", "<xs:complexType name='T'><xs:assert test='@a'/></xs:complexType>", XsdVersion.Xsd11)]
    [InlineData("vc:minVersion='1.1'", "<xs:attribute name='a' type='xs:ID' default='x'/>", XsdVersion.Xsd11)]
    public void A_set_is_read_as_1_1_only_if_it_needs_that(string attributes, string body, XsdVersion version) =>
        Assert.Equal(version, Schema.LoadText(Schema.Wrap(body, $"{Vc} {attributes}")).Clean().Version);

    [Fact]
    public void A_set_that_loads_with_a_file_ignored_is_not_refused_for_that_file()
    {
        string faulty = "<xs:complexType name='T'><xs:assert test='1 +'/></xs:complexType>";

        var result = Schema.LoadText(Schema.Wrap(faulty, $"{Vc} vc:minVersion='1.1'"));

        Assert.Equal(("SG2008", XsdVersion.Xsd10), (Assert.Single(result.Diagnostics).Code, result.Model.Version));
    }

    [Fact]
    public void Conditions_are_read_as_a_processor_of_1_1_reads_them()
    {
        var model = Schema.LoadText(Schema.Wrap("""
            <xs:element name="old" vc:maxVersion="1.1"/>
            <xs:element name="new" vc:minVersion="1.1" vc:typeAvailable="xs:error" vc:facetAvailable="xs:assertion"/>
            <xs:element name="future" vc:minVersion="1.2"/>
            """, Vc), As11).Clean();

        Assert.Equal("new", Assert.Single(model.Elements).Name.LocalName);
    }

    [Theory]
    [InlineData("1 +", "XPST0003")]
    [InlineData("p:a", "XPST0081")]
    [InlineData("$other", "XPST0008")]
    public void A_test_that_is_not_XPath_is_refused_with_its_code(string test, string rule)
    {
        var error = Schema.Load($"<xs:complexType name='T'><xs:assert test='{test}'/></xs:complexType>").OnlyError();

        Assert.Equal(("SG2501", rule, 2), (error.Code, error.Rule, error.Line));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_override_replaces_a_definition_in_included_files_too(bool listsAll)
    {
        string[] files =
        [
            _folder.Write("main.xsd", Schema.Wrap($"<xs:override schemaLocation='base.xsd'>{Stamp}<xs:element name='c'/></xs:override>")),
            _folder.Write("base.xsd", Schema.Wrap("<xs:include schemaLocation='a.xsd'/><xs:element name='b'/>")),
            _folder.Write("a.xsd", Schema.Wrap("<xs:element name='a' type='xs:int'/>")),
        ];

        var model = Schema.LoadFiles(listsAll ? files : files[..1]).Clean();

        Assert.Equal(["a dateTimeStamp", "b anyType"], model.Elements.Select(each => $"{each.Name} {each.Type.DisplayName}").Order());
    }

    [Theory]
    [InlineData("<xs:choice><xs:element name='b'/><xs:element name='a'/></xs:choice>", null)]
    [InlineData("<xs:all><xs:element name='b'/><xs:element name='a' minOccurs='0'/></xs:all>", null)]
    [InlineData("<xs:sequence><xs:element name='a' maxOccurs='3'/></xs:sequence>", "it allows 'a' after 'a', 'a', but the base does not")]
    [InlineData("<xs:sequence><xs:element name='a' minOccurs='0'/></xs:sequence>", "it may be empty, but the base may not")]
    [InlineData("<xs:sequence><xs:any namespace='urn:x'/></xs:sequence>", "it allows an element in the namespace 'urn:x' as the first child")]
    public void A_restriction_may_have_any_shape_that_allows_no_more(string model, string fault)
    {
        var result = Restrict("<xs:choice maxOccurs='2'><xs:element name='a'/><xs:element name='b'/></xs:choice>", model);

        if (fault is null)
            result.Clean();
        else
            Assert.Contains(fault, result.OnlyError().Message);
    }

    [Fact]
    public void A_large_all_group_is_restricted_in_any_order()
    {
        var members = Enumerable.Range(0, 200).Select(i => $"<xs:element name='e{i}' minOccurs='0' maxOccurs='9'/>").ToList();

        Restrict($"<xs:all>{string.Concat(members)}</xs:all>", $"<xs:all>{string.Concat(members.Skip(1).Reverse())}</xs:all>").Clean();
    }

    [Fact]
    public void The_dump_shows_the_parts_of_1_1()
    {
        string dump = Schema.Load("""
            <xs:element name="e"><xs:alternative test="@k" type="T"/></xs:element>
            <xs:complexType name="T">
              <xs:openContent mode="suffix"><xs:any notQName="x"/></xs:openContent>
              <xs:attribute name="k" inheritable="true"/>
              <xs:assert test="@k != 'no'"/>
            </xs:complexType>
            """).Clean().Dump();

        Assert.All(["XML Schema 1.1", "if @k: T", "open content, suffix", "inheritable", "assert @k != 'no'"], part => Assert.Contains(part, dump));
    }

    private static XsdLoadResult Restrict(string original, string model) => Schema.Load($"""
        <xs:complexType name="B">{original}</xs:complexType>
        <xs:complexType name="R"><xs:complexContent><xs:restriction base="B">{model}</xs:restriction></xs:complexContent></xs:complexType>
        """, As11);
}
