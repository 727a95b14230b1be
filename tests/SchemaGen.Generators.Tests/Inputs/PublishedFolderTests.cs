using Microsoft.CodeAnalysis;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Inputs;

/// <summary>Folders as they are unzipped, listed whole.</summary>
public class PublishedFolderTests
{
    private const string Basics = """<xs:include schemaLocation="basics.xsd"/>""";
    private const string Signature = """<xs:import namespace="urn:sig" schemaLocation="../sig.xsd"/>""";

    [Fact]
    public void Messages_that_reuse_a_name_are_sets_of_their_own_and_the_others_stay_together()
    {
        var generation = Siblings().Add("ack.xsd", Freight(Basics + Element("ack"))).Add("quote.xsd", Freight(Basics + Element("quote"))).Generate();

        Assert.Equal(["App.Event.EventSchema", "App.Freight.FreightSchema", "App.Waybill.WaybillSchema"], SchemaClasses(generation));
        generation.Schema("Waybill").AssertValid("<waybill xmlns='urn:freight'>1</waybill>");
        generation.Schema("Event").AssertValid("<event xmlns='urn:freight'>2020-01-01</event>");
    }

    [Fact]
    public void Entries_that_use_one_edition_of_a_common_file_stay_together()
    {
        var project = new TestProject().Add("basics.xsd", Freight(""))
            .Add("old-codes.xsd", Freight(Basics + Mode("int"))).Add("new-codes.xsd", Freight(Basics + Mode("date")));
        foreach (var (name, codes) in new[] { ("a", "old"), ("b", "old"), ("c", "new") })
            project.Add($"{name}.xsd", Freight($"""<xs:include schemaLocation="{codes}-codes.xsd"/>{Element(name)}"""));

        Assert.Equal(["C", "OldCodes"], SetsOf(project));
    }

    [Theory]
    [InlineData("v1/order.xsd v2/order.xsd", "FreightV1 FreightV2")]
    [InlineData("v1/order.xsd v1/ack.xsd v2/order.xsd", "FreightV1 FreightV2")]
    [InlineData("1.0/order.xsd 1.1/order.xsd", "Freight1_0 Freight1_1")]
    [InlineData("import/order.xsd export/order.xsd", "Export Import")]
    [InlineData("x/order_v1.xsd x/order_v2.xsd", "OrderV1 OrderV2")]
    [InlineData("x/order_v1.xsd x/ack_v1.xsd x/order_v2.xsd x/ack_v2.xsd", "FreightV1 FreightV2")]
    public void Versions_beside_one_signature_schema_are_named_after_what_tells_them_apart(string paths, string sets)
    {
        var project = new TestProject().Add("sig.xsd", Schema("urn:sig", Element("signature")));
        foreach (var (i, path) in paths.Split(' ').Index())
            project.Add(path, Freight(Signature + $"""<xs:element name="{Path.GetFileName(path)[..3]}" fixed="{i}"/>"""));

        Assert.Equal(sets.Split(' '), SetsOf(project));
    }

    [Fact]
    public void Messages_that_repeat_a_definition_are_one_set_named_after_their_namespace() => Assert.Equal(
        ["Freight"],
        SetsOf(new TestProject().Add("basics.xsd", Freight(""))
            .Add("a.xsd", Freight(Basics + Mode("int"))).Add("b.xsd", Freight(Basics + Mode("int") + Element("b")))));

    [Fact]
    public void Keys_of_one_name_part_their_messages()
    {
        static string Keyed(string name) => Freight(
            $"""{Basics}<xs:element name="{name}"><xs:key name="id"><xs:selector xpath="*"/><xs:field xpath="@id"/></xs:key></xs:element>""");

        Assert.Equal(["A", "B"], SetsOf(new TestProject().Add("basics.xsd", Freight("")).Add("a.xsd", Keyed("a")).Add("b.xsd", Keyed("b"))));
    }

    [Fact]
    public void Editions_of_a_chameleon_clash_only_within_one_namespace()
    {
        static TestProject Folder(string second) => new TestProject().Add("sig.xsd", Schema("urn:sig", ""))
            .Add("a/main.xsd", Freight(Signature + Basics)).Add("a/basics.xsd", TestSchemas.Wrap(Mode("int")))
            .Add("b/main.xsd", Schema(second, Signature + Basics)).Add("b/basics.xsd", TestSchemas.Wrap(Mode("date")));

        Assert.Equal(["A", "B"], SetsOf(Folder("urn:freight")));
        Assert.Equal(["Main"], SetsOf(Folder("urn:other")));
    }

    [Fact]
    public void Files_that_use_each_others_definitions_without_an_include_are_loaded_together()
    {
        var project = new TestProject();
        foreach (var (folder, type) in new[] { ("v1", "int"), ("v2", "date") })
            project.Add($"{folder}/order.xsd", Freight(Element("order", "Mode"))).Add($"{folder}/types.xsd", Freight(Mode(type)));

        var generation = project.Generate();

        generation.Schema("V1Order").AssertValid("<order xmlns='urn:freight'>1</order>");
        generation.Schema("V2Order").AssertValid("<order xmlns='urn:freight'>2020-01-01</order>");
    }

