using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;

namespace SchemaGen.Generators.Tests.Emit;

/// <summary>Shows what is generated. Generated names are API, so a difference here is one that users will meet.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Theory]
    [InlineData("library.xsd")]
    [InlineData("drawing.dtd")]
    public Task Generated_code(string schema)
    {
        var project = new TestProject().Add(schema, File.ReadAllText(Path.Combine(Corpus.Checkout, "tests", "SchemaGen.Generators.Tests", "Schemas", schema)));

        // The tables are rows of numbers, which the validator's own tests cover.
        return Verify(project.NewDriver().RunGenerators(CSharpCompilation.Create("App")))
            .IgnoreGeneratedResult(file => file.HintName.Contains("Tables", StringComparison.Ordinal))
            .ScrubLinesContaining("SchemaFingerprint")
            .UseDirectory("Snapshots").UseFileName(Path.GetFileNameWithoutExtension(schema));
    }
}
