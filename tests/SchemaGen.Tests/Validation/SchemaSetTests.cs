using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tree;
using SchemaGen.Validation;
using static SchemaGen.Testing.TestSchemas;

namespace SchemaGen.Tests.Validation;

public class SchemaSetTests
{
    private const string Numbers = """
        <xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="n" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>
        <xs:element name="n" type="xs:int"/>
        """;

    private static readonly SchemaSet Set = Of(Numbers);

    [Fact]
    public async Task A_schema_loads_from_a_file_bytes_a_stream_or_a_tree()
    {
        using var folder = new TempFolder();
        byte[] bytes = Encoding.UTF8.GetBytes(Wrap(Numbers));

        SchemaSet[] sets =
        [
            SchemaSet.Load(folder.Write("no extension", bytes)),
            SchemaSet.Parse(bytes),
            SchemaSet.Parse("<?xml version='1.0' encoding='UTF-16'?>" + Wrap(Numbers)),
            SchemaSet.Load(new MemoryStream(bytes)),
            await SchemaSet.LoadAsync(new MemoryStream(bytes)),
            SchemaSet.Load(DomDocument.Parse(bytes)),
        ];

        Assert.All(sets, set => Assert.Equal("/r/n[1]", set.OnlyErrorIn("<r><n>x</n></r>").Path));
    }

    [Theory]
    [InlineData("absent.xsd")]
    [InlineData("absent.dtd")]
    public void A_missing_file_is_a_diagnostic(string name)
    {
        using var folder = new TempFolder();

        Assert.False(SchemaSet.TryLoad(folder.PathOf(name), out _, out var diagnostics));
        Assert.Equal(folder.PathOf(name), Assert.Single(diagnostics).File);
        Assert.False(Set.ValidateFile(folder.PathOf(name)).IsWellFormed);
    }

    [Fact]
    public void An_empty_set_declares_no_root() => Assert.Equal("SG3001", SchemaSet.Load([]).OnlyErrorIn("<r/>").Code);

    [Fact]
    public void Ill_formed_input_is_reported_after_the_faults_before_it()
    {
        var seen = new List<XmlDiagnostic>();

        var result = Set.Check("<r><n>x</n><n></r>", new ValidationOptions { OnDiagnostic = seen.Add });

        Assert.Equal(["SG3", "SG1"], result.Diagnostics.Select(diagnostic => diagnostic.Code[..3]));
        Assert.Equal(result.Diagnostics, seen);
        Assert.Equal(seen, Assert.Throws<SchemaGenException>(result.ThrowIfInvalid).Diagnostics);
    }

    [Fact]
    public async Task A_long_stream_gives_the_diagnostics_of_its_bytes_and_can_be_cancelled()
    {
        byte[] xml = Encoding.UTF8.GetBytes($"<r>{string.Concat(Enumerable.Range(0, 60_000).Select(i => i % 9_973 == 1 ? "<n>x</n>\n" : "<n>1</n>\n"))}</r>");
        using var cancel = new CancellationTokenSource();

        Assert.Equal(7, Set.Validate(xml).Diagnostics.Count);
        Assert.Equal(Set.Validate(xml).ToString(), (await Set.ValidateAsync(new MemoryStream(xml))).ToString());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => Set.ValidateAsync(new MemoryStream(xml), new ValidationOptions { OnDiagnostic = _ => cancel.Cancel() }, cancel.Token));
    }

    [Fact]
    public void A_combined_set_extends_wildcards_types_and_substitution_groups_of_another()
    {
        using var folder = new TempFolder();
        var core = SchemaSet.Load(folder.Write("core.xsd", Wrap("""
            <xs:complexType name="Part"/>
            <xs:element name="part" type="Part"/>
            <xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="part" minOccurs="2" maxOccurs="2"/><xs:any namespace="##other"/></xs:sequence></xs:complexType></xs:element>
            """)));
        var extra = SchemaSet.Load(folder.Write("extra.xsd", Wrap(
            """
            <xs:import schemaLocation="core.xsd"/>
            <xs:complexType name="Bolt"><xs:complexContent><xs:extension base="Part"><xs:attribute name="size"/></xs:extension></xs:complexContent></xs:complexType>
            <xs:element name="nut" substitutionGroup="part"/>
            <xs:element name="n" type="xs:int"/>
            """,
            """targetNamespace="urn:e" """)));
        const string Xml = $"""<r xmlns:e="urn:e" {Xsi}><part xsi:type="e:Bolt" size="4"/><e:nut/><e:n>x</e:n></r>""";

        Assert.Equal("/r/e:n", SchemaSet.Combine(core, extra).OnlyErrorIn(Xml).Path);
    }

    [Fact]
    public void A_hint_is_followed_only_on_request_and_only_through_the_resolver()
    {
        using var folder = new TempFolder();
        folder.Write("numbers.xsd", Wrap(Numbers));
        string path = folder.Write("in.xml", $"""<r {Xsi} xsi:noNamespaceSchemaLocation="numbers.xsd"><n>1</n></r>""");
        var read = new ReadOptions { Resolver = ResourceResolver.Files(folder.Root) };
        var empty = SchemaSet.Load([]);

        Assert.True(empty.ValidateFile(path, new ValidationOptions { UseSchemaLocationHints = true, Read = read }).IsValid);
        Assert.False(empty.ValidateFile(path, new ValidationOptions { Read = read }).IsValid);
        Assert.Contains("ValidationOptions.Read.Resolver", empty.ValidateFile(path, new ValidationOptions { UseSchemaLocationHints = true }).Diagnostics[0].Message);
    }

    [Fact]
    public void A_plug_judges_what_is_read_while_it_is_in()
    {
        using var reader = new Utf8XmlReader("<r><n>a</n><n>b</n><n>c</n></r>"u8.ToArray());
        void ReadPast(string text)
        {
            while (reader.Read() && reader.GetString() != text)
                continue;
            reader.Read();
        }

        ReadPast("a");
        var plug = Set.Attach(reader);
        ReadPast("b");
        plug.Dispose();
        ReadPast("c");

        Assert.StartsWith("'b' ", Assert.Single(plug.Result.Diagnostics).Message);
    }

    [Fact]
    public void Pushed_events_are_located_by_the_caller()
    {
        int line = 0;
        var validator = Set.CreateValidator(new ValidationOptions { Read = new ReadOptions { BaseUri = "feed" } }, () => new XmlLocation(null, line, 1));

        validator.StartElement("r", ("xmlns:p", "urn:p"));
        validator.Element(new DomElement("n", "1"));
        line = 7;
        validator.StartElement("n", ("p:x", "1"));
        Assert.Equal("int", validator.Current.Type.Name?.LocalName);
        validator.Text("4");
        validator.Text("2");
        validator.EndElement();
        validator.EndElement();

        Assert.Equal("feed(7,1): error SG3007: The attribute 'p:x' is not allowed on 'n' (at /r/n[2]/@p:x)", validator.Complete().ToString());
    }

    [Fact]
    public void A_pushed_name_with_an_unbound_prefix_is_ill_formed()
    {
        var validator = Set.CreateValidator();

        validator.StartElement("p:r");
        validator.EndElement();

        Assert.False(validator.Complete().IsWellFormed);
    }

    [Fact]
    public void Threads_can_share_a_set_from_its_first_use()
    {
        var set = Of(Numbers);

        Assert.All(Enumerable.Range(0, 64).AsParallel().Select(_ => set.CodesIn("<r><n>1</n><n>x</n><m/></r>")), codes => Assert.Equal(["SG3008", "SG3004"], codes));
    }
}
