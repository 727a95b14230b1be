using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Reads attribute value templates (XSLT 2.0, 5.6) as expressions that give one string.</summary>
internal sealed class ValueTemplates(RuleMarkup markup, QueryReader queries)
{
    private static readonly XPathSyntax Item = new(XPathSyntaxKind.Variable, 0, "item", "");

    public XPathSyntax Read(DomElement element, string attribute, string otherwise) =>
        element.Attribute(attribute) is { } node ? Read(node) : QueryReader.Literal(otherwise);

    public XPathSyntax Read(DomAttribute attribute)
    {
        string text = attribute.Value;
        var parts = new List<XPathSyntax>();
        var literal = new StringBuilder();
        markup.Log.Spend(text.Length, attribute.Location);
        for (int i = 0; i < text.Length; i++)
        {
            bool isBrace = text[i] is '{' or '}';
            if (!isBrace || (i + 1 < text.Length && text[i + 1] == text[i]))
            {
                literal.Append(text[i]);
                i += isBrace ? 1 : 0;
                continue;
            }

            int end = text[i] == '{' ? EndOfExpression(text, i + 1) : -1;
            if (end < 0)
            {
                markup.Log.Error(attribute.Location, SchematronErrors.UnmatchedBrace(text));
                break;
            }

            string query = text.Substring(i + 1, end - i - 1);
            query = queries.Parameters?.Substitute(query, attribute.Location) ?? query;
            parts.Add(QueryReader.Literal(literal.ToString()));
            parts.Add(Joined(queries.Parse(query, attribute.ParentElement!, attribute.Location)));
            literal.Clear();
            i = end;
        }

        parts.Add(QueryReader.Literal(literal.ToString()));
        return parts.Count == 1 ? parts[0] : QueryReader.Call("concat", [.. parts]);
    }

    private static int EndOfExpression(string text, int start)
    {
        for (int i = start; i >= start && i < text.Length; i++)
        {
            if (text[i] == '}')
                return i;
            if (text[i] is '"' or '\'')
                i = text.IndexOf(text[i], i + 1);
        }

        return -1;
    }

    private XPathSyntax Joined(XPathSyntax items)
    {
        if (queries.IsXPath1)
            return QueryReader.Call("string", items);
        var strings =
            new XPathSyntax(XPathSyntaxKind.For, 0, Item.Text, Item.Uri, items, QueryReader.Call("string", Item));
        return QueryReader.Call("string-join", strings, QueryReader.Literal(" "));
    }
}
