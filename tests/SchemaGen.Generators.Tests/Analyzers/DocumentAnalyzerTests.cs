using System.Text;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generators.Tests.Analyzers;

public class DocumentAnalyzerTests
{
    private const string Book = """
        <!ENTITY deg "&#176;">
        <!ELEMENT book (title, part*)>
        <!ELEMENT title (#PCDATA)>
        <!ELEMENT part (title)>
        """;

    [Theory]
    [InlineData("<r xmlns='urn:a'>\n  <n>one two </n>\n</r>", "(2) SG3008 one two")]
    [InlineData("<r xmlns='urn:a'\n   id=\"x>y\"><n>1</n></r>", "(2) SG3007 id=\"x>y\"")]
    [InlineData("<a:r xmlns:a='urn:a'>\n\n<a:m/></a:r>", "(3) SG3004 <a:m")]
    [InlineData("<r xmlns='urn:a'/>\n", "(1) SG3003 <r")]
    [InlineData("<R xmlns='urn:a'/>", "(1) SG3001 <R")]
    [InlineData("<r xmlns='urn:a'><n>1</n>\n</x>", "(2) SG1004 </x")]
    [InlineData("\n<?xml version='1.0'?><!-- <b> --><a:r xmlns:a='urn:a'/>", "(2) SG1008 <?xml")]
    public void A_fault_is_shown_at_its_place(string document, string finding) => Assert.Equal(["data.xml" + finding], Analysis.FindingsIn(Numbers().Add("data.xml", document)));

    [Fact]
    public void A_fault_is_an_error_in_the_librarys_words()
    {
        string path = Path.Combine(Corpus.Checkout, "samples", "Orders", "Documents", "broken.xml");

        var shown = Analysis.OfFiles(new TestProject().AddFiles([Analysis.OrdersSchema, path], "Generate=validator"));

        Assert.NotEmpty(shown);
        Assert.All(shown, fault => Assert.Equal(DiagnosticSeverity.Error, fault.Severity));
        Assert.Equal(
            Validation.SchemaSet.Load(Analysis.OrdersSchema).ValidateFile(path).Diagnostics.Select(fault => (fault.Line, fault.Column, fault.Code, fault.Message)).Order(),
            from fault in shown
            let start = fault.Location.GetLineSpan().StartLinePosition
            select (start.Line + 1, start.Character + 1, fault.Id, Analysis.MessageOf(fault)));
    }

    [Theory]
    [InlineData("<r xmlns='urn:a'><n>1</n></r>")]
    [InlineData("<r><n>x</n></r>")]
    [InlineData("<r xmlns='urn:other'><n>x</r>")]
    [InlineData("<n xmlns='urn:a'>x</n>")]
    [InlineData("<settings xmlns='urn:a'/>")]
    [InlineData("<linker><assembly></linker>")]
    [InlineData("")]
    [InlineData("not XML")]
    [InlineData("<r xmlns='urn:a'><include xmlns='http://www.w3.org/2001/XInclude' href='n.xml'/></r>")]
    [InlineData("<!DOCTYPE r [<!ENTITY n SYSTEM 'n.xml'>]><r xmlns='urn:a'>&n;</r>")]
    [InlineData("<!DOCTYPE r SYSTEM 'entities.dtd'><r xmlns='urn:a'><n>&one;</n></r>")]
    public void A_file_that_is_valid_foreign_or_not_whole_is_left_alone(string document) => Assert.Empty(Analysis.FindingsIn(Numbers().Add("data.xml", document)));

    [Fact]
    public void Metadata_exempts_a_file() => Assert.Empty(Analysis.FindingsIn(Numbers().Add("data.xml", "<r xmlns='urn:a'/>", "Generate=none")));

    [Fact]
    public void A_file_with_another_extension_is_validated_when_it_names_its_set()
    {
        using var folder = new TempFolder();
        string[] named = [folder.Write("track.gpx", "<r xmlns='urn:a'/>"), folder.Write("manual.pdf", "%PDF\0\0")];
        var project = Numbers().AddFiles(named, "Set=Numbers").AddFiles([folder.Write("template.txt", "<r xmlns='urn:a'/>")]);

        Assert.Equal(["track.gpx(1) SG3003 <r"], Analysis.FindingsIn(project));
    }

    [Fact]
    public void Of_two_versions_either_will_do_unless_the_file_names_its_set()
    {
        const string Document = "<r xmlns='urn:a'><n>true</n></r>";
        var project = Numbers("Set=One").Add("two.xsd", Schema("xs:boolean"), "Set=Two").Add("any.xml", Document).Add("one.xml", Document, "Set=One");

        Assert.Equal(["one.xml(1) SG3008 true"], Analysis.FindingsIn(project));
    }

