using System.Globalization;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>The statements of each pitfall's expect.md, as a user would write them. All cases are sets of one project, named by their first word.</summary>
public class PitfallTests
{
    private static readonly Lazy<Generation> Shared = new(() =>
    {
        var project = new TestProject();
        foreach (string folder in Directory.GetDirectories(Corpus.PathOf("pitfalls")))
            project.AddFiles(SchemasIn(folder), "Set=" + SetOf(folder));
        return project.AddFiles(SchemasIn(Folder("numbers")).Select(CopyOf), "Set=Exact", "Numbers=exact").Generate();
    });

    public static TheoryData<string> Cases() => Corpus.Absence is null ? [.. Directory.GetDirectories(Corpus.PathOf("pitfalls")).Select(Path.GetFileName).Order()] : [];

    [CorpusFact]
    public void No_schema_gets_a_diagnostic() => Assert.Empty(Shared.Value.Diagnostics);

    [CorpusTheory]
    [MemberData(nameof(Cases))]
    public void Generated_and_interpreted_validators_give_the_verdicts(string name)
    {
        string folder = Corpus.PathOf("pitfalls", name);
        var interpreted = SchemaSet.Load(Directory.GetFiles(folder, "schema.*").Single());
        Assert.All(Directory.GetFiles(folder, "*valid-*.xml"), path =>
        {
            var result = Validate(Shared.Value.Schema(SetOf(folder)), path);
            Assert.Equal(Path.GetFileName(path).StartsWith("valid", StringComparison.Ordinal), result.IsValid);
            Assert.Equal(Validate(interpreted, path).ToString(), result.ToString());
        });
    }

    [CorpusFact]
    public void Chameleon_include() => Check("chameleon", """
        var orchard = App.Chameleon.Orchard.Orchard.Load("valid-both-copies.xml".At());
        Assert.Equal((10, 20), (orchard.Gate.Paces, orchard.Well.Paces));
        orchard.Gate.Paces = 11;
        orchard.Well = new() { Paces = 21 };
        Assert.Equal(["{urn:example:orchard}paces", "{urn:example:well}paces"], orchard.Saved().Descendants().Where(e => e.LocalName == "paces").Select(e => e.Name.ToString()));
        """);

    [CorpusFact]
    public void Giving_only_the_entry_file_generates_the_same()
    {
        var all = new TestProject().AddFiles(SchemasIn(Folder("chameleon"))).Generate();
        var one = new TestProject().AddFiles([Path.Combine(Folder("chameleon"), "schema.xsd")]).Generate();

        Assert.NotEmpty(one.Sources);
        Assert.Equal(all.Sources, one.Sources);
    }

    [CorpusFact]
    public void Circular_imports() => Check("circular", """
        var typed = App.Circular.Hive.Hive.Load("valid-round-the-cycle.xml".At());
        Assert.Equal(("H1", "S1", "H2"), (typed.Tag, typed.Swarm.Tag, typed.Swarm.Hive.Tag));
        Assert.IsType(typed.GetType(), typed.Swarm.Hive);
        typed.Swarm.Hive.Tag = "H3";
        Assert.Equal("valid-round-the-cycle.xml".Text().Replace("H2", "H3"), typed.ToXml());
        """);

    [CorpusFact]
    public void Dtd_switched_by_its_internal_subset() => Check("dtd", """
        var shipped = Song.Load("valid-as-shipped.xml".At());
        var switched = Song.Load("valid-switched-on.xml".At());
        Assert.All([shipped, switched], song => Assert.Equal(("one", Stage.Final), (song.Verse.Single(), song.Stage)));
        Assert.Equal(["key?", "one"], switched.Xml.Elements().Select(e => e.Value));
        Assert.Equal("sketch", switched.Xml.GetAttribute("built"));
        switched.Verse[0] = "two";
        Assert.Equal("valid-switched-on.xml".Text().Replace(">one<", ">two<"), switched.SavedText());
        """);

    [CorpusFact]
    public void Defaults_of_elements_and_attributes() => Check("element", """
        foreach (var (file, heat) in new (string, int?)[] { ("valid-all-absent.xml", null), ("valid-empty-element.xml", 900), ("valid-spelled-out.xml", 900) })
        {
            var kiln = Kiln.Load(file.At());
            Assert.Equal((true, 2.5m, heat), (kiln.Vented, kiln.Rev, kiln.Heat));
            Assert.Equal(file.Text(), kiln.SavedText());
        }
        """);

