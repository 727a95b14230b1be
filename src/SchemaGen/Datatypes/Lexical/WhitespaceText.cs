using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>The whitespace handling of Datatypes 4.3.6.</summary>
internal static class WhitespaceText
{
    public static WhitespaceRule? RuleNamed(string name) => name.Trim(' ', '\t', '\n', '\r') switch
    {
        "preserve" => WhitespaceRule.Preserve,
        "replace" => WhitespaceRule.Replace,
        "collapse" => WhitespaceRule.Collapse,
        _ => null,
    };

    /// <summary>Trims, at the cost of two comparisons when there is nothing to trim.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) =>
        !text.IsEmpty && text[0] > ' ' && text[text.Length - 1] > ' ' ? text : XmlChars.Trim(text);

    /// <summary>True when the rule would leave the text as it is.</summary>
    public static bool IsNormal(ReadOnlySpan<byte> text, WhitespaceRule rule)
    {
        if (rule != WhitespaceRule.Collapse)
            return rule == WhitespaceRule.Preserve || text.IndexOfAny((byte)'\t', (byte)'\n', (byte)'\r') < 0;

        for (int i = 0; i < text.Length; i++)
        {
            byte b = text[i];
            if (b <= ' '
                && (b == ' ' ? i == 0 || i == text.Length - 1 || text[i - 1] == ' ' : XmlChars.IsWhitespace(b)))
            {
                return false;
            }
        }

        return true;
    }

    public static void Append(ReadOnlySpan<byte> text, WhitespaceRule rule, ByteBuffer target)
    {
        if (rule == WhitespaceRule.Preserve)
        {
            target.Append(text);
            return;
        }

        bool collapse = rule == WhitespaceRule.Collapse;
        if (collapse)
            text = Trim(text);
        var output = target.Extend(text.Length);
        int written = 0;
        foreach (byte b in text)
        {
            if (b > ' ' || !XmlChars.IsWhitespace(b))
                output[written++] = b;
            else if (!collapse || output[written - 1] != ' ')
                output[written++] = (byte)' ';
        }

        target.Length -= text.Length - written;
    }
}
