using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Finds a value in a type's enumeration: at once when it is spelt as in the schema, otherwise by its key.
/// </summary>
internal sealed class EnumeratedValues
{
    private readonly IReadOnlyList<Facet> _facets;
    private readonly Datatype _source;
    private readonly ByteStringIndex _spellings;
    private ByteStringIndex? _keys;

    public EnumeratedValues(Datatype type)
    {
        _facets = type.Effective.Enumeration!;
        _source = SourceOf(type);

        // Equal spellings are equal values unless prefixes, or a whitespace rule that came after
        // the enumeration, are involved.
        bool bySpelling = !type.HasQNames && _source.Whitespace == type.Whitespace;
        _spellings = new ByteStringIndex(bySpelling ? _facets.Count : 0);
        for (int i = 0; bySpelling && i < _facets.Count; i++)
            _spellings.Add(_facets[i].Utf8, i);
    }

    /// <summary>The type of which the enumeration's texts are values: the base of the step that lists them.</summary>
    public static Datatype SourceOf(Datatype type)
    {
        var listed = type.Effective.Enumeration;
        while (ReferenceEquals(type.Effective.Enumeration, listed))
            type = type.Base!;
        return type;
    }

    /// <summary>The index of a value that the schema spells just so, or -1.</summary>
    public int FindSpelling(ReadOnlySpan<byte> text) => _spellings.Find(text);

    /// <summary>The index of the first equal value, or -1.</summary>
    public int FindValue(ValueChecker judge, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        using var scratch = Scratch.Borrow();
        judge.AppendKey(text, prefixes, scratch.Buffer);
        return (_keys ??= IndexKeys()).Find(scratch.Buffer.Span);
    }

    private ByteStringIndex IndexKeys()
    {
        var keys = new ByteStringIndex(_facets.Count);
        var key = new ByteBuffer();
        for (int i = 0; i < _facets.Count; i++)
        {
            key.Clear();
            if (_source.TryAppendKey(_facets[i].Utf8, _facets[i].Prefixes, key))
                keys.Add(key.Span, i);
        }

        return keys;
    }
}
