namespace SchemaGen.XPath.Syntax;

/// <summary>
/// Writes syntax trees in the layout of <see cref="SyntaxTable"/>. Equal subtrees and strings are stored once.
/// </summary>
internal sealed class SyntaxTableWriter
{
    private readonly List<int> _cells = [];
    private readonly List<string> _strings = [];
    private readonly Dictionary<XPathSyntax, int> _nodeIds = [];
    private readonly Dictionary<string, int> _stringIds = [];

    public IReadOnlyList<int> Cells => _cells;

    public IReadOnlyList<string> Strings => _strings;

    /// <summary>Gives the id that <see cref="SyntaxTable.Read"/> takes.</summary>
    public int Add(XPathSyntax node)
    {
        if (_nodeIds.TryGetValue(node, out int id))
            return id;

        int[] children = Array.ConvertAll(node.Children, Add);
        int head =
            (int)node.Kind | (node.Number << SyntaxTable.NumberShift) | (children.Length << SyntaxTable.CountShift);
        id = _cells.Count;
        _cells.Add(head | (node.Text is null ? 0 : SyntaxTable.HasText) | (node.Uri is null ? 0 : SyntaxTable.HasUri));
        if (node.Text is not null)
            _cells.Add(AddString(node.Text));
        if (node.Uri is not null)
            _cells.Add(AddString(node.Uri));
        _cells.AddRange(children);
        _nodeIds.Add(node, id);
        return id;
    }

    /// <summary>Gives the index in <see cref="Strings"/>.</summary>
    public int AddString(string text)
    {
        if (_stringIds.TryAdd(text, _strings.Count))
            _strings.Add(text);
        return _stringIds[text];
    }
}
