using System.Text;
using System.Text.RegularExpressions;

namespace SchemaGen.Tool.Tests.Documents;

/// <summary>The samples' own files, as people and their programs save them.</summary>
public class SavedFormsTests : ToolTest
{
    private const string Normalize = "format --add-defaults --output-encoding UTF-8 --no-bom --newline lf";

    private static readonly string Order = Sample("Orders/Documents/order.xml"), Schema = Sample("Orders/Schemas/orders.xsd");

    public SavedFormsTests() => Folder.Write("orders.xsd", Schema);

    public static TheoryData<string, bool, string> Forms => new()
    {
        { "UTF-8", true, "\r\n" },
        { "UTF-8", false, "\r" },
        { "UTF-16", true, "\r\n" },
        { "UTF-16BE", false, "\n" },
        { "windows-1252", false, "\r\n" },
        { "macintosh", false, "\r" },
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_document_and_its_schema_give_the_same_values(string encoding, bool hasMark, string lineEnd)
    {
        string clean = RunOn(Order, $"{Normalize} -s orders.xsd").Out;
        Folder.Write("saved.xsd", Save(Schema, encoding, hasMark, lineEnd));

        var outcome = RunOn(Save(Order, encoding, hasMark, lineEnd), $"{Normalize} -s saved.xsd");

        Assert.Equal((0, clean), (outcome.ExitCode, outcome.Out));
        Assert.Contains("<name>Inès Okafor</name>", outcome.Out);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void So_does_a_dtd(string encoding, bool hasMark, string lineEnd)
    {
        Folder.Write("characters.ent", Sample("Recipes/Schemas/characters.ent"));
        string dtd = $"<?xml encoding=\"UTF-8\"?>\n{Sample("Recipes/Schemas/recipes.dtd")}<!ATTLIST title cook CDATA 'Inès'>";
        Folder.Write("recipes.dtd", Save(dtd, encoding, hasMark, lineEnd));

        Assert.Contains("<title cook=\"Inès\">", RunOn(Sample("Recipes/Documents/plums.xml"), Normalize).Out);
    }

    [Theory]
    [InlineData("windows-1252", false, "looks like windows-1252 ('è')")]
    [InlineData("UTF-16", true, "begins with the byte order mark of UTF-16LE")]
    public void An_untrue_declaration_is_refused_and_the_flag_that_is_named_reads_the_file(string encoding, bool hasMark, string cause)
    {
        byte[] saved = [.. hasMark ? CodePage(encoding).Preamble : [], .. CodePage(encoding).GetBytes(Order)];

        Assert.Matches($"{Regex.Escape(cause)}.*use --input-encoding", RunOn(saved, "validate").Out);
        Assert.Contains("Inès", RunOn(saved, $"{Normalize} -s orders.xsd --input-encoding {encoding}").Out);
    }

    [Theory]
    [InlineData("<?xml", "\n<?xml", "remove the blank lines")]
    [InlineData("&amp;", "&", "write '&amp;'")]
    [InlineData("Oak shelf", "Oak&nbsp;shelf", "write '&#160;'")]
    [InlineData("74.50", "74,50", "Write '74.50'")]
    [InlineData("74.50", "74.50\u00A0", "no-break")]
    [InlineData("\"true\"", "\"True\"", "Write 'true'")]
    [InlineData("2026-03-14T09:30:00+01:00", "14/03/2026 09:30", "Write '2026-03-14T09:30:00'")]
    public void A_forbidden_form_gets_the_right_spelling(string right, string typed, string advice)
    {
        var outcome = RunOn(Order.Replace(right, typed), "validate -s orders.xsd");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(advice, Assert.Single(outcome.Lines));
    }

    [Theory]
    [InlineData(@"urn:example:orders my%20schemas\orders.xsd", 0, "")]
    [InlineData("urn:example:orders my schemas/orders.xsd", 1, "with %20 for a space")]
    [InlineData("orders.xsd", 1, "write pairs of a namespace and a location")]
    public void A_hint_is_followed_from_any_folder_or_its_fault_is_named(string hint, int exitCode, string advice)
    {
        Folder.Write("é #1 100%/my schemas/orders.xsd", Schema);

        var outcome = Run("validate", Folder.Write("é #1 100%/order.xml", Order.Replace("number=", $"xsi:schemaLocation='{hint}' number=")));

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(advice, outcome.Out);
    }

    private static string Sample(string name) => File.ReadAllText(Path.Combine(Corpus.Checkout, "samples", name));

    private static byte[] Save(string text, string name, bool hasMark, string lineEnd)
    {
        Encoding encoding = CodePage(name);
        return [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(text.Replace("UTF-8", name, StringComparison.OrdinalIgnoreCase).ReplaceLineEndings(lineEnd))];
    }
}
