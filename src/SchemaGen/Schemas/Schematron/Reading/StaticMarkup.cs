using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>
/// Writes data that a schema carries as XML that needs no DTD and no other file. One element wraps it.
/// </summary>
internal static class StaticMarkup
{
    /// <summary>Whether an element holds only literal elements and text, with nothing to evaluate.</summary>
    public static bool IsStatic(DomElement parent) => parent.FirstElement is not null && parent.Descendants().All(
        element =>
        element.NamespaceUri is not (RuleMarkup.Xslt or RuleMarkup.Schematron)
        && element.Attributes.All(attribute =>
            attribute.NamespaceUri != RuleMarkup.Xslt && attribute.Value.IndexOfAny(['{', '}']) < 0));

    /// <summary>The content of a variable, without what a stylesheet drops (XSLT 2.0, 4.2).</summary>
    public static string OfVariable(DomElement variable, RuleMarkup markup) =>
        Write(variable, isStylesheet: true, markup, variable.Location);

    public static string OfFile(DomContainer file, RuleMarkup markup, XmlLocation reference) =>
        Write(file, isStylesheet: false, markup, reference);

    private static string Write(DomContainer content, bool isStylesheet, RuleMarkup markup, XmlLocation location)
    {
        using var output = new MemoryStream();
        using (var writer = new Utf8XmlWriter(output, new WriteOptions { XmlDeclaration = false, NewLine = "\n" }))
        {
            writer.WriteStartElement("content");
            var open = new Stack<IEnumerator<DomNode>>([content.Nodes().GetEnumerator()]);
            while (open.Count > 0)
            {
                if (!open.Peek().MoveNext())
                {
                    open.Pop().Dispose();
                    writer.WriteEndElement();
                }
                else if (open.Peek().Current is DomElement element)
                {
                    WriteTag(writer, element, isStylesheet);
                    open.Push(element.Nodes().GetEnumerator());
                }
                else
                {
                    WriteLeaf(writer, open.Peek().Current, isStylesheet);
                }
            }
        }

        // A file is carried once. A variable is carried again wherever its rule is extended.
        markup.Log.Spend(isStylesheet ? 4 * output.Length : 0, location);
        return CodePoints.GetString(output.GetBuffer().AsSpan(0, (int)output.Length));
    }

    private static void WriteTag(Utf8XmlWriter writer, DomElement element, bool isStylesheet)
    {
        writer.WriteStartElement(element.QualifiedName, element.NamespaceUri);
        foreach (var attribute in element.Attributes)
        {
            if (!attribute.IsNamespaceDeclaration)
                writer.WriteAttribute(attribute.QualifiedName, attribute.NamespaceUri, attribute.Value);
            else if (!isStylesheet)
                writer.WriteNamespace(attribute.Prefix.Length == 0 ? "" : attribute.LocalName, attribute.Value);
        }
    }

    private static void WriteLeaf(Utf8XmlWriter writer, DomNode node, bool isStylesheet)
    {
        switch (node)
        {
            case DomText { IsWhitespace: true } when isStylesheet && !node.PreservesSpace:
                break;
            case DomText or DomEntityReference:
                writer.WriteText(node.ValueUtf8);
                break;
            case DomComment when !isStylesheet:
                writer.WriteComment(node.Value);
                break;
            case DomProcessingInstruction instruction when !isStylesheet:
                writer.WriteProcessingInstruction(instruction.Target, instruction.Value);
                break;
        }
    }
}
