using System.Diagnostics;
using System.Text;

namespace SchemaGen.Package.Tests;

[Collection(nameof(PackedSchemaGen))]
public class WatchTests(PackedSchemaGen package)
{
    private const string Program = """
        while (true)
        {
            var result = Kiosk.Codes.CodesSchema.Instance.Validate("<code>abc</code>"u8.ToArray());
            System.Console.WriteLine(result.IsValid ? "accepted" : "refused");
            System.Threading.Thread.Sleep(500);
        }
        """;

    [WatchFact]
    public async Task Under_dotnet_watch_an_edit_of_the_schema_takes_effect()
    {
        string folder = package.NewProject(
            "Kiosk",
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>",
            """<AdditionalFiles Include="codes.xsd" />""",
            ("Program.cs", Program),
            ("codes.xsd", SchemaWithLength(3)));
        var start = new ProcessStartInfo("dotnet", ["watch", "--non-interactive"])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" },
        };
        using var watch = Process.Start(start);
        try
        {
            await Expect(watch, "accepted");

            // The watcher starts a little after the program, so the edit is repeated until it is seen.
            using var edits = new Timer(_ => File.WriteAllText(Path.Combine(folder, "codes.xsd"), SchemaWithLength(4)), null, 2_000, 20_000);
            await Expect(watch, "refused");
        }
        finally
        {
            watch.Kill(entireProcessTree: true);
        }
    }

    private static string SchemaWithLength(int length) => $"""
        <schema xmlns="http://www.w3.org/2001/XMLSchema">
          <element name="code">
            <simpleType><restriction base="string"><length value="{length}"/></restriction></simpleType>
          </element>
        </schema>
        """;

    private static async Task Expect(Process watch, string wanted)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var seen = new StringBuilder();
        try
        {
            while (await watch.StandardOutput.ReadLineAsync(patience.Token) is { } line)
            {
                if (line == wanted)
                    return;
                seen.AppendLine(line);
            }
        }
        catch (OperationCanceledException)
        {
            seen.AppendLine("(timed out)");
        }

        Assert.Fail($"The program never printed '{wanted}':\n{seen}");
    }

    /// <summary>It builds a project twice, so it runs only on request.</summary>
    private sealed class WatchFactAttribute : FactAttribute
    {
        public WatchFactAttribute()
        {
            if (Environment.GetEnvironmentVariable("SCHEMAGEN_WATCH") is null)
                Skip = "Set SCHEMAGEN_WATCH=1 to run the real dotnet watch.";
        }
    }
}