    [Fact]
    public void A_strict_wildcard_may_be_served_by_another_set() => Assert.Empty(Analysis.FindingsIn(Numbers()
        .Add("envelope.xsd", TestSchemas.Wrap("<xs:element name='envelope'><xs:complexType><xs:sequence><xs:any/></xs:sequence></xs:complexType></xs:element>"))
        .Add("data.xml", "<envelope><r xmlns='urn:a'><n>1</n></r></envelope>")));

    [Theory]
    [InlineData("<!DOCTYPE book SYSTEM 'http://example.com/book.dtd'><book><title>&deg;</title><title/></book>", "SG3030 <title")]
    [InlineData("<!DOCTYPE part SYSTEM 'book.dtd'><part><title>&dge;</title></part>", "SG3203 &dge;")]
    [InlineData("<book><part><title/></part></book>", "SG3004 <part")]
    [InlineData("<!DOCTYPE book SYSTEM 'another.dtd'><book/>")]
    [InlineData("<!DOCTYPE book [<!ELEMENT book EMPTY>]><book/>")]
    [InlineData("<book xmlns='urn:other'/>")]
    [InlineData("<part number='7'/>")]
    [InlineData("<!DOCTYPE book SYSTEM 'book.dtd' [<!ENTITY title SYSTEM 'title.xml'>]><book>&title;</book>")]
    [InlineData("<!DOCTYPE book SYSTEM 'book.dtd' [<!ENTITY % more SYSTEM 'more.ent'>%more;]><book>&title;</book>")]
    public void A_DTD_judges_the_files_that_name_it_or_have_its_outermost_element(string document, params string[] findings) =>
        Assert.Equal(findings.Select(finding => "data.xml(1) " + finding), Analysis.FindingsIn(new TestProject().Add("book.dtd", Book).Add("data.xml", document)));

    [Fact]
    public void A_file_in_a_legacy_encoding_is_read_by_its_declaration()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.PathOf("data.xml"), Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='ISO-8859-1'?><r xmlns='urn:a'><n>é</n></r>"));

        Assert.StartsWith("'é' is not", Analysis.MessageOf(Analysis.OfFiles(Numbers().AddFiles([folder.PathOf("data.xml")])).Single()), StringComparison.Ordinal);
    }

    [Fact]
    public void The_editorconfig_section_of_the_file_sets_the_severity()
    {
        using var folder = new TempFolder();
        folder.Write(".editorconfig", "root = true\n[draft.xml]\ndotnet_diagnostic.SG3003.severity = warning");
        var project = Numbers().AddFiles([folder.Write("draft.xml", "<r xmlns='urn:a'/>"), folder.Write("final.xml", "<r xmlns='urn:a'/>")]);

        Assert.Equal([DiagnosticSeverity.Warning, DiagnosticSeverity.Error], Analysis.OfFiles(project).Select(fault => fault.Severity));
    }

    [CorpusFact]
    public void Of_the_real_documents_exactly_the_invalid_ones_are_shown()
    {
        foreach (var vocabulary in Corpus.Vocabularies().Where(vocabulary => vocabulary.Entries.Length > 0))
        {
            var others = Directory.GetFiles(Path.Combine(vocabulary.Folder, "schema"), "*", SearchOption.AllDirectories).Append(vocabulary.Catalog).OfType<string>();
            var project = new TestProject()
                .AddFiles(vocabulary.Entries, "Generate=validator", "Set=Real")
                .AddFiles(others.Except(vocabulary.Entries), "Generate=none")
                .AddFiles(vocabulary.Documents.Select(document => document.Path), "Set=Real");

            var shown = Analysis.OfFiles(project).Where(fault => fault.Severity == DiagnosticSeverity.Error).Select(fault => fault.Location.GetLineSpan().Path);

            Assert.Equal(vocabulary.Documents.Where(document => !document.Valid).Select(document => document.Path).Order(StringComparer.Ordinal), shown.Distinct());
        }
    }

    private static string Schema(string type) => TestSchemas.Wrap(
        $"<xs:element name='r'><xs:complexType><xs:sequence><xs:element name='n' type='{type}'/></xs:sequence></xs:complexType></xs:element>",
        "targetNamespace='urn:a' elementFormDefault='qualified'");

    private static TestProject Numbers(params string[] metadata) => new TestProject().Add("numbers.xsd", Schema("xs:int"), metadata);
}
