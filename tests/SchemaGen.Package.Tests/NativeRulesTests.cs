using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class NativeRulesTests(PackedSchemaGen package, ITestOutputHelper log)
{
    private static readonly string Sample = Path.Combine(Corpus.Checkout, "samples", "Invoices");

    [NativeToolchainFact]
    public void The_sample_with_rules_publishes_with_Native_AOT_and_shows_a_broken_rule()
    {
        string[] files = ["Program.cs", "Schemas/invoice.xsd", "Schemas/invoice.sch", "Schemas/currencies.xml"];
        string folder = package.NewProject(
            "Invoices",
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings>"
                + "<RootNamespace>Billing</RootNamespace><PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization>",
            """<AdditionalFiles Include="Schemas/*" SchemaGenSet="Invoicing" />""",
            [.. files.Select(name => (name, File.ReadAllText(Path.Combine(Sample, name))))]);

        var (exitCode, output) = PackedSchemaGen.Dotnet(folder, "publish", "-o", "native");

        Assert.True(exitCode == 0 && !output.Contains("warning"), output);
        Directory.Delete(Path.Combine(folder, "Schemas"), recursive: true);
        var program =
            new FileInfo(Path.Combine(folder, "native", OperatingSystem.IsWindows() ? "Invoices.exe" : "Invoices"));
        log.WriteLine($"{program.Length} bytes");
        (exitCode, output) =
            PackedSchemaGen.Start(program.FullName, folder, Path.Combine(Sample, "Documents", "invoice.xml"));
        Assert.True(
            exitCode == 0 && output.Contains("SG7001: The total must equal the sum of the lines, 519.98."), output);
        File.Delete(Regex.Match(output, "saved as (.*):").Groups[1].Value);
    }
}
