using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;

namespace SchemaGen.Tool.Tests;

/// <summary>
/// The tool as users get it, installed outside the checkout. It is packed from what has been built, and all that packing makes goes to
/// a folder of its own, since other tests use the checkout's meanwhile.
/// </summary>
public sealed class InstalledTool : IDisposable
{
    public InstalledTool()
    {
        string configuration = typeof(InstalledTool).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        Folder.Write("nuget.config", """<configuration><packageSources><clear/><add key="packed" value="feed"/></packageSources></configuration>""");
        Dotnet(
            "pack", Path.Combine(Corpus.Checkout, "src", "SchemaGen.Tool"), "--no-build", "--disable-build-servers", "-c", configuration, "-o", Folder.PathOf("feed"),
            $"-p:PublishDir={Folder.PathOf("publish")}/", $"-p:NuspecOutputPath={Folder.PathOf("nuspec")}/",
            $"-p:_ToolsSettingsFilePath={Folder.PathOf("DotnetToolSettings.xml")}");
        Dotnet("tool", "install", "SchemaGen.Tool", "--tool-path", "tools", "--configfile", "nuget.config");
    }

    public TempFolder Folder { get; } = new();

    public Outcome Run(params string[] arguments) => Start(Folder.PathOf("tools/schemagen"), arguments);

    public void Dispose() => Folder.Dispose();

    private void Dotnet(params string[] arguments)
    {
        var outcome = Start("dotnet", arguments);
        Assert.True(outcome.ExitCode == 0, outcome.Out + outcome.Error);
    }

    private Outcome Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Folder.Root, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment.Remove("XML_CATALOG_FILES");
        using var process = Process.Start(start);
        using var output = new MemoryStream();
        var error = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.ToArray(), error.Result);
    }
}

public class InstalledToolTests(InstalledTool tool) : IClassFixture<InstalledTool>
{
    [Fact]
    public void It_generates_without_roslyn()
    {
        var outcome = tool.Run("generate", Path.Combine(Corpus.Checkout, "samples/Orders/Schemas/orders.xsd"), "-o", "code");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains(Directory.GetFiles(tool.Folder.PathOf("code")), file => File.ReadAllText(file).Contains("class OrdersSchema"));
        Assert.Empty(Directory.GetFiles(tool.Folder.PathOf("tools"), "Microsoft.CodeAnalysis*", SearchOption.AllDirectories));
    }

    [Fact]
    public void It_tells_its_version() => Assert.Equal(typeof(CommandLine).Assembly.GetName().Version.ToString(3), tool.Run("--version").Out.Trim());

    [CorpusFact]
    public void It_gives_the_verdicts_of_the_real_corpus() => Assert.All(Corpus.Vocabularies(), vocabulary =>
    {
        string[] catalog = vocabulary.Catalog is null ? [] : ["--catalog", vocabulary.Catalog];
        var schemas = vocabulary.Kind == "xsd" ? vocabulary.Entries.SelectMany(entry => new[] { "--schema", entry }) : [];

        var outcome = tool.Run(["validate", "--format", "json", .. catalog, .. schemas, .. vocabulary.Documents.Select(document => document.Path)]);

        Assert.Equal(
            vocabulary.Documents.Select(document => (document.Path, document.Valid ? "valid" : "invalid")),
            JsonNode.Parse(outcome.Bytes)["files"].AsArray().Select(file => ((string)file["file"], (string)file["verdict"])));
        Assert.Equal(vocabulary.Documents.All(document => document.Valid) ? 0 : 1, outcome.ExitCode);
    });
}
