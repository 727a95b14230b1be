using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Tree;

namespace SchemaGen.Tests.Schemas.Xsd;

public sealed class CompositionTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_chameleon_joins_each_namespace_that_includes_it()
    {
        _folder.Write("part.xsd", Schema.Wrap("<xs:element name='e' type='T'/><xs:complexType name='T'/>"));
        string[] entries = [Write("a", "<xs:include schemaLocation='part.xsd'/>"), Write("b", "<xs:include schemaLocation='part.xsd'/>")];

        var model = Schema.LoadFiles(entries).Clean();

        Assert.Equal(["{urn:a}T", "{urn:b}T"], model.Elements.Select(element => element.Type.ToString()));
    }

    [Fact]
    public void A_file_is_loaded_once_through_cycles_and_other_spellings()
    {
        _folder.Write("sub dir/b.xsd", Schema.In("urn:b", "<xs:import namespace='urn:a' schemaLocation='../a.xsd'/><xs:element name='b'/>"));
        string entry = Write("a", """
            <xs:import namespace="urn:b" schemaLocation="sub%20dir/b.xsd"/>
            <xs:import namespace="urn:b" schemaLocation="sub dir\..\sub dir\b.xsd"/>
            <xs:include schemaLocation="./a.xsd"/>
            """);

        var result = Schema.LoadFiles(entry, entry);

        Assert.Single(result.Clean().Elements);
        Assert.Equal(["urn:a", "urn:b"], result.Files.Select(file => file.TargetNamespace));
    }

    [Fact]
    public void Two_files_of_one_namespace_are_both_imported_and_a_copy_counts_once()
    {
        _folder.Write("b1.xsd", Schema.In("urn:b", "<xs:element name='one'/>"));
        _folder.Write("b2.xsd", Schema.In("urn:b", "<xs:element name='two'/>"));
        _folder.Write("b3.xsd", Schema.In("urn:b", "<!-- a copy --> <xs:element name='two'/>"));
        string entry = Write("a", string.Concat("123".Select(n => $"<xs:import namespace='urn:b' schemaLocation='b{n}.xsd'/>")));

        Assert.Equal(["one", "two"], Schema.LoadFiles(entry).Clean().Elements.Select(element => element.Name.LocalName));
    }

    [Fact]
    public void The_order_of_the_entries_changes_nothing()
    {
        string first = _folder.Write("1.xsd", Schema.Wrap("<xs:element name='e'/>"));
        string second = _folder.Write("2.xsd", Schema.Wrap("<xs:element name='e' type='xs:int'/>"));

        Assert.Equal(Schema.LoadFiles(first, second).OnlyError().ToString(), Schema.LoadFiles(second, first).OnlyError().ToString());
    }

    [Fact]
    public void A_missing_file_is_one_error_at_its_import_however_often_it_is_needed()
    {
        var error = Schema.LoadFiles(Write("a", """
            <xs:import namespace="urn:b" schemaLocation="codes.xsd"/>
            <xs:element name="x" type="b:X" xmlns:b="urn:b"/><xs:element name="y" type="b:Y" xmlns:b="urn:b"/>
            """)).OnlyError();

        Assert.Equal(("SG2011", 2), (error.Code, error.Line));
        Assert.StartsWith("Add the schema file 'codes.xsd': it should define the type 'X'", error.Message);
    }

    [Fact]
    public void A_missing_file_that_nothing_needs_is_a_warning()
    {
        var result = Schema.LoadFiles(Write("a", "<xs:include schemaLocation='absent.xsd'/>"));

        Assert.NotNull(result.Model);
        Assert.Equal(("SG2012", XmlDiagnosticSeverity.Warning), (Assert.Single(result.Diagnostics).Code, result.Diagnostics[0].Severity));
    }

    [Fact]
    public void A_missing_entry_is_a_diagnostic() => Assert.Equal("SG1202", Schema.LoadFiles(_folder.PathOf("absent.xsd")).OnlyError().Code);

    [Fact]
    public void The_resolver_decides_what_is_included()
    {
        _folder.Write("part.xsd", Schema.Wrap("<xs:complexType name='T'/>"));
        var entry = SchemaSource.FromFile(Write("a", "<xs:include schemaLocation='part.xsd'/><xs:element name='e' type='T'/>"));

        Assert.Contains("SchemaOptions.Resolver", XsdLoader.Load([entry], new() { Resolver = ResourceResolver.None }, default).OnlyError().Message);
    }

    [Theory]
    [InlineData("<xs:include schemaLocation='b.xsd'/>", "src-include.2.1")]
    [InlineData("<xs:import namespace='urn:c' schemaLocation='b.xsd'/>", "src-import.3")]
    [InlineData("<xs:import namespace='urn:a'/>", "src-import.1")]
    [InlineData("<xs:element name='x' type='b:T' xmlns:b='urn:b'/><xs:element name='y' type='b:T' xmlns:b='urn:b'/>", "src-resolve.4")]
    public void Namespaces_must_be_joined_in_the_right_way(string body, string rule) =>
        Assert.Equal(rule, Schema.LoadFiles(Write("a", body), Write("b", "<xs:complexType name='T'/>")).OnlyError().Rule);

    [Fact]
    public void A_chain_of_redefinitions_reaches_every_use()
    {
        static string Narrow(string file, string facet) =>
            $"<xs:redefine schemaLocation='{file}'><xs:simpleType name='T'><xs:restriction base='T'>{facet}</xs:restriction></xs:simpleType></xs:redefine>";
        _folder.Write("c.xsd", Schema.Wrap("<xs:element name='e' type='T'/><xs:simpleType name='T'><xs:restriction base='xs:int'/></xs:simpleType>"));
        _folder.Write("b.xsd", Schema.Wrap(Narrow("c.xsd", "<xs:minInclusive value='1'/>")));

        var model = Schema.LoadFiles(Write("a", Narrow("b.xsd", "<xs:maxInclusive value='9'/>"))).Clean();

        var type = Assert.IsType<SimpleTypeDefinition>(Assert.Single(model.Types));
        Assert.Same(type, model.FindElement("{urn:a}e").Type);
        Assert.Equal(("9", "1"), (type.Facets[0].Value, ((SimpleTypeDefinition)type.BaseType).Facets[0].Value));
        Assert.Null(type.BaseType.Name);
    }

    [Theory]
    [InlineData("<xs:group name='G'><xs:sequence><xs:group ref='G'/><xs:element name='b'/></xs:sequence></xs:group>", null)]
    [InlineData("<xs:group name='G'><xs:sequence><xs:element name='a'/></xs:sequence></xs:group>", null)]
    [InlineData("<xs:group name='G'><xs:sequence><xs:element name='b'/></xs:sequence></xs:group>", "SG2202")]
    [InlineData("<xs:group name='G'><xs:sequence><xs:group ref='G' maxOccurs='2'/></xs:sequence></xs:group>", "SG2017")]
    [InlineData("<xs:group name='H'><xs:sequence><xs:group ref='H'/></xs:sequence></xs:group>", "SG2017")]
    public void A_redefined_group_extends_or_restricts_its_original(string replacement, string code)
    {
        _folder.Write("base.xsd", Schema.Wrap("<xs:group name='G'><xs:sequence><xs:element name='a' minOccurs='0'/></xs:sequence></xs:group>"));

        var result = Schema.LoadFiles(Write("a", $"<xs:redefine schemaLocation='base.xsd'>{replacement}</xs:redefine>"));

        Assert.Equal(code, result.Diagnostics.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("", "anonymous type of lang")]
    [InlineData("<xs:import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='absent.xsd'/>", "anonymous type of lang")]
    [InlineData("<xs:import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='own.xsd'/>", "{http://www.w3.org/2001/XMLSchema}token")]
    public void The_xml_namespace_is_built_in_unless_a_file_defines_it(string import, string type)
    {
        _folder.Write("own.xsd", Schema.Wrap("<xs:attribute name='lang' type='xs:token'/>", "targetNamespace='http://www.w3.org/XML/1998/namespace'"));

        var model = Schema.LoadFiles(Write("a", import + "<xs:complexType name='T'><xs:attribute ref='xml:lang'/></xs:complexType>")).Clean();

        Assert.Equal(type, model.Complex("{urn:a}T").Attributes[0].Declaration.Type.ToString());
    }

    [Fact]
    public void Entries_in_memory_find_each_other_by_name()
    {
        static SchemaSource Named(string name, string text) => SchemaSource.FromBytes(name, Encoding.UTF8.GetBytes(text));
        var a = Named("mem/a.xsd", Schema.In("urn:a", "<xs:include schemaLocation='b.xsd'/><xs:element name='e' type='T'/>"));
        var b = Named("mem/b.xsd", Schema.In("urn:a", "<xs:complexType name='T'/>"));

        Assert.Single(XsdLoader.Load([a, b], new() { Resolver = ResourceResolver.None }, default).Clean().Types);
    }

    [Fact]
    public void Schemas_inside_another_document_see_its_prefixes_and_each_other()
    {
        var types = DomDocument.Parse("""
            <types xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:b="urn:b">
              <xs:schema targetNamespace="urn:a"><xs:import namespace="urn:b"/><xs:element name="e" type="b:T"/></xs:schema>
              <xs:schema targetNamespace="urn:b"><xs:complexType name="T"/></xs:schema>
            </types>
            """).Root;

        var model = XsdLoader.Load(types.Elements().Select(SchemaSource.FromElement), new(), default).Clean();

        Assert.Equal(3, model.FindElement("{urn:a}e").Type.Location.Line);
    }

    [Fact]
    public void An_outline_needs_only_the_head_of_a_file()
    {
        string text = Schema.In("urn:a", "<xs:import namespace='urn:b'/><xs:include schemaLocation='c.xsd'/><xs:element name='e'> <<<");

        var outline = SchemaOutline.Scan("a.xsd", Encoding.UTF8.GetBytes(text));

        Assert.Equal("urn:a", outline.TargetNamespace);
        Assert.Equal(
            [new(SchemaReferenceKind.Import, null, "urn:b", new("a.xsd", 2, 1)), new(SchemaReferenceKind.Include, "c.xsd", null, new("a.xsd", 2, 31))],
            outline.References);
        Assert.Null(SchemaOutline.Scan("a.xml", "<order/>"u8.ToArray()));
    }

    private string Write(string name, string body) => _folder.Write($"{name}.xsd", Schema.In($"urn:{name}", body));
}
