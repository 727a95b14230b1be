using SchemaGen.Diagnostics;
using SchemaGen.Tree;
using SchemaGen.XPath;

namespace SchemaGen.Tests.XPath;

/// <summary>Evaluates expressions through the public API.</summary>
internal static class Queries
{
    /// <summary>The string values of the items with spaces between them, or else the error's W3C code.</summary>
    public static string Outcome(string expression, string xml = null, XPathOptions options = null) =>
        Outcome(expression, xml is null ? null : DomDocument.Parse(xml), options);

    public static string Outcome(string expression, DomNode context, XPathOptions options = null)
    {
        try
        {
            return string.Join(' ', XPathQuery.Parse(expression, options).Evaluate(context));
        }
        catch (SchemaGenException e)
        {
            return e.Diagnostics[0].Rule;
        }
    }
}
