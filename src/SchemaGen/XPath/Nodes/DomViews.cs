using SchemaGen.Parsing;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// Makes the <see cref="NodeTree"/> of a tree of <see cref="DomNode"/>s, without making any of those.
/// </summary>
internal static class DomViews
{
    public static DomNode RootOf(DomNode node)
    {
        var root = node.Document ?? node;
        while (root.Parent is { } parent)
            root = parent;
        return root;
    }

    public static NodeTree Of(DomNode node)
    {
        var root = RootOf(node);
        bool isAsLoaded = root is DomDocument { Table: { Dtd: null } } && !root.Is(NodeState.Changed);
        return isAsLoaded ? FromRows(root) : FromWalker(root);
    }

    /// <summary>The quick way, for a document that is all in its rows. Values stay in the source.</summary>
    private static NodeTree FromRows(DomNode document)
    {
        var table = document.Table!;
        var source = table.Source.Segment;
        int cells = document.Row.Next;

        // An indented leaf element has two cells, and becomes three nodes.
        var builder = new NodeTreeBuilder(NodeNames.Of(table.Names), source.Array, cells + (cells / 2) + 4);
        new RowFeed(table, builder).AddDocument();
        return builder.FinishView(document);
    }

    private static NodeTree FromWalker(DomNode root)
    {
        var builder = new NodeTreeBuilder(root.Table is { } table ? NodeNames.Of(table.Names) : null);
        bool isDocument = root is DomContainer and not DomElement;
        if (isDocument)
            builder.StartDocument();
        if (root is DomAttribute attribute)
            builder.Attribute(attribute.NameEntry, attribute.ValueUtf8);

        var expansion = new EntityBudget(root.Table);
        for (var walker = new TreeWalker(root); walker.Read();)
        {
            if (walker.TokenKind == XmlTokenKind.EntityReference)
                expansion.Spend(walker);
            AddToken(walker, builder);
        }

        if (isDocument)
            builder.End();
        return builder.FinishView(root);
    }

    private static void AddToken(TreeWalker walker, NodeTreeBuilder builder)
    {
        switch (walker.TokenKind)
        {
            case XmlTokenKind.StartElement:
                builder.StartElement(walker.CurrentName);
                var attributes = walker.Attributes;
                for (int i = 0; i < attributes.Count; i++)
                    builder.Attribute(attributes.NameAt(i), attributes.ValueAt(i));
                break;
            case XmlTokenKind.EndElement:
                builder.End();
                break;
            case XmlTokenKind.Text or XmlTokenKind.CData or XmlTokenKind.EntityReference:
                builder.Text(walker.ValueUtf8);
                break;
            case XmlTokenKind.Comment:
                builder.Comment(walker.ValueUtf8);
                break;
            case XmlTokenKind.ProcessingInstruction:
                builder.ProcessingInstruction(walker.CurrentName, walker.ValueUtf8);
                break;
        }
    }

    /// <summary>
    /// References that loading left alone are expanded in the view, so the limit on expansion applies here.
    /// </summary>
    private struct EntityBudget(RowTable? table)
    {
        private long _expanded;

        public void Spend(TreeWalker walker)
        {
            var limits = table?.Limits ?? ReadLimits.Default;
            _expanded += walker.ValueUtf8.Length;
            if (limits.AllowsExpansion(_expanded, table?.Length ?? 0))
                return;
            var fault = Diagnostics.LimitErrors.Expansion("Entities", limits.MaxExpansion, limits.MaxExpansionRatio);
            throw fault.ToException(walker.Mark.Resolve());
        }
    }
}
