using System.Text;

namespace SchemaGen.Tree.Debugging;

/// <summary>What the debugger shows of a node: its markup, place, attributes and children.</summary>
internal sealed class NodeDebugView(DomNode node)
{
    private const int SummaryLength = 120;

    /// <summary>A document without a root cannot be written.</summary>
    public string Markup =>
        node is DomDocument { FirstElement: null } empty ? string.Concat(empty.Nodes()) : node.ToXml();

    public string Path => node.Path;

    public string Location => node.Location.ToString();

    public DomContainer? Parent => node.Parent;

    public DomAttribute[] Attributes => node is DomElement element ? [.. element.Attributes] : [];

    public DomNode[] Nodes => node is DomContainer container ? [.. container.Nodes()] : [];

    /// <summary>
    /// One line of markup. It leaves out child elements, so that it is quick for a document of any size.
    /// </summary>
    public static string Summarize(DomNode node) => Shorten(node switch
    {
        DomElement element => SummarizeElement(element),
        DomContainer { FirstElement: { } first } => SummarizeElement(first),
        DomContainer container => container.Value,
        DomAttribute attribute => $"{attribute.QualifiedName}=\"{attribute.Value}\"",
        _ => node.ToXml(),
    });

    public static string Shorten(string text) =>
        text.Length <= SummaryLength ? text : text.Substring(0, SummaryLength) + "…";

    private static string SummarizeElement(DomElement element)
    {
        var markup = new StringBuilder("<").Append(element.QualifiedName);
        foreach (var attribute in element.Attributes.Where(attribute => !attribute.IsNamespaceDeclaration))
            markup.Append(' ').Append(Summarize(attribute));

        string content = element.FirstElement is null ? Shorten(element.Value) : "…";
        return markup.Append(content.Length == 0 ? "/>" : $">{content}</{element.QualifiedName}>").ToString();
    }
}
