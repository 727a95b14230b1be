using SchemaGen.Text;

namespace SchemaGen.Datatypes.Lexical;

/// <summary>Enumerates the whitespace-separated items of a list value.</summary>
internal ref struct ListItems(ReadOnlySpan<byte> text)
{
    /// <summary>The text after the current item.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = text;

    public ReadOnlySpan<byte> Current { get; private set; }

    public readonly ListItems GetEnumerator() => this;

    public bool MoveNext()
    {
        var rest = Rest;
        int start = 0;
        while (start < rest.Length && rest[start] <= ' ' && XmlChars.IsWhitespace(rest[start]))
            start++;
        int end = start;
        while (end < rest.Length && (rest[end] > ' ' || !XmlChars.IsWhitespace(rest[end])))
            end++;
        Current = rest.Slice(start, end - start);
        Rest = rest.Slice(end);
        return end > start;
    }
}