    [CorpusFact]
    public void End_of_day_and_time_zones() => Check("end", """
        var ferry = Ferry.Load("valid-zones.xml".At());
        Assert.Equal((new TimeOnly(8, 15), null), (TimeOnly.FromDateTime((DateTime)ferry.Sails.Value), ferry.Sails.Value.Offset));
        Assert.Equal((new DateOnly(2030, 3, 4), new TimeSpan(-9, -30, 0)), ((DateOnly)ferry.Day.Value, ferry.Day.Value.Offset));
        Assert.Equal((13, TimeSpan.FromHours(14)), (ferry.Booked.Value.Hour, ferry.Booked.Value.Offset));
        (ferry.Sails, ferry.Day, ferry.Booked) = (ferry.Sails, ferry.Day, ferry.Booked);
        Assert.Equal("valid-zones.xml".Text(), ferry.SavedText());

        var late = Ferry.Load("valid-end-of-day.xml".At());
        Assert.Equal(new DateTimeOffset(2031, 1, 1, 0, 0, 0, TimeSpan.Zero), (DateTimeOffset)late.Sails.Value);
        Assert.Equal("valid-end-of-day.xml".Text(), late.SavedText());
        """);

    [CorpusFact]
    public void Enumeration_values_that_are_no_identifiers() => Check("enum", """
        var book = Gradebook.Load("valid-every-mark.xml".At());
        Assert.Equal(11, book.Mark.Distinct().Count());
        Assert.Contains(Mark.Empty, book.Mark);
        Assert.Equal(Step._1_0, book.Step);
        book.Mark = Enum.GetValues<Mark>();
        var saved = book.Saved().Root;
        Assert.Equal(["", "+", "-", "1", "1.0", "10", "k", "K", "two words", "null", "\"\\"], saved.Elements().Select(e => e.Value));
        Assert.Equal("01.00", saved.GetAttribute("step"));
        """);

    [CorpusFact]
    public void Keywords_and_framework_names() => Check("keywords", """
        var star = SystemElement.Load("valid-star-system.xml".At());
        Assert.Equal((4, "north", "dome", true), (star.Int, star.This, star.ToStringAttribute, star.GetTypeAttribute));
        Assert.Equal(("binary", new DateOnly(2031, 5, 6), "ash"), (star.Class, (DateOnly)star.Event, star.Default.Value));
        Assert.Equal([(2, "Vega"), (3, "Mira")], star.Namespace.Select(each => (each.EqualsAttribute.Value, each.String)));
        Assert.Throws<SchemaGenException>(() => star.Class = "123456789");
        star.Int = 5;
        Assert.Equal("valid-star-system.xml".Text().Replace("int=\"4\"", "int=\"5\""), star.SavedText());
        """);

    [CorpusFact]
    public void Large_max_occurs()
    {
        Check("large", """
            var least = Loom.Load("valid-at-minimum.xml".At());
            var most = Loom.Load("valid-at-maximum.xml".At());
            Assert.Equal((2, 6000, 0), (least.P.Count, most.P.Count, most.Knot.Count));
            Assert.Equal([4, 8], least.Knot);
            least.P.Add(new());
            Assert.Equal(["p", "p", "p", "knot", "knot"], least.Saved().Root.Elements().Select(e => e.LocalName));
            most.P.Add(new());
            Assert.False(most.Validate().IsValid);
            """);
        Assert.InRange(Shared.Value.Sources.Where(file => file.Key.StartsWith("Large.", StringComparison.Ordinal)).Sum(file => file.Value.Length), 1, 20_000);
    }

    [CorpusFact]
    public void Lax_wildcard() => Check("lax", """
        var parcel = App.Lax.Parcel.Parcel.Load("valid-foreign-content.xml".At());
        Assert.Null(parcel.Mass);
        Assert.Equal(["u:mass", "c:duty"], parcel.Any.Select(e => e.QualifiedName));
        Assert.Equal([("u:lane", "7")], parcel.AnyAttributes.Select(a => (a.QualifiedName, a.Value)));
        Assert.Single(parcel.Any.As<App.Lax.Customs.Duty>());
        parcel.Mass = 3;
        Assert.Equal(["mass", "u:mass", "c:duty"], parcel.Saved().Root.Elements().Select(e => e.QualifiedName));
        parcel.Mass = null;
        Assert.Equal("valid-foreign-content.xml".Text(), parcel.SavedText());
        """);

