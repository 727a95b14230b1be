using System.Text;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Inputs;

public class SavedFormsTests
{
    [Theory]
    [InlineData("UTF-8", @"common types\é.xsd")]
    [InlineData("UTF-16", "common%20types/%C3%A9.xsd")]
    [InlineData("ISO-8859-1", @".\common types\..\common types\é.xsd")]
    public void Schemas_as_Windows_saves_them_give_the_code_and_verdicts_of_clean_ones(string encoding, string location)
    {
        using var folder = new TempFolder();
        string[] clean = Save(folder, "clean", new UTF8Encoding(false), "\n", "common%20types/é.xsd");
        string[] saved = Save(folder, "Inès #1 100%", Encoding.GetEncoding(encoding), "\r\n", location);

        var generation = new TestProject().AddFiles(saved).Generate();

        Assert.Equal(new TestProject().AddFiles(clean).Generate().Sources, generation.Sources);
        Assert.All([generation.Schema(), SchemaSet.Load(saved[0])], set =>
        {
            Assert.True(set.ValidateFile(folder.Write("Inès #1 100%/a b.xml", "<r>café</r>")).IsValid);
            Assert.Contains("'café'", set.OnlyErrorIn("<r>tea</r>").Message);
        });
    }

    private static string[] Save(TempFolder folder, string name, Encoding encoding, string lineEnd, string location)
    {
        string Write(string file, string body) => folder.Write(
            $"{name}/{file}",
            [.. encoding.Preamble, .. encoding.GetBytes($"<?xml version='1.0' encoding='{encoding.WebName}'?>\n{TestSchemas.Wrap($"\n{body}\n")}".ReplaceLineEndings(lineEnd))]);

        return
        [
            Write("main.xsd", $"<xs:include schemaLocation='{location}'/>\n<xs:element name='r' type='Drink'/>"),
            Write("common types/é.xsd", """
                <xs:simpleType name='Drink'><xs:annotation><xs:documentation>Crème
                or not</xs:documentation></xs:annotation><xs:restriction base='xs:string'><xs:enumeration value='café'/></xs:restriction></xs:simpleType>
                """),
        ];
    }
}
