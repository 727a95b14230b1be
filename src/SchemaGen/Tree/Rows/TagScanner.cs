using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Finds again the parts of a start tag that rows do not record. The tag is known to be well-formed.</summary>
internal struct TagScanner(Row element)
{
    private int _cell = element.FirstAttribute - 1;

    /// <summary>
    /// The offset after what has been passed: at first the element's name, then an attribute's closing quote.
    /// </summary>
    public int Position { get; private set; } = element.Start + 1 + element.Name.Utf8.Length;

    /// <summary>The whitespace before the current attribute begins here.</summary>
    public int SpaceStart { get; private set; }

    public int NameStart { get; private set; }

    /// <summary>The offset after the opening quote.</summary>
    public int ValueStart { get; private set; }

    /// <summary>
    /// The place of an attribute; that of its element if the DTD gave it. Cells must be asked for in order.
    /// </summary>
    public Bookmark MarkOf(int cell) => element.IsFromEntity ? element.Table.EntityMarks!.Of(cell)
        : MoveTo(cell) ? element.Table.Source.MarkAt(NameStart)
        : element.Mark;

    /// <summary>Moves forward to the attribute of a cell. False when the tag ends first.</summary>
    public bool MoveTo(int cell)
    {
        for (; _cell < cell; _cell++)
        {
            var rest = element.Table.From(Position);
            int name = 0;
            while (XmlChars.IsWhitespace(rest[name]))
                name++;
            if (rest[name] is (byte)'>' or (byte)'/')
                return false;

            int value = rest.IndexOfAny((byte)'"', (byte)'\'') + 1;
            (SpaceStart, NameStart, ValueStart) = (Position, Position + name, Position + value);
            Position = ValueStart + rest.Slice(value).IndexOf(rest[value - 1]) + 1;
        }

        return true;
    }

    /// <summary>Passes all attributes, and gives the offset after the tag.</summary>
    public int SkipToContent()
    {
        MoveTo(int.MaxValue);
        return Position + element.Table.From(Position).IndexOf((byte)'>') + 1;
    }
}
