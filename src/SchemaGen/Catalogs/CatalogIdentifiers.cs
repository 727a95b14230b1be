using System.Globalization;
using System.Text;

namespace SchemaGen.Catalogs;

/// <summary>The forms in which identifiers are compared (OASIS XML Catalogs 1.1, 6.2 to 6.4).</summary>
internal static class CatalogIdentifiers
{
    private const string PublicUrn = "urn:publicid:";

    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    public static string NormalizePublic(string id) =>
        string.Join(" ", (Unwrap(id) ?? id).Split(Whitespace, StringSplitOptions.RemoveEmptyEntries));

    public static string NormalizeUri(string uri)
    {
        var result = new StringBuilder(uri.Length);
        foreach (byte b in Encoding.UTF8.GetBytes(uri))
        {
            if (b is <= 0x20 or >= 0x7F || "\"<>\\^`{|}".Contains((char)b))
                result.Append('%').Append(b.ToString("X2", CultureInfo.InvariantCulture));
            else
                result.Append((char)b);
        }

        return result.ToString();
    }

    /// <summary>The public identifier in a <c>urn:publicid:</c> URN (RFC 3151), or null for any other text.</summary>
    public static string? Unwrap(string id) => id.StartsWith(PublicUrn, StringComparison.OrdinalIgnoreCase)
        ? Uri.UnescapeDataString(id.Substring(PublicUrn.Length).Replace("+", " ").Replace(":", "//").Replace(";", "::"))
        : null;
}
