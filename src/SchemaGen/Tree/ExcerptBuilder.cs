using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Parsing.Input;
using SchemaGen.Text;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// Turns one element after another of a streaming reader into rows, each over its own copy of the element's source.
/// The document must have no DTD. While an element is open, the reader's offsets count from its start tag.
/// </summary>
internal sealed class ExcerptBuilder
{
    private readonly Utf8XmlReader _reader;
    private readonly ReadOptions _options;

    // The part of the open element that has left the reader's window.
    private readonly ByteBuffer _passed = new();
    private XmlLocation _start;
    private NameTable? _names;
    private TreeBuilder? _rows;

    public ExcerptBuilder(Utf8XmlReader reader, ReadOptions? options)
    {
        _reader = reader;
        _options = options ?? ReadOptions.Default;
        if (reader.Input is ChunkedInput chunks)
            chunks.OnDiscard = Keep;
    }

    /// <summary>Takes the tokens of the open element; null between two.</summary>
    public TreeBuilder? Open { get; private set; }

    /// <summary>
    /// Opens the element on whose start tag the reader stands.
    /// The caller gives <see cref="Open"/> that token, and all the others.
    /// </summary>
    public TreeBuilder Begin()
    {
        var state = _reader.State;
        if (_names != state.Names)
        {
            _names = state.Names;
            _rows = null;
        }

        _start = _reader.Mark.Resolve();
        _passed.Clear();
        state.ExcerptDepth = state.Depth;
        Open = _rows ??= TreeBuilder.ForExcerpts(_reader, _options);
        Open.Elements.Origin = state.TokenStart;
        return Open;
    }

    /// <summary>Call it when the element has ended.</summary>
    public Row End()
    {
        var state = _reader.State;
        var rest = InWindow(state.Position);
        byte[] source = GC.AllocateUninitializedArray<byte>(_passed.Length + rest.Length);
        _passed.Span.CopyTo(source);
        rest.CopyTo(source.AsSpan(_passed.Length));

        var row = Open!.TakeExcerpt(new SourceText(source, _start, _reader.Input.Decoder));
        Open = null;
        state.ExcerptDepth = 0;
        _reader.RenewNamesIfMany();
        return row;
    }

    private void Keep(int discarded)
    {
        if (Open is null)
            return;
        _passed.Append(InWindow(discarded));
        Open.Elements.Origin -= discarded;
    }

    private ReadOnlySpan<byte> InWindow(int end)
    {
        int start = Math.Max(Open!.Elements.Origin, 0);
        return _reader.Input.Buffer.AsSpan(start, end - start);
    }
}
