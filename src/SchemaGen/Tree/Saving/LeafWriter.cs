using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree.Saving;

/// <summary>Writes the nodes that have no children, from their source while that is still true.</summary>
internal sealed class LeafWriter(SourceCopier output, SaveStyle style)
{
    public void Write(DomNode node)
    {
        var (start, end) = node.Is(NodeState.Changed) || node.Table is { IsExcerpt: true } ? default : node.SourceSpan;
        if (end > start && CanCopy(node, node.Table!.Slice(start, end)))
        {
            output.Copy(node.Table, start, end);

            // A lone CR would join the LF that may follow it now into one line end.
            if (node.Table.From(end - 1)[0] == '\r' && node.Next is DomText { Kind: DomNodeKind.Text } next
                && (next.Is(NodeState.Changed) || !Follows(next, node)))
            {
                output.Fresh.Write((byte)'\n');
            }

            return;
        }

        switch (node)
        {
            case DomCData:
                output.Fresh.WriteCData(node.ValueUtf8);
                break;
            case DomText:
                FreshMarkup.WriteText(output.Fresh, node.ValueUtf8, style.NewLine);
                break;
            case DomComment:
                Enclose("<!--"u8, node.ValueUtf8, "-->"u8);
                break;
            case DomProcessingInstruction instruction:
                Enclose("<?"u8, instruction.NameEntry.Utf8, node.ValueUtf8.IsEmpty ? default : " "u8);
                Enclose(default, node.ValueUtf8, "?>"u8);
                break;
            case DomEntityReference reference:
                Enclose("&"u8, reference.NameEntry.Utf8, ";"u8);
                break;
            default:
                output.Fresh.Write(((DomDocumentType)node).Markup);
                break;
        }
    }

    /// <summary>
    /// If the node begins what one entity reference gave, and all of that is still there as it was, gives the last node
    /// that the reference stands for. Otherwise null.
    /// </summary>
    public static DomNode? EndOfReference(DomNode first)
    {
        if (first.Table is not { EntityMarks: not null } table
            || first is DomText { HasRow: false }
            || !first.Row.Has(RowFlags.StartsEntity)
            || first.Is(NodeState.Moved) || first.Parent is not { } parent)
        {
            return null;
        }

        var start = first.Row.Start;
        var endCell = parent.Row.Next;
        DomNode? last = null;
        for (int cell = first.RowIndex;
            cell < endCell && new Row(table, cell) is { IsFromEntity: true } row && row.Start == start;
            cell = row.Next)
        {
            last = last is null ? first : last.Next;
            if (last is null
                || last.Table != table
                || last.RowIndex != cell
                || last.Is(NodeState.Changed | NodeState.Moved))
            {
                return null;
            }
        }

        return last;
    }

    private static bool Follows(DomNode node, DomNode previous) =>
        node.Table == previous.Table && node.SourceSpan.Start == previous.SourceSpan.End;

    private bool CanCopy(DomNode node, ReadOnlySpan<byte> source)
    {
        if (node.Kind != DomNodeKind.Text)
            return true;

        // After other text, these could complete a "]]>".
        if (source is [(byte)'>', ..] or [(byte)']', (byte)'>', ..]
            && node.PreviousSibling is DomText { Kind: DomNodeKind.Text } previous
            && (previous.Is(NodeState.Changed)
                || !Follows(node, previous)
                || previous.SourceSpan.End - previous.SourceSpan.Start < 2))
        {
            return false;
        }

        return style.HasDtdOf(node.Table!) || source.IndexOf((byte)'&') < 0;
    }

    private void Enclose(ReadOnlySpan<byte> opener, ReadOnlySpan<byte> content, ReadOnlySpan<byte> closer)
    {
        var fresh = output.Fresh;
        fresh.Write(opener);
        fresh.Write(content);
        fresh.Write(closer);
    }
}
