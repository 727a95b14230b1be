using System.Text.RegularExpressions;

namespace SchemaGen.Tests.Schemas.Xsd;

/// <summary>Writes particles from a short notation: <c>seq(a? choice(b{2,3} any:##other)*)</c>. <c>@a</c> refers to a global element.</summary>
internal static partial class ContentModel
{
    public static string ToXsd(string notation)
    {
        var open = new Stack<(string Tag, string Outer)>();
        string text = "";
        foreach (Match token in Token().Matches(notation))
        {
            string word = token.Groups["word"].Value;
            string occurs = token.Groups["occurs"].Value switch
            {
                "" => "",
                "?" => " minOccurs='0'",
                "*" => " minOccurs='0' maxOccurs='unbounded'",
                "+" => " maxOccurs='unbounded'",
                var range => $" minOccurs='{range.Trim('{', '}').Split(',')[0]}' maxOccurs='{range.Trim('{', '}').Split(',')[^1]}'",
            };

            if (word.EndsWith('('))
            {
                open.Push((word == "seq(" ? "sequence" : word[..^1], text));
                text = "";
            }
            else if (word == ")")
            {
                var (tag, outer) = open.Pop();
                text = $"{outer}<xs:{tag}{occurs}>{text}</xs:{tag}>";
            }
            else
            {
                text += word.StartsWith("any:", StringComparison.Ordinal) ? $"<xs:any namespace='{word[4..]}'{occurs}/>"
                    : word[0] == '@' ? $"<xs:element ref='{word[1..]}'{occurs}/>"
                    : $"<xs:element name='{word}'{occurs}/>";
            }
        }

        return text;
    }

    [GeneratedRegex(@"(?<word>\w+\(|\)|[\w:#@]+)(?<occurs>[?*+]|\{[\d,]+\})?")]
    private static partial Regex Token();
}
