using System.Diagnostics;

namespace SchemaGen.Package.Tests;

/// <summary>Packs the checkout once, into a feed outside it.</summary>
public sealed class PackedSchemaGen : IDisposable
{
    private readonly TempFolder _folder = new();

    public PackedSchemaGen()
    {
        var (exitCode, output) = Dotnet(Corpus.Checkout, "pack", "SchemaGen.sln", "-c", "Release", "-o", Feed);
        Assert.True(exitCode == 0, output);

        // A packages folder of its own, so that no earlier copy of this version is used, and none is left behind.
        _folder.Write("nuget.config", """
            <configuration>
              <packageSources><add key="packed" value="feed" /></packageSources>
            </configuration>
            """);
        _folder.Write("Directory.Build.props", """
            <Project>
              <PropertyGroup>
                <RestorePackagesPath>$(MSBuildThisFileDirectory)packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
    }

    public string Feed => _folder.PathOf("feed");

    public static (int ExitCode, string Output) Dotnet(string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // A build node that outlives its build would keep the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.GetAwaiter().GetResult();
        process.WaitForExit();
        return (process.ExitCode, output);
    }

    /// <summary>Writes a project that refers to the package, and gives its folder.</summary>
    public string NewProject(string name, string properties, string items, params (string Name, string Text)[] files)
    {
        foreach (var file in files)
            _folder.Write($"{name}/{file.Name}", file.Text);
        return Path.GetDirectoryName(_folder.Write($"{name}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                {properties}
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="SchemaGen" Version="0.1.0" />
                {items}
              </ItemGroup>
            </Project>
            """));
    }

    public void Dispose() => _folder.Dispose();
}
