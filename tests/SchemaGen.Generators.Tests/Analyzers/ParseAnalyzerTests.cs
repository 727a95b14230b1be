using Microsoft.CodeAnalysis;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Analyzers;

public class ParseAnalyzerTests
{
    private const string Definitions = """
        <xs:element name="note">
          <xs:complexType>
            <xs:sequence><xs:element name="text" type="xs:string" minOccurs="0"/><xs:element name="n" type="xs:int" minOccurs="0"/></xs:sequence>
            <xs:attribute name="id" type="xs:int"/>
          </xs:complexType>
        </xs:element>
        <xs:element name="memo" substitutionGroup="note"/>
        <xs:element name="other" type="xs:string"/>
        """;

    private static readonly Analysis Notes = Analysis.Of(Definitions);

    [Theory]
    [InlineData(""" "<note><n>x</n></note>" """, "SG3008 x")]
    [InlineData(""" "<note id=\"x\"/>" """, "SG3008 id=\\\"x\\\"")]
    [InlineData(""" "<note>\r\n\t<text>\u00e9\x41\x7e\U0001F33F\\</text><n>\x78 y</n></note>" """, "SG3008 \\x78 y")]
    [InlineData(""" "<note><text>é🌿\u2028</text><bad/></note>" """, "SG3004 <bad")]
    [InlineData(""" @"<note id=""1""><text>\""</text><bad/></note>" """, "SG3004 <bad")]
    [InlineData("@\"<note\r\n  id=\"\"x\"\"/>\"", "SG3008 id=\"\"x\"\"")]
    [InlineData("\"\"\"<note id=\"1\"><n>x</n></note>\"\"\"", "SG3008 x")]
    [InlineData("\"\"\"\n    <note>\n\n  \n      <text> </text>\n      <n>x y</n>\n    </note>\n    \"\"\"", "SG3008 x y")]
    [InlineData("\"\"\"\r\n\t<note id=\"x\">\r\n\t</note>\r\n\t\"\"\"", "SG3008 id=\"x\"")]
    [InlineData(""" "<note>" + ("<text/>" + @"<n>x</n>") + "</note>" """, "SG3008 x")]
    [InlineData(""" "<note>" + Bad + "</note>" """, "SG3004 Bad")]
    [InlineData(""" $"<note><text>{{{Word}}}\t</text><n>x</n></note>" """, "SG3008 x")]
    [InlineData("$\"\"\"\n  <note>\n    <text>{Word}</text>\n    <n>x</n>\n  </note>\n  \"\"\"", "SG3008 x")]
    [InlineData(""" "<note><text>a & b</text></note>" """, "SG1006 &")]
    [InlineData(""" "<note><n>1</m></note>" """, "SG1004 </m")]
    [InlineData(""" "<other/>" """, "SG3302 <other")]
    [InlineData(""" "<other/>", validate: false """, "SG3302 <other")]
    [InlineData(""" validate: false, xml: "<note><n>x</m></note>" """, "SG1004 </m")]
    public void A_fault_is_shown_where_it_is_written(string arguments, string finding) =>
        Assert.Equal([finding], Notes.Findings($"const string Word = \"word\", Bad = \"<bad/>\"; Note.Parse({arguments});"));

    [Theory]
    [InlineData("""Note.Parse("<note id='1'><n>1</n></note>");""")]
    [InlineData("""Note.Parse("<?xml version='1.0' encoding='UTF-16'?><note/>");""")]
    [InlineData("""Note.Parse("<memo/>");""")]
    [InlineData("""TestSchema.Parse("<other/>");""")]
    [InlineData("""Note.Parse("<note><bad/></note>", validate: false);""")]
    [InlineData("""Note.Parse("<note><bad/></note>", validate: args.Length > 0);""")]
    [InlineData("""Note.Parse("<note>&outside;</note>", new ValidationOptions());""")]
    [InlineData("""Note.Parse($"<note>{args[0]}");""")]
    [InlineData("""Note.TryParse("<bad/>", out _, out _);""")]
    [InlineData("""Assert.Throws<SchemaGenException>(() => Note.Parse("<bad/>"));""")]
    [InlineData("""int.Parse("<bad"); Note.Parse("<bad", 1); namespace App.Test { partial class Note { public static void Parse(string xml, int own) { } } }""")]
    public void What_would_not_throw_or_is_meant_to_is_not_shown(string program) => Assert.Empty(Notes.Findings(program));

    [Fact]
    public void The_sets_own_Parse_gives_every_fault_in_the_librarys_words()
    {
        const string Xml = "<note id='x'><txet/><n>y</n></note>";

        var shown = Notes.Diagnostics($"TestSchema.Parse(\"{Xml}\");");

        Assert.Equal(3, shown.Length);
        Assert.Equal(
            SchemaSet.Parse(TestSchemas.Wrap(Definitions)).Check(Xml).Diagnostics.Select(fault => (fault.Code, fault.Message)),
            shown.Select(fault => (fault.Id, Analysis.MessageOf(fault))));
    }

    [Fact]
    public void A_string_that_ends_too_soon_is_shown_within_its_literal() =>
        Assert.Equal(["SG1002", "SG1007"], Notes.Diagnostics("""Note.Parse("<note>"); Note.Parse("");""").Select(fault => fault.Id));

    [Fact]
    public void A_compiled_DTD_supplies_its_entities()
    {
        var notes = new Analysis(new TestProject().Add("note.dtd", "<!ENTITY deg '&#176;'><!ELEMENT note (#PCDATA)>"));

        Assert.Equal(["SG1009 &dge;"], notes.Findings("""App.Note.Note.Parse("<note>&deg;</note>"); App.Note.Note.Parse("<note>1&dge;</note>");"""));
    }

    [Theory]
    [InlineData("Parse")]
    [InlineData("TryParse")]
    public void The_parameter_tells_an_editor_that_it_is_XML(string name)
    {
        var method = (IMethodSymbol)Notes.Generated.GetTypeByMetadataName("App.Test.Note").GetMembers(name).Single();

        Assert.Equal("""System.Diagnostics.CodeAnalysis.StringSyntaxAttribute("Xml")""", method.Parameters[0].GetAttributes().Single().ToString());
    }
}
