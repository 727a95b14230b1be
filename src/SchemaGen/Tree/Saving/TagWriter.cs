using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// Writes tags. Of a loaded tag it copies every part that is still true: spacing, quotes, order and references.
/// </summary>
internal sealed class TagWriter(SourceCopier output, TagScope scope, SaveStyle style)
{
    /// <summary>
    /// Writes the start tag of the element that the scope has just entered. False when it was written as an empty tag.
    /// </summary>
    public bool WriteStart(DomElement element, bool isEmpty)
    {
        var name = scope.Name;
        if (!HasSourceTags(element))
        {
            output.Fresh.Write((byte)'<');
            output.Fresh.Write(name.Utf8);
            WriteAdded((byte)'"');
            for (int i = 0; i < element.AttributeNodes.Length; i++)
                WriteFresh(element.AttributeNodes[i], scope.AttributeNames[i], (byte)'"');
            return Close(name, isEmpty);
        }

        var row = element.Row;
        var table = element.Table!;
        var tag = new TagScanner(row);
        WriteName(table, row.Start, "<"u8, row.Name, name);
        if (element.Is(NodeState.TagChanged) || scope.Added.Count > 0 || !style.HasDtdOf(table))
        {
            WriteAttributes(element, ref tag);
        }
        else
        {
            int first = tag.Position;
            tag.MoveTo(int.MaxValue);
            output.Copy(table, first, tag.Position);
        }

        int contentStart = tag.SkipToContent();
        bool wasEmptyTag = row.IsEmptyTag;
        if (isEmpty && style.RespellsEmptyTags)
            return Close(name, isEmpty);
        if (wasEmptyTag && !isEmpty)
            output.Fresh.Write((byte)'>');
        else
            output.Copy(table, tag.Position, contentStart);
        return !(wasEmptyTag && isEmpty);
    }

    public void WriteEnd(DomElement element, NameEntry name)
    {
        if (HasSourceTags(element) && element.Row is { IsEmptyTag: false } row)
        {
            int start = row.ContentEnd;
            WriteName(row.Table, start, "</"u8, row.Name, name);
            output.Copy(row.Table, start + "</".Length + row.Name.Length, row.End);
            return;
        }

        FreshMarkup.WriteEndTag(output.Fresh, name);
    }

    private static bool HasSourceTags(DomElement element) =>
        element.Table is { IsExcerpt: false } && !element.Row.IsFromEntity;

    private bool Close(NameEntry name, bool isEmpty)
    {
        bool isEmptyTag = isEmpty && (!style.IsXhtml || XhtmlTags.IsVoid(name.LocalName));
        output.Fresh.Write(!isEmptyTag ? ">"u8 : style.IsXhtml ? " />"u8 : "/>"u8);
        return !isEmptyTag;
    }

    private void WriteName(RowTable table, int start, ReadOnlySpan<byte> opener, NameEntry loaded, NameEntry name)
    {
        if (name == loaded || name.Utf8.AsSpan().SequenceEqual(loaded.Utf8))
        {
            output.Copy(table, start, start + opener.Length + name.Length);
            return;
        }

        output.Fresh.Write(opener);
        output.Fresh.Write(name.Utf8);
    }

    private void WriteAttributes(DomElement element, ref TagScanner tag)
    {
        var table = element.Table!;
        var attributes = element.AttributeNodes;
        byte quote = (byte)'"';
        for (int i = 0; i < attributes.Length; i++)
        {
            var attribute = attributes[i];
            if (attribute.Table is null || attribute.Cell.IsDefaulted)
            {
                WriteFresh(attribute, scope.AttributeNames[i], quote);
                continue;
            }

            tag.MoveTo(attribute.RowIndex);
            quote = table.From(tag.ValueStart - 1)[0];
            output.Copy(table, tag.SpaceStart, tag.NameStart);
            WriteName(table, tag.NameStart, default, attribute.Cell.Name, scope.AttributeNames[i]);
            output.Copy(table, tag.NameStart + attribute.Cell.Name.Length, tag.ValueStart);
            if (attribute.HasLoadedValue && (attribute.Cell.IsVerbatim || style.HasDtdOf(table)))
                output.Copy(table, tag.ValueStart, tag.Position - 1);
            else
                output.Fresh.WriteAttributeValue(attribute.ValueUtf8, quote);
            output.Copy(table, tag.Position - 1, tag.Position);
        }

        WriteAdded(quote);
    }

    private void WriteFresh(DomAttribute attribute, NameEntry name, byte quote)
    {
        if (attribute.IsDefaulted && style.OmitsDefaults)
            return;
        output.Fresh.Write((byte)' ');
        FreshMarkup.WriteAttribute(output.Fresh, name.Utf8, attribute.ValueUtf8, quote);
    }

    private void WriteAdded(byte quote)
    {
        if (scope.Added.Count > 0)
            FreshMarkup.WriteDeclarations(output.Fresh, scope.Added, quote);
    }
}
