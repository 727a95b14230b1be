namespace SchemaGen.Package.Tests;

/// <summary>A test that is visibly skipped where Native AOT has no linker to call.</summary>
public sealed class NativeToolchainFactAttribute : FactAttribute
{
    public NativeToolchainFactAttribute()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => new[] { "clang", "gcc", "cl.exe" }.Any(tool => File.Exists(Path.Combine(folder, tool)))))
            Skip = "Native AOT needs clang, gcc or the Visual C++ tools on the PATH.";
    }
}