    [CorpusFact]
    public void Legacy_encodings() => Check("legacy", """
        foreach (string file in new[] { "valid-utf-16-big-endian.xml", "valid-utf-8-with-bom.xml", "valid-windows-1252.xml" })
        {
            var menu = Menu.Load(file.At());
            Assert.Equal(("bœuf", "12 €"), (menu.Dish.ToXml(), menu.Value));
            menu.Value = "12 ₽";
            Assert.Equal("12 ₽", menu.Saved().Root.Value);
            Assert.Equal(menu.Xml.Document.EncodingName, menu.Saved().EncodingName);
        }
        """);

    [CorpusFact]
    public void Length_in_code_points() => Check("length", """
        foreach (var (file, text) in new[] { ("valid-two-astral.xml", "\U0001F33F\U0001F41D"), ("valid-letter-plus-accent.xml", "e\u0301") })
        {
            var badge = Badge.Load(file.At());
            Assert.Equal(text, badge.Value);
            badge.Value = text;
            Assert.Equal(text, badge.Saved().Root.Value);
        }
        """);

    [CorpusFact]
    public void Mixed_content() => Check("mixed", """
        var step = Step.Load("valid-sentence.xml".At());
        Assert.Equal(40.5m, step.Grams);
        Assert.Equal(["rye", "spelt"], step.Item);
        Assert.Equal("Fold 40.5 rye & spelt <gently>.", step.Text);
        Assert.Equal(step.Text, string.Concat(step.Items));
        step.Item[0] = "oat";
        Assert.Equal("valid-sentence.xml".Text().Replace("rye", "oat"), step.SavedText());
        """);

    [CorpusFact]
    public void Nil_absent_and_empty() => Check("nil", """
        Patch absent = Patch.Load("valid-absent.xml".At()), empty = Patch.Load("valid-empty.xml".At()), nil = Patch.Load("valid-nil.xml".At());
        Nillable<string>?[] states = [null, "", Nillable<string>.Nil];
        Assert.Equal(states, [absent.Label, empty.Label, nil.Label]);
        Assert.Equal([7, null, 9], nil.Depth.Select(depth => depth.Value));
        Assert.Equal((true, "frozen"), (nil.Depth[1].IsNil, nil.Depth[1].Why));
        nil.Depth[1].Value = 8;
        Assert.Equal((false, "frozen", 8), Patch.Parse(nil.SavedText()).Depth[1] is var depth ? (depth.IsNil, depth.Why, depth.Value) : default);
        foreach (var patch in new[] { absent, empty, nil })
        {
            foreach (var state in states.Concat(Enumerable.Reverse(states)))
            {
                patch.Label = state;
                Assert.Equal(state, Patch.Parse(patch.SavedText()).Label);
            }
        }
        """);

    [CorpusFact]
    public void Numbers_wider_than_decimal() => Check("numbers", """
        Assert.Contains("/assay/@grains", Assert.Throws<OverflowException>(() => Assay.Load("valid-41-digit-integer.xml".At()).Grains).Message);
        var assay = Assay.Load("valid-long-fraction.xml".At());
        string purity = assay.Xml.GetAttribute("purity");
        Assert.Throws<OverflowException>(() => assay.Purity);
        Assert.Equal(7.25m, assay.Fee);
        assay.Fee = 8;
        Assert.Equal(purity, assay.Saved().Root.GetAttribute("purity"));

        Assert.Equal("80123456789012345678901234567890123456789", App.Exact.Assay.Load("valid-41-digit-integer.xml".At()).Grains.ToString());
        Assert.Equal(purity, App.Exact.Assay.Load("valid-long-fraction.xml".At()).Purity.ToString());
        """);

    [CorpusFact]
    public void One_name_for_element_attribute_and_owner() => Check("one", """
        var it = Lantern.Load("valid-all-nine.xml".At());
        Assert.Equal(("brass", "storm", true, 12, "oil", 3), (it.LanternAttribute, it.LanternElement, it.WickAttribute, it.Wick, it.Fuel2, it.Fuel));
        Assert.Equal((1, 2, 4), (it.BurnTime, it.BurnTime2, it.BurnTime3));
        (it.Wick, it.BurnTime2) = (9, 7);
        Assert.Equal("valid-all-nine.xml".Text().Replace(">12<", ">9<").Replace(">2<", ">7<"), it.SavedText());
        """);

