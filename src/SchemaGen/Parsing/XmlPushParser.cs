using SchemaGen.Parsing.Input;

namespace SchemaGen.Parsing;

/// <summary>
/// Parses a document that the caller supplies in chunks, which may be cut anywhere.
/// Each token is delivered as soon as it is whole.
/// </summary>
public sealed class XmlPushParser : IDisposable
{
    private readonly XmlSaxHandler _handler;
    private readonly ChunkedInput _input;
    private bool _hasBegun;
    private bool _isClosed;

    /// <summary>Prepares to parse one document for a handler.</summary>
    public XmlPushParser(XmlSaxHandler handler, ReadOptions? options = null)
    {
        _handler = handler ?? throw new ArgumentNullException(nameof(handler));
        _input = new ChunkedInput(options ??= ReadOptions.Default, file: null);
        Reader = new Utf8XmlReader(_input, stream: null, options, names: null);
    }

    /// <summary>
    /// The reader that the chunks go through, to which validation can be attached. Only this parser may move it.
    /// </summary>
    public Utf8XmlReader Reader { get; }

    /// <summary>
    /// Takes the next bytes of the document, and calls the handler for the tokens that they complete.
    /// </summary>
    /// <exception cref="Diagnostics.SchemaGenException">The document is ill-formed or passes a limit.</exception>
    public void Write(ReadOnlySpan<byte> chunk)
    {
        while (!chunk.IsEmpty)
            chunk = chunk.Slice(Push(chunk));
    }

    /// <summary>Says that no more bytes will come, which checks that the document is whole.</summary>
    /// <exception cref="Diagnostics.SchemaGenException">The document is ill-formed or cut short.</exception>
    public void Complete() => Push([]);

    /// <summary>
    /// Gives the parser's buffers back. It does not check the document: call <see cref="Complete"/> for that.
    /// </summary>
    public void Dispose()
    {
        _isClosed = true;
        Reader.Dispose();
    }

    // No bytes mean the end. The parser stays closed while it calls the handler, and for good if
    // that or the reader throws.
    private int Push(ReadOnlySpan<byte> chunk)
    {
        if (_isClosed)
        {
            throw new InvalidOperationException(
                "The parser is completed, disposed, stopped by an exception, or in the middle of a call.");
        }

        _isClosed = true;
        if (!_hasBegun)
            _handler.Begin(Reader);
        _hasBegun = true;

        Span<byte> room = _input.Reserve();
        int count = Math.Min(chunk.Length, room.Length);
        chunk.Slice(0, count).CopyTo(room);
        _input.Commit(count);
        _isClosed = _handler.TryDrain(Reader);
        return count;
    }
}
