namespace SchemaGen.Tests.Resources;

/// <summary>A fact about file modes, or about symbolic links, which Windows lets only administrators make.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix file modes or symbolic links." : null;
}
