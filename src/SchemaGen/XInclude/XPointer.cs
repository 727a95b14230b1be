using System.Text;
using SchemaGen.Text;

namespace SchemaGen.XInclude;

/// <summary>One <c>scheme(data)</c> of a pointer, with the escapes of its data undone.</summary>
internal readonly record struct PointerPart(string Scheme, string Data);

/// <summary>The syntax of the XPointer Framework, section 3.1.</summary>
internal static class XPointer
{
    /// <summary>
    /// The parts of a pointer, or null and the reason.
    /// A shorthand pointer gives the element() part that means the same.
    /// </summary>
    public static List<PointerPart>? Parse(string pointer, out string problem)
    {
        problem = "expected an ID, or parts such as element(/1/2) and xpointer(//title)";
        if (XmlNames.IsNCName(pointer))
            return [new PointerPart("element", pointer)];

        var parts = new List<PointerPart>();
        for (int i = 0; i < pointer.Length;)
        {
            int open = pointer.IndexOf('(', i);
            string scheme = open < 0 ? "" : pointer.Substring(i, open - i);
            if (!XmlNames.IsQName(scheme))
                return null;
            i = open + 1;
            if (ReadData(pointer, ref i) is not { } data)
            {
                problem = "parentheses must be balanced or written as ^( and ^), and a circumflex as ^^";
                return null;
            }

            parts.Add(new PointerPart(scheme, data));
            while (i < pointer.Length && XmlChars.IsWhitespace(pointer[i]))
                i++;
        }

        return parts.Count > 0 ? parts : null;
    }

    private static string? ReadData(string pointer, ref int i)
    {
        var data = new StringBuilder();
        for (int depth = 1; i < pointer.Length;)
        {
            char c = pointer[i++];
            if (c == '^')
            {
                if (i == pointer.Length || pointer[i] is not ('(' or ')' or '^'))
                    return null;
                c = pointer[i++];
            }
            else if ((depth += c switch { '(' => 1, ')' => -1, _ => 0 }) == 0)
            {
                return data.ToString();
            }

            data.Append(c);
        }

        return null;
    }
}
