using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Library;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Tree;

namespace SchemaGen.Generators.Tests.Binding;

public class LoadingTests
{
    public const string MixedBook = "<book xmlns='urn:example:library'><title>Old</title><blurb><em>a</em><em>b</em></blurb></book>";

    private const string Invalid = "<solo colour='red'>\n<label>kept</label><stray/><size>many</size></solo>";

    [Fact]
    public void Load_throws_with_every_fault() => Assert.Equal(2, Assert.Throws<SchemaGenException>(() => Solo.Parse(Invalid)).Diagnostics.Count);

    [Fact]
    public void A_lenient_load_gives_the_faults_and_all_that_is_readable()
    {
        var solo = Solo.LoadLenient(Encoding.UTF8.GetBytes(Invalid), out var result);

        Assert.Equal((2, "red", "kept"), (result.Diagnostics.Count, solo.Colour, solo.Label));
        var fault = Assert.Single(Assert.Throws<SchemaGenException>(() => solo.Size).Diagnostics);
        Assert.Equal((2, "/solo/size"), (fault.Line, fault.Path));
    }

    [Theory]
    [InlineData("<solo>", false)]
    [InlineData(Invalid, true)]
    [InlineData("<values/>", true)]
    public void TryParse_answers_bad_input_with_false(string xml, bool isWellFormed)
    {
        Assert.False(Solo.TryParse(xml, out var solo, out var result));
        Assert.Equal((null, false, isWellFormed), (solo, result.IsValid, result.IsWellFormed));
    }

    [Fact]
    public void TryLoad_answers_a_missing_file_with_a_diagnostic()
    {
        Assert.False(Solo.TryLoad("absent.xml", out _, out var result));
        Assert.Equal("SG1202", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void Load_says_when_it_is_given_XML_or_a_folder()
    {
        Assert.Contains("read XML in a string with Parse", Assert.Throws<SchemaGenException>(() => Solo.Load("<solo/>")).Message, StringComparison.Ordinal);
        Assert.Contains("is a folder, not a file", Assert.Throws<SchemaGenException>(() => Solo.Load(Corpus.Checkout)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Indenting_adds_no_text_to_mixed_content_that_was_loaded() => Assert.Contains(
        "\n  <blurb><em>a</em><em>b</em></blurb>\n", Book.Parse(MixedBook).ToXml(new() { Indent = true }), StringComparison.Ordinal);

    [Fact]
    public void A_class_that_holds_a_number_takes_its_format_strings()
    {
        var price = Book.Parse("<book xmlns='urn:example:library'><title/><price>+9.5</price></book>").Price;

        Assert.Equal("+9.5 9.50", FormattableString.Invariant($"{price} {price:F2}"));
    }

    [Fact]
    public void Another_root_of_the_set_is_refused_by_name() =>
        Assert.Contains("SG3302: The root is 'values', not 'solo'", Assert.Throws<SchemaGenException>(() => Solo.Parse("<values/>")).Message, StringComparison.Ordinal);

    [Fact]
    public void The_schema_class_loads_any_root() => Assert.IsType<Atlas>(LibrarySchema.Parse("<atlas xmlns='urn:example:library'><title/></atlas>"));

    [Fact]
    public void A_loaded_tree_is_viewed_in_place()
    {
        var document = DomDocument.Parse("<solo/>");

        Solo.Load(document).Size = 1;

        Assert.Equal("<solo><size>1</size></solo>", document.ToXml());
    }

    [Fact]
    public async Task A_file_and_a_stream_are_saved_and_loaded_without_blocking()
    {
        using var folder = new TempFolder();
        await new Solo { Size = 4 }.SaveAsync(folder.PathOf("a.xml"));
        using var stream = File.OpenRead(folder.PathOf("a.xml"));

        Assert.Equal((4, 4), ((await Solo.LoadAsync(stream)).Size, (await Solo.LoadAsync(folder.PathOf("a.xml"))).Size));
    }

    [Fact]
    public void A_new_document_is_saved_with_a_declaration_and_indented()
    {
        using var stream = new MemoryStream();

        new Book { Title = "T" }.Save(stream);

        Assert.Equal("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<book xmlns=\"urn:example:library\">\n  <title>T</title>\n</book>", Encoding.UTF8.GetString(stream.ToArray()).TrimEnd());
    }

    [Fact]
    public void Saving_an_invalid_document_leaves_the_old_file_unless_told_not_to_validate()
    {
        using var folder = new TempFolder();
        string path = folder.Write("book.xml", "old");

        Assert.Throws<SchemaGenException>(() => new Book().Save(path));
        Assert.Equal("old", File.ReadAllText(path));

        new Book().Save(path, validate: false);
        Assert.Contains("<book", File.ReadAllText(path), StringComparison.Ordinal);
    }
}