    [Theory]
    [InlineData("", "types-1.xsd types-2.xsd", "SG2010")]
    [InlineData("""<xs:include schemaLocation="types-1.xsd"/>""", "types-2.xsd", "SG2011")]
    public void A_definition_is_not_taken_from_what_may_be_another_version(string include, string others, string code)
    {
        var project = new TestProject().Add("order.xsd", Freight(include + Element("order", "Mode")));
        foreach (string other in others.Split(' '))
            project.Add(other, Freight(Mode("int")));

        Assert.Equal(code, Assert.Single(project.Generate().GeneratorDiagnostics).Id);
    }

    [Fact]
    public void Entries_of_many_namespaces_are_named_after_what_those_begin_with()
    {
        var project = new TestProject().Add("sig.xsd", Schema("urn:sig", ""));
        foreach (string path in new[] { "v1/air", "v1/sea", "v2/air", "v2/sea" })
            project.Add($"{path}.xsd", Schema($"urn:cargo:{path[3..]}", Signature + Element("e", path[1] == '1' ? "xs:int" : "xs:date")));

        Assert.Equal(["CargoV1", "CargoV2"], SetsOf(project));
    }

    [Fact]
    public void Metadata_from_a_wildcard_suits_all_the_parts() => Assert.Equal(
        ["Acme.Event.EventSchema", "Acme.Waybill.Waybill", "Acme.Waybill.WaybillSchema"],
        Siblings("Namespace=Acme", "Roots=waybill").Generate().TypeNames());

    [Fact]
    public void A_root_that_no_part_has_is_one_error() =>
        Assert.Equal("SG5005", Assert.Single(Siblings("Roots=waybil").Generate().GeneratorDiagnostics).Id);

    [Fact]
    public void A_url_leads_to_the_folder_of_its_version()
    {
        var generation = new TestProject()
            .Add("main.xsd", Schema("urn:main", """<xs:import namespace="urn:freight" schemaLocation="http://example.com/freight/2.0/all.xsd"/>"""))
            .Add("1.0/all.xsd", Freight(Element("old"))).Add("2.0/all.xsd", Freight(Element("new"))).Generate();

        generation.Schema("Main").AssertValid("<new xmlns='urn:freight'>1</new>");
    }

    [Fact]
    public void A_url_takes_the_copy_that_the_set_has_already_if_the_nearest_would_clash()
    {
        const string ByUrl = """<xs:import namespace="urn:freight" schemaLocation="http://example.com/codes.xsd"/>""";
        var project = new TestProject()
            .Add("main.xsd", Schema("urn:main", """
                <xs:import namespace="urn:freight" schemaLocation="codes.xsd"/><xs:import namespace="urn:lib" schemaLocation="lib/lib.xsd"/>
                """))
            .Add("codes.xsd", Freight(Mode("int"))).Add("lib/lib.xsd", Schema("urn:lib", ByUrl)).Add("lib/codes.xsd", Freight(Mode("date")));

        Assert.Equal(["Main"], SetsOf(project));
    }

    [Fact]
    public void A_clash_in_a_named_set_names_the_file_that_joins_the_two()
    {
        var error = Assert.Single(Siblings("Set=Freight").Generate().GeneratorDiagnostics);

        Assert.EndsWith("both need 'basics.xsd'; files that differ in SchemaGenSet are kept apart", error.GetMessage(null));
    }

    [Fact]
    public void A_broken_entry_gives_a_few_errors_that_say_how_to_leave_it_out_and_the_others_keep_their_classes()
    {
        string faults = string.Concat(Enumerable.Range(0, 200).Select(i => $"""<xs:element name="e{i}" type="Gone{i}"/>"""));

        var generation = new TestProject().Add("basics.xsd", Freight(""))
            .Add("ack.xsd", Freight(Basics + Element("ack"))).Add("draft.xsd", Freight(Basics + faults)).Generate();

        Assert.Equal(5, generation.GeneratorDiagnostics.Count);
        Assert.All(generation.GeneratorDiagnostics, error => Assert.Contains("If you do not need 'draft.xsd', remove it", error.GetMessage(null)));
        Assert.EndsWith("195 more errors are not shown", generation.GeneratorDiagnostics[^1].GetMessage(null));
        Assert.Contains(generation.Sources.Values, source => source.Contains("partial class Ack "));
    }

    [Fact]
    public void The_twins_from_a_mac_are_ignored() =>
        Assert.Equal(["Ack"], SetsOf(new TestProject().Add("ack.xsd", Freight(Element("ack"))).Add("__MACOSX/._ack.xsd", "\0\u0005\u0016\a")));

