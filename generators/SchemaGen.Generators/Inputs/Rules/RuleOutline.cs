using System.Text;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas.Schematron;

namespace SchemaGen.Generators.Inputs.Rules;

/// <summary>What a glance tells about a file of rules.</summary>
/// <param name="IsSchema">Whether it is a whole schema. A fragment is not, nor is another program's file with the same
/// extension.</param>
/// <param name="Mentions">The paths that the quoted texts in it would name as references. Only loading tells which of
/// them are some.</param>
internal sealed record RuleOutline(bool IsSchema, HashSet<string> Mentions)
{
    private const int LongestReference = 512;

    public static RuleOutline Scan(string path, byte[] bytes)
    {
        // Without its zeros, ASCII in UTF-16 reads as it does in UTF-8.
        string text = Encoding.UTF8.GetString(bytes).Replace("\0", "").Replace("&apos;", "'").Replace("&quot;", "'");
        string? root = SchematronLoader.RootOf(bytes, new ReadOptions());

        // A fault before the end of the root's tag must not make rules vanish.
        bool isSchema = root is null ? text.Contains("dsdl/schematron") && text.Contains("schema>") : root == "schema";
        var mentions = new HashSet<string>();
        char[] quotes = ['"', '\''];
        for (int start = text.IndexOfAny(quotes), end; start >= 0
            && (end = text.IndexOfAny(quotes, start + 1)) >= 0; start = end)
        {
            string quoted = end - start <= LongestReference
                ? text.Substring(start + 1, end - start - 1).Split('#')[0]
                : "";
            if (quoted.IndexOf('.') >= 0 && quoted.IndexOfAny(['<', '>', '=', '\n']) < 0)
                mentions.Add(UriReferences.Resolve(path, quoted));
        }

        return new RuleOutline(isSchema, mentions);
    }
}
