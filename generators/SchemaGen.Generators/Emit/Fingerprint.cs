using System.Globalization;

namespace SchemaGen.Generators.Emit;

/// <summary>
/// A short text that changes whenever generated files do: the 64-bit FNV-1a hash of their characters.
/// </summary>
internal static class Fingerprint
{
    private const ulong Basis = 0xCBF29CE484222325, Prime = 0x100000001B3;

    public static string Of(IEnumerable<GeneratedFile> files)
    {
        ulong hash = Basis;
        foreach (var file in files)
        {
            foreach (char c in file.Text)
                hash = unchecked((hash ^ c) * Prime);
        }

        return hash.ToString("X16", CultureInfo.InvariantCulture);
    }
}
