using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Ill-formed input whose likely cause is the way that it was made or passed, and not its markup.</summary>
internal static class InputErrors
{
    private const int LongestPath = 400;

    public static Fault EmptyFile() => SyntaxErrors.BadOutline.With("The file is empty, so it has no root element");

    public static Fault EmptyInput() => SyntaxErrors.BadOutline.With(
        "The input is empty, so it has no root element; if it is a stream that was just written or read, "
            + "rewind it first");

    public static Fault SecondDocument() => SyntaxErrors.BadDeclaration.With(
        "A second document begins here, after the root element of the first; split the input, and read each by itself");

    public static Fault SecondByteOrderMark() => SyntaxErrors.BadOutline.With(
        "The input begins with a second byte order mark (U+FEFF); its text kept the first one when it was saved again");

    public static Fault NulAfterDocument() => SyntaxErrors.BadCharacter.With(
        "The character U+0000 follows the end of the document; leave out the terminator of a C string, "
        + "or the unused part of a buffer (call MemoryStream.ToArray, not GetBuffer)",
        "Char");

    public static Fault NulInDocument() => SyntaxErrors.BadCharacter.With(
        "The character U+0000 is not allowed in XML, even as a reference; remove it, or write the data as Base64",
        "Char");

    /// <summary>Refuses a string that was passed to Parse, but is the path or URL of a file.</summary>
    public static void ThrowIfPath(string text)
    {
        if (text.Length > LongestPath || text.IndexOfAny(['<', '{', '"', '%', '\n']) >= 0 || !HasPathPunctuation(text))
            return;

        string message = $"{Quote(text)} does not look like XML, but like a path; read a file with Load, not Parse";
        throw SyntaxErrors.BadOutline.With(message).ToException(new XmlLocation(null, 1, 1));
    }

    // A separator, or the dot before an extension. That at the end of a sentence is none.
    private static bool HasPathPunctuation(string text)
    {
        int dot = text.LastIndexOf('.');
        return text.IndexOfAny(['/', '\\']) >= 0 || (dot > 0 && dot + 1 < text.Length && char.IsLetter(text[dot + 1]));
    }
}