    [Fact]
    public void A_name_that_the_next_file_could_change_gets_a_suggestion()
    {
        var project = new TestProject().Add("basics.xsd", Freight("")).Add("seats.xsd", Freight(Basics)).Add("view.xsd", Freight(Basics));

        var note = Assert.Single(project.Generate().Diagnostics);

        Assert.Equal(("SG5072", DiagnosticSeverity.Info), (note.Id, note.Severity));
        Assert.Contains("SchemaGenSet=\"Seats\"", note.GetMessage(null));
    }

    [Fact]
    public void A_counter_that_looks_like_a_version_stays_and_gets_a_suggestion()
    {
        var project = new TestProject();
        foreach (string part in new[] { "msg/org/v1", "msg/org/v2", "obj/org/v1", "obj/org/v2" })
            project.Add($"{part}.xsd", Schema($"http://example.com/{part}", Element("e")), "Set=All");

        var generation = project.Generate();

        Assert.Contains("App.All.Org3.E", generation.TypeNames());
        Assert.All(generation.Diagnostics, note => Assert.Equal(("SG5073", DiagnosticSeverity.Info), (note.Id, note.Severity)));
        Assert.Contains(generation.Diagnostics, note => note.GetMessage(null).Contains("""from="http://example.com/obj/org/v1" to="ObjOrgV1"/>"""));
    }

    [CorpusTheory]
    [InlineData("folders/cte", false)]
    [InlineData("folders/msbuild", true)]
    [InlineData("folders/ksef-auth", true)]
    [InlineData("reports/choice-with-only-forbidden-branch", true)]
    [InlineData("reports/local-element-shadows-a-substitute", true)]
    [InlineData("reports/pattern-in-the-dotnet-dialect", true)]
    [InlineData("reports/restriction-to-abstract-substitute", false)]
    [InlineData("reports/schemas-inside-a-wsdl", false)]
    [InlineData("reports/sibling-messages-reuse-a-type-name", false)]
    [InlineData("reports/two-copies-of-imported-schema", false)]
    [InlineData("reports/unique-on-undeclared-attribute", true)]
    public void A_published_folder_compiles_and_judges_as_its_files_do_at_run_time(string name, bool isLenient)
    {
        string[] files = Directory.GetFiles(Path.Combine(Corpus.Root, name), "*", SearchOption.AllDirectories);
        string[] schemas = [.. files.Where(file => Path.GetExtension(file) is ".xsd" or ".wsdl")];

        var generation = new TestProject().AddFiles(schemas, isLenient ? ["Warnings=All"] : []).Generate();

        var sets = SchemaClasses(generation).Select(type => generation.Schema(type[(type.LastIndexOf('.') + 1)..^"Schema".Length])).ToList();
        Assert.NotEmpty(sets);
        foreach (var generated in sets)
        {
            // The tables keep only the ends of the paths.
            var own = generated.Model.Elements.Select(element => element.Location.File).Distinct()
                .Select(end => schemas.Single(path => Path.GetFileName(path) == Path.GetFileName(end)));
            var interpreted = SchemaSet.Load(own, new SchemaOptions { Lenient = isLenient });
            var probes = generated.Model.Elements.SelectMany(element => Probes(element.Name.LocalName, element.Name.NamespaceUri));
            foreach (string document in probes)
                Assert.Equal(interpreted.Check(document).Diagnostics.Select(d => d.ToString()), generated.Check(document).Diagnostics.Select(d => d.ToString()));
            foreach (string document in files.Where(file => file.EndsWith(".xml", StringComparison.Ordinal)))
                Assert.True(generated.ValidateFile(document).IsValid && interpreted.ValidateFile(document).IsValid, document);
        }
    }

    private static IEnumerable<string> Probes(string root, string uri) =>
        new[] { "", "1", "a b", "<stray/>", $"<{root}/>" }.Select(content => $"<{root} xmlns='{uri}'>{content}</{root}>");

    private static TestProject Siblings(params string[] metadata) => new TestProject()
        .Add("basics.xsd", Freight(""), metadata)
        .Add("waybill.xsd", Freight(Basics + Mode("int") + Element("waybill", "Mode")), metadata)
        .Add("event.xsd", Freight(Basics + Mode("date") + Element("event", "Mode")), metadata);

    private static string[] SchemaClasses(Generation generation) =>
        [.. generation.TypeNames().Where(name => generation.Assembly.GetType(name).IsSealed && name.EndsWith("Schema", StringComparison.Ordinal))];

    private static string[] SetsOf(TestProject project)
    {
        var generation = project.Generate();
        Assert.Empty(generation.GeneratorDiagnostics);
        return [.. generation.Sources.Keys.Select(file => file.Split('.')[0]).Distinct().Order(StringComparer.Ordinal)];
    }

    private static string Element(string name, string type = "xs:int") => $"""<xs:element name="{name}" type="{type}"/>""";

    private static string Mode(string type) => $"""<xs:simpleType name="Mode"><xs:restriction base="xs:{type}"/></xs:simpleType>""";

    private static string Freight(string definitions) => Schema("urn:freight", definitions);

    private static string Schema(string uri, string definitions) => TestSchemas.Wrap(definitions, $"targetNamespace='{uri}' xmlns='{uri}'");
}
