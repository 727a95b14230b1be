using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;

namespace SchemaGen.XPath.Nodes;

/// <summary>
/// Feeds a builder from the rows of a document that has no DTD and was not edited, in one pass over the cells.
/// </summary>
internal sealed class RowFeed(RowTable table, NodeTreeBuilder builder)
{
    private const int Unknown = -1;

    private readonly byte[] _bytes = table.Source.Segment.Array!;
    private readonly int _origin = table.Source.Segment.Offset;
    private readonly bool _hasReturns = table.From(0).IndexOf((byte)'\r') >= 0;

    // The offset after the last child of the open element; unknown before the first, where the start tag ends the gap.
    private int _covered;

    public void AddDocument()
    {
        // For each open element: the cell after it, and the offset after its end tag.
        var open = new Stack<(int Cell, int Offset)>();
        var document = new Row(table, 0);
        int endCell = document.Next;
        int endOffset = 0;
        builder.StartDocument();
        for (int cell = document.FirstChild; ;)
        {
            for (; cell == endCell; (endCell, endOffset) = open.Pop())
            {
                if (open.Count == 0)
                {
                    builder.End();
                    return;
                }

                AddGapBeforeEndTag(endOffset);
                builder.End();
                _covered = endOffset;
            }

            var row = new Row(table, cell);
            if (open.Count > 0)
                AddGapBefore(row.Start);
            if (row.Kind != DomNodeKind.Element)
            {
                AddValue(row);
                cell += 2;
                continue;
            }

            var name = row.Name;
            builder.StartElement(name);
            cell = AddAttributes(cell + 2);
            if (row.IsLeaf)
            {
                _covered = row.End;
                builder.Text(_origin + row.Link, _covered - name.Length - "</>".Length - row.Link);
                builder.End();
            }
            else
            {
                open.Push((endCell, endOffset));
                endCell = row.Link;
                endOffset = row.End;
                _covered = Unknown;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddAttributes(int cell)
    {
        for (; AttributeRow.IsAt(table, cell); cell++)
        {
            var attribute = new AttributeRow(table, cell);
            if (attribute.IsVerbatim)
                builder.Attribute(attribute.Name, _origin + table[cell].Second, attribute.Value.Length);
            else
                builder.Attribute(attribute.Name, attribute.Value);
        }

        return cell;
    }

    private void AddValue(Row row)
    {
        if (row.Kind == DomNodeKind.Comment)
            builder.Comment(row.Value);
        else if (row.Kind == DomNodeKind.ProcessingInstruction)
            builder.ProcessingInstruction(row.Name, row.Value);
        else if (row.Kind is DomNodeKind.Text or DomNodeKind.CData && row.Has(RowFlags.Stored))
            builder.Text(row.Value);
        else if (row.Kind is DomNodeKind.Text or DomNodeKind.CData)
            builder.Text(_origin + row.Link, row.Value.Length);
        _covered = row.End;
    }

    private void AddGapBeforeEndTag(int end)
    {
        if (_bytes[_origin + end - 2] != '/')
            AddGapBefore(table.Slice(0, end).LastIndexOf((byte)'<'));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddGapBefore(int end)
    {
        int start = _covered;
        if (start == Unknown)
        {
            start = end;
            while (XmlChars.IsWhitespace(_bytes[_origin + start - 1]))
                start--;
        }

        if (_hasReturns)
            AddGapWithReturns(start, end);
        else
            builder.Text(_origin + start, end - start);
    }

    private void AddGapWithReturns(int start, int end)
    {
        if (table.Slice(start, end).StartsWith("\r\n"u8))
            start++;
        if (table.Slice(start, end).IndexOf((byte)'\r') < 0)
            builder.Text(_origin + start, end - start);
        else
            builder.Text(table.Literal(start, end));
    }
}