    [CorpusFact]
    public void Pattern_anchors() => Check("pattern", """
        Stall sign = Stall.Load("valid-literal-caret-and-dollar.xml".At()), bay = Stall.Load("valid-bay.xml".At());
        Assert.Equal(("^25$", "west4"), (sign.Sign, bay.Bay));
        Assert.Equal("^25$", Stall.Parse(new Stall { Sign = sign.Sign }.SavedText()).Sign);
        Assert.Equal("valid-bay.xml".Text(), bay.SavedText());
        """);

    [CorpusFact]
    public void QName_values() => Check("qname", """
        var forecast = Forecast.Load("valid-other-prefixes.xml".At());
        Assert.Equal([Sky.Fog, Sky.Hail], forecast.Sky);
        Assert.Equal("valid-other-prefixes.xml".Text(), forecast.SavedText());
        forecast.Sky.Add(Sky.Hail);
        forecast.Sky[0] = Sky.Hail;
        Assert.All(forecast.Saved().Root.Elements(), sky => Assert.Equal("urn:example:weather", sky.LookupNamespace(sky.Value.Contains(':') ? sky.Value.Trim().Split(':')[0] : "")));
        Assert.Equal([Sky.Fog], Forecast.Parse(new Forecast { Sky = { Sky.Fog } }.SavedText()).Sky);
        """);

    [CorpusFact]
    public void Repeated_choice() => Check("repeated-choice", """
        static string Run(Row row) => string.Join(", ", row.Items.Select(item => item switch { Knit k => $"knit {k.Value}", Purl p => $"purl {p.Value}", Turn => "turn", _ => "?" }));
        var row = Row.Load("valid-interleaved.xml".At());
        Assert.Equal("purl 2, knit 3, turn, purl 1, knit 5", Run(row));
        row.Purl.Add(4);
        row.Items.Add(new Knit { Value = 6 });
        Assert.Equal("purl 2, knit 3, turn, purl 1, knit 5, purl 4, knit 6", Run(Row.Parse(row.SavedText())));
        """);

    [CorpusFact]
    public void Repeated_sequence() => Check("repeated-sequence", """
        var voyage = Voyage.Load("valid-uneven-legs.xml".At());
        Assert.Equal(["Ash", "Birch"], voyage.Depart);
        Assert.Equal(["Birch", "Fir"], voyage.Arrive);
        Assert.Equal(["Cedar", "Elm"], voyage.Items.SkipWhile(item => item is not Depart { Value: "Birch" }).OfType<Via>().Select(via => via.Value));
        voyage.Via[1] = "Oak";
        Assert.Equal("valid-uneven-legs.xml".Text().Replace("Elm", "Oak"), voyage.SavedText());
        voyage.Depart.Add("Fir");
        voyage.Arrive.Add("Yew");
        Assert.Equal(["Ash", "Birch", "Birch", "Cedar", "Oak", "Fir", "Fir", "Yew"], voyage.Saved().Root.Elements().Select(e => e.Value));
        """);

    [CorpusFact]
    public void Root_in_the_wrong_namespace() => Check("root", """
        Assert.Contains("in no namespace", Assert.Throws<SchemaGenException>(() => Permit.Load("invalid-no-namespace.xml".At())).Message);
        Assert.Throws<SchemaGenException>(() => Permit.Load("invalid-namespace-differs-in-case.xml".At(), validate: false));
        Assert.Throws<SchemaGenException>(() => Permit.LoadLenient("invalid-local-element-as-root.xml".At(), out _));
        var permit = Permit.Load("valid-prefixed.xml".At());
        Assert.Equal(3, permit.Nights);
        permit.Nights = 4;
        Assert.Equal("valid-prefixed.xml".Text().Replace(">3<", ">4<"), permit.SavedText());
        """);

    [CorpusFact]
    public void Substitution_group_chain() => Check("substitution", """
        var band = Band.Load("valid-two-levels.xml".At());
        Assert.Equal([typeof(Viola), typeof(Drum), typeof(Bowed)], band.Instrument.Select(each => each.GetType()));
        Assert.Equal([(1, 4), (2, null), (3, 6)], band.Instrument.Select(each => (each.Seat, (each as Bowed)?.Strings)));
        band.Instrument[0].Seat = 9;
        Assert.Equal("valid-two-levels.xml".Text().Replace("seat=\"1\"", "seat=\"9\""), band.SavedText());
        """);

