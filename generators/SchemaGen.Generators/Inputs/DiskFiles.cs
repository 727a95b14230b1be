namespace SchemaGen.Generators.Inputs;

/// <summary>
/// The one place where the generator reads the disk. The compiler decodes a file without heeding its XML declaration,
/// so a schema in a legacy encoding needs its bytes; and a neighbour that a schema names may be missing from the
/// project's list.
/// </summary>
internal static class DiskFiles
{
    /// <summary>Null for a file that is absent or cannot be read.</summary>
    public static byte[]? TryRead(string path)
    {
#pragma warning disable RS1035 // See the summary: the compiler offers no way to the bytes.
        try
        {
            // A device or pipe has no length, and reading it might never end.
            return new FileInfo(path) is { Exists: true, Length: > 0 } ? File.ReadAllBytes(path) : null;
        }
        catch (Exception e)
            when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
#pragma warning restore RS1035
    }
}
