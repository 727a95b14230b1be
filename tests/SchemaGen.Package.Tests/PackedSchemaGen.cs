using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace SchemaGen.Package.Tests;

/// <summary>Packs what has been built once, into a feed outside the checkout. Only this machine's runtime is precompiled.</summary>
public sealed class PackedSchemaGen : IDisposable
{
    // No earlier copy of this version can be in the machine's packages folder.
    public const string Version = "0.2.0-test";

    private readonly TempFolder _folder = new();

    public PackedSchemaGen()
    {
        Pack("src/SchemaGen");

        // A packages folder of its own, so that no copy of this version is left behind. What the machine already has is not fetched again.
        _folder.Write("nuget.config", """
            <configuration>
              <packageSources><add key="packed" value="feed" /></packageSources>
            </configuration>
            """);
        _folder.Write("Directory.Build.props", """
            <Project>
              <PropertyGroup>
                <RestorePackagesPath>$(MSBuildThisFileDirectory)packages</RestorePackagesPath>
                <MachinePackages>$([MSBuild]::ValueOrDefault('$(NUGET_PACKAGES)', '$([System.Environment]::GetFolderPath(SpecialFolder.UserProfile))/.nuget/packages'))</MachinePackages>
                <RestoreFallbackFolders Condition="Exists('$(MachinePackages)')">$(MachinePackages)</RestoreFallbackFolders>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
    }

    public static string Configuration { get; } = typeof(PackedSchemaGen).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;

    public static string Runtime { get; } =
        $"{(OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : "linux")}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    public string Package => _folder.PathOf($"feed/SchemaGen.{Version}.nupkg");

    public static (int ExitCode, string Output) Dotnet(string folder, params string[] arguments) => Start("dotnet", folder, arguments);

    public static (int ExitCode, string Output) Start(string program, string folder, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // A build node that outlives its build would keep the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_TieredPGO"] = "0";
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
                <PackageReference Include="SchemaGen" Version="{Version}" />
                {items}
              </ItemGroup>
            </Project>
            """));
    }

    /// <summary>Adds another project of the checkout to the feed.</summary>
    public void Pack(string project)
    {
        var (exitCode, output) = Dotnet(
            Corpus.Checkout, "pack", project, "--no-build", "-c", Configuration, "-o", _folder.PathOf("feed"),
            $"-p:PackageVersion={Version}", $"-p:PrecompiledRuntimes={Runtime}", $"-p:NuspecOutputPath={_folder.PathOf("nuspec")}/");
        Assert.True(exitCode == 0, output);
    }

    public void Dispose() => _folder.Dispose();
}