    [CorpusFact]
    public void Union_members() => Check("union", """
        var sprinkler = Sprinkler.Load("valid-each-member.xml".At());
        var runs = sprinkler.Run;
        Assert.Equal([RunKind.Minutes, RunKind.Boolean, RunKind.Minutes, RunKind.GYear, RunKind.Enum], runs.Select(run => run.Kind));
        Assert.Equal((1, false, 45, 2040, "at dusk"), (runs[0].Minutes, runs[1].Boolean, runs[2].Minutes, runs[3].GYear.Value.Year, runs[4].ToString()));
        Assert.Equal("valid-each-member.xml".Text(), sprinkler.SavedText());
        runs[0] = true;
        Assert.Equal("true", sprinkler.Saved().Root.FirstElement.Value);
        """);

    [CorpusFact]
    public void XInclude_adds_xml_base() => Check("xinclude", """
        var document = DomDocument.Load("valid-nested-include.xml".At());
        Assert.Contains("xi:include", Museum.Load("valid-nested-include.xml".At(), validate: false).ToXml());
        new SchemaGen.XInclude.XIncludeProcessor(new() { Resolver = SchemaGen.Resources.ResourceResolver.Files("".At()) }).Process(document);
        var museum = Museum.Load(document);
        var exhibit = museum.Hall.Exhibit;
        Assert.Equal(("amber.png", "wing/cases/amber.xml".At()), (exhibit.Photo, exhibit.Xml.BaseUri));
        Assert.Contains("xml:base", museum.SavedText());
        """);

    [CorpusFact]
    public void Xsi_type() => Check("xsi", """
        var kennel = Kennel.Load("valid-three-spellings.xml".At());
        Assert.Equal([(1, 2), (2, 3), (3, null)], kennel.Guest.Cast<Hound>().Select(hound => (hound.Pen, hound.Walks)));
        Assert.Equal("valid-three-spellings.xml".Text(), kennel.SavedText());
        kennel.Guest.Add(new Hound { Pen = 4 });
        Assert.Equal(4, Kennel.Parse(kennel.SavedText()).Guest.OfType<Hound>().Count());
        """);

    private static string Folder(string start) => Directory.GetDirectories(Corpus.PathOf("pitfalls"), start + "-*").Single();

    private static string SetOf(string folder) => Path.GetFileName(folder).Split('-') is var words
        ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(words[words[0] == "repeated" ? 1 : 0])
        : null;

    private static IEnumerable<string> SchemasIn(string folder) => Directory.GetFiles(folder, "*.?*d", SearchOption.AllDirectories).Where(path => !path.EndsWith(".md", StringComparison.Ordinal));

    // A file can be in a project only once.
    private static string CopyOf(string path)
    {
        string copy = Path.Combine(AppContext.BaseDirectory, "exact.xsd");
        File.Copy(path, copy, overwrite: true);
        return copy;
    }

    private static ValidationResult Validate(SchemaSet set, string path)
    {
        if (!path.Contains("xinclude-", StringComparison.Ordinal))
            return set.ValidateFile(path);
        var document = Tree.DomDocument.Load(path);
        new XInclude.XIncludeProcessor(new() { Resolver = Resources.ResourceResolver.Files(Path.GetDirectoryName(path)) }).Process(document);
        return set.Validate(document);
    }

    private static void Check(string name, string statements) => Shared.Value.Run($$"""
        using App.{{SetOf(Folder(name))}};

        Case.Folder = args[0];
        {{statements}}

        static class Case
        {
            public static string Folder;

            public static string At(this string file) => Path.GetFullPath(file == "" ? "." : file, Folder);

            public static string Text(this string file) => File.ReadAllText(file.At());

            public static string SavedText(this TypedElement root) => Encoding.UTF8.GetString(Bytes(root));

            public static DomDocument Saved(this TypedElement root) => DomDocument.Parse(Bytes(root));

            private static byte[] Bytes(TypedElement root)
            {
                var stream = new MemoryStream();
                root.Save(stream);
                return stream.ToArray();
            }
        }
        """, Folder(name));
}
