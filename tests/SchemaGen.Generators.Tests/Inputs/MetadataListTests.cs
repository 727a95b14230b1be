namespace SchemaGen.Generators.Tests.Inputs;

public class MetadataListTests
{
    private const string Three = """<xs:element name="a"/><xs:element name="b"/><xs:element name="c"/>""";

    [Theory]
    [InlineData("Roots=a;b")]
    [InlineData("Roots=a, b;")]
    [InlineData("PackedMetadata=|SchemaGenSet=|SchemaGenRoots=~0D~0A  a~3B~0A  b|SchemaGenGenerate=")]
    [InlineData("PackedMetadata=|SchemaGenRoots=c|SchemaGenRoots=a b")]
    public void Semicolons_commas_and_line_breaks_separate_values(string metadata) =>
        Assert.Equal(["App.Test.A", "App.Test.B", "App.Test.TestSchema"], TestProject.Of(Three, metadata).Generate().TypeNames());
}
