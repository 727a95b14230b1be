using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Hosting;

/// <summary>
/// Gets a file's bytes back from the compiler, which decodes it by the project's CodePage or by a
/// guess, and not by XML's rules.
/// </summary>
internal static class HostText
{
    private static readonly Regex EncodingDeclaration = new(
        """(?<=\A<\?xml[^>]*?encoding\s*=\s*)("[^"]*"|'[^']*')""", RegexOptions.CultureInvariant);

    private static readonly UTF8Encoding StrictUtf8 =
        new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>
    /// The text has the editor's unsaved changes, so it is preferred wherever it cannot have been decoded wrongly.
    /// </summary>
    public static byte[] BytesOf(string path, SourceText source)
    {
        string text = source.ToString();
        var declared = EncodingDeclaration.Match(text);
        bool isUtf8 = !declared.Success
            || declared.Value.Trim('"', '\'').Equals("UTF-8", StringComparison.OrdinalIgnoreCase);
        bool isDoubtful = text.Any(c => c is '\uFFFD' or '\0' or '\u001B' || (c > '\u007F' && !isUtf8));
        if (isDoubtful && DiskFiles.TryRead(path) is { } original)
            return original;

        bool hasOtherCodePage = source.Encoding is { } used && used.CodePage != Encoding.UTF8.CodePage;
        if (hasOtherCodePage && text.Any(c => c > '\u007F') && DiskFiles.TryRead(path) is { } bytes && IsUtf8(bytes))
            return bytes;

        return Encoding.UTF8.GetBytes(isUtf8 ? text : Redeclare(text, declared));
    }

    private static bool IsUtf8(byte[] bytes)
    {
        try
        {
            _ = StrictUtf8.GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    // Padded, so that what follows on the line keeps its column.
    private static string Redeclare(string text, Match declared) =>
        text.Remove(declared.Index, declared.Length).Insert(declared.Index, "\"UTF-8\"".PadRight(declared.Length));
}
