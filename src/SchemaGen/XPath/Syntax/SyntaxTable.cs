namespace SchemaGen.XPath.Syntax;

// A node is a run of cells, and its id is the index of the first:
//
//   | head | text | uri | child ... |      head: the count of children, HasUri, HasText, 4 bits of number, 6 bits of
// kind
//
// Text and uri are indexes of strings, and are there only if the head says so. A child is an id.

/// <summary>
/// Reads back what <see cref="SyntaxTableWriter"/> wrote, each node when it is first asked for. Safe to share.
/// </summary>
internal sealed class SyntaxTable(int[] cells, string[] strings)
{
    public const int NumberShift = 6;
    public const int HasText = 1 << 10;
    public const int HasUri = 1 << 11;
    public const int CountShift = 12;

    private readonly XPathSyntax?[] _nodes = new XPathSyntax?[cells.Length];

    public XPathSyntax Read(int id) => _nodes[id] ??= Make(id);

    private XPathSyntax Make(int at)
    {
        int head = cells[at++];
        string? text = (head & HasText) != 0 ? strings[cells[at++]] : null;
        string? uri = (head & HasUri) != 0 ? strings[cells[at++]] : null;
        int count = head >> CountShift;
        var children = count == 0 ? [] : new XPathSyntax[count];
        for (int i = 0; i < count; i++)
            children[i] = Read(cells[at++]);
        return new XPathSyntax((XPathSyntaxKind)(head & 63), (head >> NumberShift) & 15, text, uri, children);
    }
}
