using SchemaGen.Text;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// Writes what is outside all elements: the XML declaration, the top nodes, and the whitespace between them.
/// </summary>
internal sealed class DocumentWriter(
    SourceCopier output, SaveStyle style, OutputEncoding encoding, bool keepsDeclaredEncoding)
{
    private readonly SubtreeWriter _nodes = new(output, style);

    public IEnumerable<Pause> Write(DomNode top)
    {
        foreach (var node in top is DomDocument document ? NodesOf(document) : NodesOfPart(top))
        {
            for (_nodes.Begin(node); _nodes.WriteSome();)
                yield return default;
        }

        output.Flush();
    }

    // This and the next write what stands before each node that they give, and after the last.
    private IEnumerable<DomNode> NodesOfPart(DomNode top)
    {
        if (style.Options.XmlDeclaration ?? encoding.NeedsDeclaration)
        {
            FreshMarkup.WriteXmlDeclaration(output.Fresh, Prolog.None.Version, encoding, standalone: null);
            output.Fresh.Write(style.NewLine);
        }

        return (top as DomFragment)?.Nodes() ?? [top];
    }

    private IEnumerable<DomNode> NodesOf(DomDocument document)
    {
        var table = style.Options.Indent ? null : document.Table;
        bool hasBegun = WriteDeclaration(document);
        foreach (var node in document.Nodes())
        {
            int start = table is not null && node.Table == table && !node.Is(NodeState.Moved) ? node.Row.Start : -1;
            if (start > 0 && (hasBegun || (node == document.FirstChild && document.Prolog.DeclarationEnd == 0)))
                output.Copy(table!, SpaceBefore(table!.Slice(0, start)), start);
            else if (hasBegun)
                output.Fresh.Write(style.NewLine);
            yield return node;
            hasBegun = true;
        }

        if (table is not null)
            output.Copy(table, SpaceBefore(table.From(0)), table.Length);
        else if (style.Options.Indent)
            output.Fresh.Write(style.NewLine);
    }

    private static int SpaceBefore(ReadOnlySpan<byte> text)
    {
        int start = text.Length;
        while (start > 0 && XmlChars.IsWhitespace(text[start - 1]))
            start--;
        return start;
    }

    private bool WriteDeclaration(DomDocument document)
    {
        int end = document.Prolog.DeclarationEnd;
        bool isNeeded = document.Table is null
            || end > 0
            || document.IsStandalone is not null
            || (!keepsDeclaredEncoding && encoding.NeedsDeclaration);
        if (!(style.Options.XmlDeclaration ?? isNeeded))
            return false;
        if (end > 0 && keepsDeclaredEncoding && document.IsStandalone == document.Prolog.IsStandalone)
            output.Copy(document.Table!, 0, end);
        else
            FreshMarkup.WriteXmlDeclaration(output.Fresh, document.Prolog.Version, encoding, document.IsStandalone);
        return true;
    }
}
