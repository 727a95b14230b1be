using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// What text, comments, processing instructions and identifiers may hold.
/// Each check gives null for content that can be written.
/// </summary>
internal static class MarkupRules
{
    private static readonly ByteSet Suspects = new(b => b >= 0x80 || !XmlChars.IsChar(b));

    public static Fault? CheckText(ReadOnlySpan<byte> utf8)
    {
        for (int i = 0; Suspects.IndexIn(utf8.Slice(i)) is >= 0 and int skipped;)
        {
            i += skipped;
            do
            {
                if (!Utf8Text.TryDecode(utf8.Slice(i), out int c, out int length))
                    return WritingErrors.NotUtf8(i);
                if (!XmlChars.IsChar(c))
                    return WritingErrors.ForbiddenCharacter(c);
                i += length;
            }
            while (i < utf8.Length && utf8[i] >= 0x80);
        }

        return null;
    }

    public static Fault? CheckText(string text)
    {
        for (int i = 0; i < text.Length;)
        {
            if (text[i] is >= ' ' and < '\uD800')
                i++;
            else if (CodePoints.Next(text.AsSpan(), ref i) is var c && !XmlChars.IsChar(c))
                return WritingErrors.ForbiddenCharacter(c);
        }

        return null;
    }

    public static Fault? CheckComment(string text) =>
        text.Contains("--") || text is [.., '-'] ? WritingErrors.HyphensInComment() : CheckText(text);

    public static Fault? CheckInstruction(string target, string data) =>
        !XmlNames.IsNCName(target) ? WritingErrors.NotAName(target, "target")
        : target.Equals("xml", StringComparison.OrdinalIgnoreCase) ? WritingErrors.ReservedTarget(target)
        : data.Contains("?>") ? WritingErrors.EndInInstruction()
        : CheckText(data);

    public static Fault? CheckPublicId(string id) =>
        id.All(c =>
            c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9')
            || " \r\n-'()+,./:=?;!*#@$_%".Contains(c))
            ? null
            : WritingErrors.BadPublicId(id);

    public static Fault? CheckSystemId(string id) =>
        id.Contains('"') && id.Contains('\'') ? WritingErrors.BadSystemId(id) : CheckText(id);

    /// <summary>
    /// Namespaces in XML 1.0, section 3: the reserved prefixes and names, and no undeclaring of a prefix.
    /// </summary>
    public static Fault? CheckBinding(string prefix, string uri) =>
        prefix == "xmlns"
            || uri == XmlNamespaces.Xmlns
            || (prefix == "xml") != (uri == XmlNamespaces.Xml)
            || (uri.Length == 0 && prefix.Length > 0)
            ? WritingErrors.CannotBind(prefix, uri)
            : CheckText(uri);
}
