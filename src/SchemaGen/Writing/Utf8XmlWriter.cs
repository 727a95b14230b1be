using System.Buffers;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Resources;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// Writes one XML document, forward only. It cannot write ill-formed XML: a bad name or text throws
/// <see cref="SchemaGenException"/>, a call out of order throws <see cref="InvalidOperationException"/>, and either
/// leaves the output as it was. The target is never closed.
/// </summary>
public sealed class Utf8XmlWriter : IDisposable, IAsyncDisposable
{
    private static readonly ExpandedName XmlSpace = new(XmlNamespaces.Xml, "space");

    private readonly WriteOptions _options;
    private readonly OutputEncoding _encoding;
    private readonly OutputSink _sink;
    private readonly XmlOutput _output;
    private readonly ContentChecker _checker;
    private readonly WrittenNames _names;
    private readonly StartTagWriter _tags;
    private readonly LineStarts _lines;
    private OpenElement[] _open = new OpenElement[16];
    private Stage _stage;
    private bool _inStartTag;
    private bool _xhtml;

    /// <summary>Writes to a stream, in blocks.</summary>
    public Utf8XmlWriter(Stream stream, WriteOptions? options = null)
        : this(
            new OutputSink(stream ?? throw new ArgumentNullException(nameof(stream)), null),
            options ?? WriteOptions.Default)
    {
    }

    /// <summary>
    /// Writes to a buffer or a pipe, which has all the bytes after <see cref="Flush"/>,
    /// <see cref="Complete"/> or disposal.
    /// </summary>
    public Utf8XmlWriter(IBufferWriter<byte> buffer, WriteOptions? options = null)
        : this(
            new OutputSink(null, buffer ?? throw new ArgumentNullException(nameof(buffer))),
            options ?? WriteOptions.Default)
    {
    }

    private Utf8XmlWriter(OutputSink sink, WriteOptions options)
    {
        _options = options;
        _sink = sink;
        _encoding = OutputEncoding.Choose(options);
        _output = new XmlOutput(sink, _encoding, options.Gzip == true ? options.GzipLevel : null);
        _checker = new ContentChecker(_encoding.Handler);
        _names = new WrittenNames(name => _checker.RequireEncodable(name, "a name"));
        _tags = new StartTagWriter(_output, _names);
        _lines = new LineStarts(options);
        _xhtml = options.XhtmlEmptyTags == true;
    }

    private enum Stage
    {
        Empty,
        Prolog,
        AfterDocumentType,
        InRoot,
        AfterRoot,
        Closed,
    }

    /// <summary>The number of elements that are open.</summary>
    public int Depth { get; private set; }

    /// <summary>
    /// Whether a full block goes to the stream at once, which is the default. For a stream that must not be written
    /// synchronously, turn it off, and call <see cref="FlushAsync"/> whenever <see cref="BytesPending"/> has grown.
    /// </summary>
    public bool AutoFlush { get => !_output.HoldsOutput; set => _output.HoldsOutput = !value; }

    /// <summary>
    /// Whether disposal closes the open elements, which is the default. Turn it off when the target is a stream that
    /// someone reads: only <see cref="Complete"/> then finishes the document, so one that an exception cut short is
    /// never well-formed.
    /// </summary>
    public bool CompletesOnDispose { get; set; } = true;

    /// <summary>About how many bytes are waiting to be flushed.</summary>
    public long BytesPending => _output.BytesPending;

    /// <summary>Whether the children of the open element get lines of their own.</summary>
    internal bool Indents
    {
        get => _open[Depth - 1].Indents;
        set => _open[Depth - 1].Indents = value;
    }

    private bool ShouldComplete => CompletesOnDispose && _stage >= Stage.InRoot && !_sink.IsInterrupted;

    /// <summary>
    /// Writes a document to a file, which is replaced only once <paramref name="write"/> has
    /// returned and all is on the disk.
    /// </summary>
    public static void WriteFile(string path, Action<Utf8XmlWriter> write, WriteOptions? options = null) =>
        AtomicFile.Write(path, stream =>
        {
            var writer = new Utf8XmlWriter(stream, options);
            using var output = writer._output;
            write(writer);
            writer.Complete();
        });

    /// <inheritdoc cref="WriteFile"/>
    public static Task WriteFileAsync(
        string path,
        Func<Utf8XmlWriter, Task> write,
        WriteOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        return AtomicFile.WriteAsync(path, WriteAsync, cancellationToken);

        async Task WriteAsync(Stream stream)
        {
            var writer = new Utf8XmlWriter(stream, options);
            using var output = writer._output;
            await write(writer).ConfigureAwait(false);
            await writer.CompleteAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Writes the XML declaration.
    /// Only <paramref name="standalone"/> needs this call: the declaration is otherwise written by itself.
    /// </summary>
    public void WriteDeclaration(bool? standalone = null)
    {
        Expect(_stage == Stage.Empty, "The XML declaration must come first.");
        _output.Write($"<?xml version=\"1.0\" encoding=\"{_encoding.DeclaredName}\"");
        _output.Write(
            standalone switch { null => "?>"u8, true => " standalone=\"yes\"?>"u8, false => " standalone=\"no\"?>"u8 });
        _stage = Stage.Prolog;
    }

    /// <summary>Writes a DOCTYPE. A public identifier needs a system identifier beside it.</summary>
    public void WriteDocumentType(string name, string? publicId = null, string? systemId = null)
    {
        Expect(_stage < Stage.AfterDocumentType, "A document has one DOCTYPE, before its root element.");
        if (publicId is not null && systemId is null)
            throw new ArgumentNullException(nameof(systemId), "A public identifier needs a system identifier.");
        var root = _names.Get(name);
        ContentChecker.Require(MarkupRules.CheckPublicId(publicId ?? "") ?? MarkupRules.CheckSystemId(systemId ?? ""));
        _checker.RequireEncodable(publicId + systemId, "a DOCTYPE");

        BeginMarkup();
        string keyword = publicId is null ? "SYSTEM" : $"PUBLIC \"{publicId}\"";
        string external = systemId is null ? ""
            : systemId.Contains('"') ? $" {keyword} '{systemId}'"
            : $" {keyword} \"{systemId}\"";
        _output.Write($"<!DOCTYPE {root.Text}{external}>");
        _xhtml = _options.XhtmlEmptyTags ?? XhtmlTags.IsXhtmlDocumentType(publicId, systemId);
        _stage = Stage.AfterDocumentType;
    }

    /// <summary>Opens an element.</summary>
    /// <param name="name"><c>local</c> or <c>prefix:local</c>.</param>
    /// <param name="namespaceUri">
    /// The namespace, which is declared if need be; a name without a prefix takes one that the namespace already has.
    /// Empty means no namespace. Null leaves it to the declarations in scope.
    /// </param>
    public void WriteStartElement(string name, string? namespaceUri = null) =>
        StartElement(_names.Get(name), namespaceUri);

    /// <inheritdoc cref="WriteStartElement(string, string)"/>
    public void WriteStartElement(ReadOnlySpan<byte> name, string? namespaceUri = null) =>
        StartElement(_names.Get(name), namespaceUri);

    /// <summary>Declares a prefix, or with an empty one the default namespace, on the element just opened.</summary>
    public void WriteNamespace(string prefix, string namespaceUri)
    {
        Expect(_inStartTag, "A namespace is declared right after WriteStartElement, before any content.");
        _tags.Declare(prefix ?? "", namespaceUri ?? throw new ArgumentNullException(nameof(namespaceUri)));
    }

    /// <summary>Adds an attribute to the element just opened. A prefix in its name must be in scope.</summary>
    public void WriteAttribute(string name, string value) => Attribute(_names.Get(name), null, _checker.Text(value));

    /// <inheritdoc cref="WriteAttribute(string, string)"/>
    public void WriteAttribute(ReadOnlySpan<byte> name, ReadOnlySpan<byte> value) =>
        Attribute(_names.Get(name), null, ContentChecker.Text(value));

    /// <summary>
    /// Adds an attribute in a namespace, which is declared if need be:
    /// with the prefix in the name, or else with a made-up one.
    /// </summary>
    public void WriteAttribute(string name, string? namespaceUri, string value) =>
        Attribute(_names.Get(name), namespaceUri, _checker.Text(value));

    /// <inheritdoc cref="WriteAttribute(string, string, string)"/>
    public void WriteAttribute(ReadOnlySpan<byte> name, string? namespaceUri, ReadOnlySpan<byte> value) =>
        Attribute(_names.Get(name), namespaceUri, ContentChecker.Text(value));

    /// <summary>
    /// Closes the innermost open element, as <c>&lt;a/&gt;</c> if nothing, not even empty text, was written into it.
    /// </summary>
    public void WriteEndElement()
    {
        Expect(Depth > 0, "No element is open.");
        ref var element = ref _open[--Depth];
        if (_inStartTag && (!_xhtml || XhtmlTags.IsVoid(element.Name.LocalName)))
        {
            _output.Write(_xhtml ? " />"u8 : "/>"u8);
        }
        else
        {
            if (_inStartTag)
                _output.Write((byte)'>');
            else if (element.Indents)
                WriteLineBreak();
            _output.Write("</"u8);
            _output.Write(element.Name.Utf8);
            _output.Write((byte)'>');
        }

        _inStartTag = false;
        _tags.Namespaces.Leave(element.NamespaceMark);
        if (Depth == 0)
            _stage = Stage.AfterRoot;
    }

    /// <summary>Writes a whole element that holds only text.</summary>
    public void WriteElement(string name, string text) => Element(_names.Get(name), null, _checker.Text(text));

    /// <inheritdoc cref="WriteElement(string, string)"/>
    public void WriteElement(ReadOnlySpan<byte> name, ReadOnlySpan<byte> text) =>
        Element(_names.Get(name), null, ContentChecker.Text(text));

    /// <summary>
    /// Writes a whole element that holds only text, in a namespace as for
    /// <see cref="WriteStartElement(string, string)"/>.
    /// </summary>
    public void WriteElement(string name, string? namespaceUri, string text) =>
        Element(_names.Get(name), namespaceUri, _checker.Text(text));

    /// <summary>
    /// Writes character data, escaped so that it reads back the same.
    /// Outside the root element only whitespace is allowed.
    /// </summary>
    public void WriteText(string text) => Text(_checker.Text(text));

    /// <inheritdoc cref="WriteText(string)"/>
    public void WriteText(ReadOnlySpan<byte> text) => Text(ContentChecker.Text(text));

    /// <summary>Writes text as a CDATA section, or as several where one could not hold it.</summary>
    public void WriteCData(string text)
    {
        var utf8 = _checker.Text(text);
        BeginText();
        _output.WriteCData(utf8);
    }

    /// <summary>Writes a comment, which can neither hold <c>--</c> nor end in a hyphen.</summary>
    public void WriteComment(string text)
    {
        ContentChecker.Require(MarkupRules.CheckComment(text ?? throw new ArgumentNullException(nameof(text))));
        Miscellany($"<!--{text}-->", "a comment");
    }

    /// <summary>Writes a processing instruction, whose data cannot hold <c>?&gt;</c>.</summary>
    public void WriteProcessingInstruction(string target, string? data = null)
    {
        ContentChecker.Require(
            MarkupRules.CheckInstruction(target ?? throw new ArgumentNullException(nameof(target)), data ?? ""));
        Miscellany(string.IsNullOrEmpty(data) ? $"<?{target}?>" : $"<?{target} {data}?>", "a processing instruction");
    }

    /// <summary>
    /// The prefix that a namespace has here, as a QName value needs it:
    /// empty for the default namespace, null if it has none.
    /// </summary>
    public string? LookupPrefix(string namespaceUri) => _tags.Namespaces.PrefixOf(namespaceUri, forAttribute: false);

    /// <summary>
    /// The namespace that a prefix has here, or null. The empty prefix gives the default namespace, or "" without one.
    /// </summary>
    public string? LookupNamespace(string prefix) => _tags.Namespaces.NamespaceOf(prefix);

    /// <summary>Hands all that has been written to the target, and flushes that.</summary>
    public void Flush()
    {
        if (_stage != Stage.Closed)
            _output.Flush();
    }

    /// <inheritdoc cref="Flush"/>
    public ValueTask FlushAsync(CancellationToken cancellationToken = default)
    {
        _sink.IsInterrupted |= cancellationToken.IsCancellationRequested;
        return _stage == Stage.Closed ? default : _output.FlushAsync(cancellationToken);
    }

    /// <summary>Closes the open elements and flushes. Nothing can be written afterwards.</summary>
    /// <exception cref="InvalidOperationException">There is no root element.</exception>
    public void Complete()
    {
        if (End())
            _output.Complete();
    }

    /// <inheritdoc cref="Complete"/>
    public ValueTask CompleteAsync(CancellationToken cancellationToken = default) =>
        End() ? _output.CompleteAsync(cancellationToken) : default;

    /// <summary>
    /// Completes the document. It drops what has not been flushed instead if there is no root element, if the last
    /// flush failed or was cancelled, or if <see cref="CompletesOnDispose"/> is off.
    /// </summary>
    public void Dispose()
    {
        using var output = _output;
        if (ShouldComplete)
            Complete();
        _stage = Stage.Closed;
    }

    /// <inheritdoc cref="Dispose"/>
    public async ValueTask DisposeAsync()
    {
        using var output = _output;
        if (ShouldComplete)
            await CompleteAsync().ConfigureAwait(false);
        _stage = Stage.Closed;
    }

    /// <summary>
    /// Writes a whole child whose name and text have been checked already.
    /// False, and nothing is written, if the name needs a declaration or the encoding may lack its characters.
    /// </summary>
    internal bool TryWriteCheckedElement(NameEntry name, ReadOnlySpan<byte> text)
    {
        if (Depth == 0
            || text.IsEmpty
            || _encoding.Handler is not UnicodeHandler
            || LookupNamespace(name.Prefix) != name.NamespaceUri)
        {
            return false;
        }

        BeginMarkup();
        _output.Write((byte)'<');
        _output.Write(name.Utf8);
        _output.Write((byte)'>');
        _output.WriteText(text);
        _output.Write("</"u8);
        _output.Write(name.Utf8);
        _output.Write((byte)'>');
        return true;
    }

    private void Expect(bool condition, string rule)
    {
        if (!condition)
        {
            throw _stage == Stage.Closed
                ? new ObjectDisposedException(nameof(Utf8XmlWriter))
                : new InvalidOperationException(rule);
        }
    }

    private bool End()
    {
        if (_stage == Stage.Closed)
            return false;
        Expect(_stage >= Stage.InRoot, "A document needs a root element.");
        while (Depth > 0)
            WriteEndElement();
        if (_options.Indent)
            WriteLineBreak();
        _stage = Stage.Closed;
        return true;
    }

    private void StartElement(WrittenName name, string? namespaceUri)
    {
        Expect(_stage <= Stage.InRoot, "A document has one root element.");
        name = _tags.Prepare(name, namespaceUri);
        BeginMarkup();
        if (Depth == _open.Length)
            Array.Resize(ref _open, 2 * Depth);
        _open[Depth] = new OpenElement(
            name, _tags.Open(name, namespaceUri), Depth == 0 ? _options.Indent : _open[Depth - 1].Indents);
        Depth++;
        _stage = Stage.InRoot;
        _inStartTag = true;
    }

    private void Attribute(WrittenName name, string? namespaceUri, ReadOnlySpan<byte> value)
    {
        Expect(_inStartTag, "An attribute is written right after WriteStartElement, before any content.");
        if (_tags.Attribute(name, namespaceUri, value) == XmlSpace && value.SequenceEqual("preserve"u8))
            _open[Depth - 1].Indents = false;
    }

    private void Element(WrittenName name, string? namespaceUri, ReadOnlySpan<byte> text)
    {
        StartElement(name, namespaceUri);
        if (!text.IsEmpty)
            Text(text);
        WriteEndElement();
    }

    private void Text(ReadOnlySpan<byte> text)
    {
        if (Depth == 0 && _stage != Stage.Closed && XmlChars.IsWhitespace(text))
        {
            BeginDocument();
            _output.Write(text);
            return;
        }

        BeginText();
        _output.WriteText(text);
    }

    private void Miscellany(string markup, string place)
    {
        _checker.RequireEncodable(markup, place);
        BeginMarkup();
        _output.Write(markup);
    }

    private void BeginDocument()
    {
        if (_stage == Stage.Empty && _options.XmlDeclaration != false)
            WriteDeclaration();
        if (_stage == Stage.Empty)
            _stage = Stage.Prolog;
    }

    private void BeginMarkup()
    {
        Expect(_stage != Stage.Closed, "The document is complete.");
        bool isFirst = _stage == Stage.Empty && _options.XmlDeclaration == false;
        BeginDocument();
        CloseStartTag();
        if (Depth == 0 ? _options.Indent && !isFirst : _open[Depth - 1].Indents)
            WriteLineBreak();
    }

    private void BeginText()
    {
        Expect(Depth > 0, "Text can stand only inside the root element.");
        CloseStartTag();
        _open[Depth - 1].Indents = false;
    }

    private void CloseStartTag()
    {
        if (_inStartTag)
            _output.Write((byte)'>');
        _inStartTag = false;
    }

    private void WriteLineBreak()
    {
        _output.Write(_lines.At(Depth));
    }

    private record struct OpenElement(WrittenName Name, int NamespaceMark, bool Indents);
}
