using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing.Input;
using SchemaGen.Parsing.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Parsing;

/// <summary>
/// Reads a document token by token, in any encoding, gzipped or not, with every check of XML 1.0 and Namespaces 1.0.
/// Names and values are UTF-8 spans that are good until the next read; strings are made on request.
/// Ill-formed input throws <see cref="SchemaGenException"/>, and so does every read after that.
/// </summary>
public sealed class Utf8XmlReader : IDisposable
{
    private readonly ReaderState _state;
    private readonly Tokenizer _tokenizer;
    private readonly TextInput _input;
    private readonly DocumentContext _context;
    private readonly Stream? _stream;
    private readonly bool _rentsNames;
    private bool _ownsStream;
    private bool _hasEnded;
    private bool _isDisposed;

    /// <summary>
    /// Reads a document in memory. UTF-8 is not copied, so the bytes must not change until the reader is done.
    /// </summary>
    public Utf8XmlReader(ReadOnlyMemory<byte> input, ReadOptions? options = null)
        : this(input, options, file: null)
    {
    }

    /// <summary>Reads a stream of any length in constant memory. The stream is left open.</summary>
    public Utf8XmlReader(Stream input, ReadOptions? options = null)
        : this(input, options, file: null)
    {
    }

    internal Utf8XmlReader(ReadOnlyMemory<byte> input, ReadOptions? options, string? file)
        : this(InputOver(input, options ??= ReadOptions.Default, file, out var stream), stream, options, names: null)
    {
    }

    internal Utf8XmlReader(Stream input, ReadOptions? options, string? file)
        : this(
            new ChunkedInput(options ??= ReadOptions.Default, file),
            input ?? throw new ArgumentNullException(nameof(input)),
            options,
            names: null)
    {
    }

    /// <summary>For a tree, which keeps the source and the names.</summary>
    internal Utf8XmlReader(SourceText source, ReadOptions? options, NameTable names)
        : this(new MemoryInput(source, options ??= ReadOptions.Default), stream: null, options, names)
    {
    }

    /// <summary>Without a stream, whoever made a <see cref="ChunkedInput"/> feeds it.</summary>
    internal Utf8XmlReader(TextInput input, Stream? stream, ReadOptions options, NameTable? names)
    {
        // What a table has learnt without namespaces does not hold with them.
        _rentsNames = names is null && options.Namespaces;
        _input = input;
        _stream = stream;
        _context = new DocumentContext(options);
        _state = new ReaderState(
            names ?? (_rentsNames ? NameTable.Rent() : new NameTable()), options.Namespaces, input.Lines);
        _tokenizer = new Tokenizer(_state, input, _context, ownsNames: names is null);
    }

    /// <summary>What the reader stands on.</summary>
    public XmlTokenKind TokenKind => _state.Kind;

    /// <summary>The number of elements around the token: 0 for the root's tags, and 1 for its children.</summary>
    public int Depth => _state.Kind == XmlTokenKind.StartElement ? _state.Depth - 1 : _state.Depth;

    /// <summary>True on the start and on the end of an element that is written <c>&lt;a/&gt;</c>.</summary>
    public bool IsEmptyElement => (_state.Flags & TokenFlags.EmptyElement) != 0;

    /// <summary>The token's name as written, prefix included; empty for a token that has none.</summary>
    public ReadOnlySpan<byte> NameUtf8 => NameOrNull?.Utf8;

    /// <summary>The token's name without its prefix.</summary>
    public ReadOnlySpan<byte> LocalNameUtf8 => NameOrNull is { } name ? name.LocalNameUtf8 : default;

    /// <summary>The token's name as written, prefix included. Each distinct name becomes a string only once.</summary>
    public string Name => NameOrNull?.QualifiedName ?? "";

    /// <summary>The token's name without its prefix.</summary>
    public string LocalName => NameOrNull?.LocalName ?? "";

    /// <summary>The element's prefix; empty when it has none.</summary>
    public string Prefix => NameOrNull?.Prefix ?? "";

    /// <summary>The element's namespace; empty when it has none.</summary>
    public string NamespaceUri => NameOrNull?.NamespaceUri ?? "";

    /// <summary>The token's text, with line ends normalised and references expanded; empty for tags.</summary>
    public ReadOnlySpan<byte> ValueUtf8 => _state.Value;

    /// <summary>Whether the token is text that holds only whitespace, or nothing.</summary>
    public bool IsWhitespace => _state.Kind == XmlTokenKind.Text && XmlChars.IsWhitespace(_state.Value);

    /// <summary>
    /// The attributes of a start tag, namespace declarations and the DTD's defaults included; 0 on other tokens.
    /// </summary>
    public int AttributeCount => _state.Kind == XmlTokenKind.StartElement ? _state.Attributes.Count : 0;

    /// <summary>The token's first character. Lines are counted only when this is asked for.</summary>
    public XmlLocation Location => _isDisposed ? throw Disposed() : Mark.Resolve();

    /// <summary>
    /// The offset of the token in the bytes as they were encoded, byte order mark included, after gzip is undone.
    /// A token from an entity gives the offset of the reference; the end of the document gives its length.
    /// </summary>
    public long ByteOffset => _isDisposed ? throw Disposed() : _input.OriginalOffset(_state.TokenStart);

    /// <summary>
    /// The canonical name of the encoding in which the document is being read; known from the first token on.
    /// </summary>
    public string EncodingName => _input.Decoder.Handler.Name;

    /// <summary>The version that the XML declaration gives; null without one.</summary>
    public string? XmlVersion => _context.Declaration.Version;

    /// <summary>Whether the XML declaration says <c>standalone="yes"</c>.</summary>
    public bool IsStandalone => _context.IsStandalone;

    /// <summary>The declarations of the DOCTYPE, from that token on; null without one.</summary>
    public DocumentTypeDefinition? Dtd => _context.Dtd;

    internal XmlDeclaration Declaration => _context.Declaration;

    /// <summary>
    /// For the loops that read ahead of this reader. They may not while it has an <see cref="Observer"/>.
    /// </summary>
    internal ReaderState State => _state;

    internal TextInput Input => _input;

    internal bool HasNamespaces => _state.HasNamespaces;

    internal string? File => _input.Lines.File;

    /// <summary>
    /// The name of a tag, a processing instruction's target, an entity or the DOCTYPE; meaningless on other tokens.
    /// </summary>
    internal NameEntry CurrentName => _state.CurrentName;

    /// <summary>Those of the last start tag; good until the next read, and after <see cref="TryReadLeaf"/>.</summary>
    internal AttributeList Attributes => _state.Attributes;

    /// <summary>An element's bindings stay in scope during its EndElement.</summary>
    internal IPrefixResolver Prefixes => _tokenizer.Scope;

    internal Bookmark Mark => IsFromEntity ? _state.EntityMark
        : IsEmptyElement && _state.Kind == XmlTokenKind.EndElement ? LeafStartMark
        : _state.Lines.MarkAt(_state.TokenStart);

    internal Bookmark LeafStartMark => _state.OpenMark(_state.Depth + 1);

    internal Bookmark LeafTextMark => IsEmptyElement ? LeafStartMark : _state.Lines.MarkAt(_state.LeafTextStart);

    internal bool HasReferences => (_state.Flags & TokenFlags.References) != 0;

    /// <summary>The text holds a character reference, which does not count as whitespace in element content.</summary>
    internal bool HasCharacterReferences => (_state.Flags & TokenFlags.CharacterReferences) != 0;

    /// <summary>
    /// The token is part of an entity that holds markup or is external;
    /// its offsets are then those of the outermost reference.
    /// </summary>
    internal bool IsFromEntity => (_state.Flags & TokenFlags.FromEntity) != 0;

    /// <summary>An offset in <see cref="SourceText.Utf8"/>, like the three after it.</summary>
    internal int TokenStart => _state.TokenStart - _state.Attributes.Origin;

    internal int TokenEnd => _state.Position - _state.Attributes.Origin;

    internal int LeafTextStart => _state.LeafTextStart - _state.Attributes.Origin;

    /// <summary>Where a verbatim value begins; after the token's start if that is the CR of a CR LF.</summary>
    internal int ValueStart => _state.ValueStart - _state.Attributes.Origin;

    internal bool IsValueVerbatim => (_state.Flags & TokenFlags.Copied) == 0;

    /// <summary>While it is set, <see cref="TryReadLeaf"/> declines and no whitespace is skipped.</summary>
    internal ReaderObserver? Observer { get; set; }

    internal Action<XmlDiagnostic>? OnValidityFault
    {
        get => _context.OnValidityFault; set =>
        _context.OnValidityFault = value;
    }

    /// <summary>
    /// Set it before the DOCTYPE or the root is read.
    /// Without a DOCTYPE, <see cref="Dtd"/> is set at the root, and has no name.
    /// </summary>
    internal IExternalSubset? ExternalSubset { get => _context.ExternalSubset; set => _context.ExternalSubset = value; }

    private Stream Source =>
        _stream ?? throw new InvalidOperationException("Only its XmlPushParser can move this reader.");

    private NameEntry? NameOrNull =>
        _state.Kind is XmlTokenKind.None or XmlTokenKind.Text or XmlTokenKind.CData or XmlTokenKind.Comment
            ? null
            : _state.CurrentName;

    /// <summary>
    /// Reads a file, which the reader closes when it is disposed.
    /// A file that cannot be opened throws <see cref="SchemaGenException"/>.
    /// </summary>
    public static Utf8XmlReader OpenFile(string path, ReadOptions? options = null) =>
        new(InputFiles.Open(path), options, path) { _ownsStream = true };

    /// <summary>Moves to the next token; false at the end of a well-formed document.</summary>
    public bool Read() => (Observer is null && FastPath.TryRead(_state)) || ReadGeneral(skipsWhitespace: false);

    /// <summary>
    /// As <see cref="Read"/>, without blocking on the stream. It completes at once while input is buffered.
    /// </summary>
    public ValueTask<bool> ReadAsync(CancellationToken cancellationToken = default)
    {
        ReadStatus status;
        try
        {
            cancellationToken.ThrowIfCancellationRequested();
            status = TryRead();
        }
        catch (Exception e) when (e is SchemaGenException or OperationCanceledException)
        {
            return new ValueTask<bool>(
                e is SchemaGenException ? Task.FromException<bool>(e) : Task.FromCanceled<bool>(cancellationToken));
        }

        return status == ReadStatus.NeedsInput
            ? FillAndReadAsync(cancellationToken)
            : new ValueTask<bool>(status == ReadStatus.Token);
    }

    /// <summary>
    /// On a start tag, moves to its end tag; the content is still checked. On other tokens it does nothing.
    /// </summary>
    public void Skip()
    {
        int inside = TokenKind == XmlTokenKind.StartElement ? _state.Depth : int.MaxValue;
        while (_state.Depth >= inside)
            ReadSkippingWhitespace();
    }

    /// <summary>The token's text as a new string.</summary>
    public string GetString() => Encoding.UTF8.GetString(_state.Value);

    /// <summary>An attribute of the start tag, by its position from 0.</summary>
    public Utf8XmlAttribute GetAttribute(int index) =>
        (uint)index < (uint)AttributeCount
            ? new Utf8XmlAttribute(_state.Attributes, index)
            : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>
    /// The value of the start tag's attribute with this local name and namespace; null when it has none.
    /// </summary>
    public string? GetAttribute(string localName, string namespaceUri = "")
    {
        for (int i = 0; i < AttributeCount; i++)
        {
            if (Attributes.NameAt(i).LocalName == localName && Attributes.NameAt(i).NamespaceUri == namespaceUri)
                return Encoding.UTF8.GetString(Attributes.ValueAt(i));
        }

        return null;
    }

    /// <summary>
    /// The namespace of a prefix at this token, or null when it is unbound.
    /// The empty prefix gives the default namespace.
    /// </summary>
    public string? LookupNamespace(string prefix) =>
        _isDisposed
            ? null
            : _tokenizer.Scope.LookupNamespace(prefix ?? throw new ArgumentNullException(nameof(prefix)));

    /// <summary>
    /// Gives the reader's buffers back for the next reader to use. Spans that it gave out are no longer good.
    /// </summary>
    public void Dispose()
    {
        if (_isDisposed)
            return;
        _isDisposed = true;
        _tokenizer.Stop(null);
        (_input as IDisposable)?.Dispose();
        if (_rentsNames)
            _state.Names.Return();
        if (_ownsStream)
            _stream!.Dispose();
    }

    /// <summary>As <see cref="Read"/>, but literal whitespace before a tag gives no token.</summary>
    internal bool ReadSkippingWhitespace() =>
        (Observer is null && FastPath.TryReadSkippingWhitespace(_state)) || ReadGeneral(skipsWhitespace: true);

    /// <summary>As <see cref="Read"/>, but leaves the filling of a dry buffer to the caller.</summary>
    internal ReadStatus TryRead() =>
        Observer is null && FastPath.TryRead(_state) ? ReadStatus.Token : Step(skipsWhitespace: false);

    internal ReadStatus TryReadSkippingWhitespace() =>
        Observer is null && FastPath.TryReadSkippingWhitespace(_state) ? ReadStatus.Token : Step(skipsWhitespace: true);

    /// <summary>
    /// On a StartElement that only plain text and its end tag follow, moves to the EndElement.
    /// Otherwise, and whenever the rest is not buffered yet, it changes nothing.
    /// </summary>
    internal bool TryReadLeaf(out ReadOnlySpan<byte> text)
    {
        var state = _state;
        int start = state.Position;
        text = default;
        if (state.Kind != XmlTokenKind.StartElement
            || Observer is not null
            || (state.Flags & TokenFlags.FromEntity) != 0)
        {
            return false;
        }

        state.LeafTextStart = start;
        if ((state.Flags & TokenFlags.EndPending) != 0)
        {
            state.CloseElement(start, start, TokenFlags.EmptyElement);
            return true;
        }

        if (!(start < state.FastEnd - FastPath.Margin ? FastPath.TryReadLeaf(state) : _tokenizer.TryReadLeaf()))
            return false;
        text = new ReadOnlySpan<byte>(state.Buffer, start, state.TokenStart - start);
        return true;
    }

    /// <inheritdoc cref="Tokenizer.RenewNamesIfMany"/>
    internal void RenewNamesIfMany() => _tokenizer.RenewNamesIfMany();

    /// <summary>Answers <see cref="ReadStatus.NeedsInput"/> with one read of the stream.</summary>
    internal void Fill()
    {
        var input = (ChunkedInput)_input;
        var room = input.Reserve();
        input.Commit(Source.Read(room.Array!, room.Offset, room.Count));
    }

    internal async ValueTask FillAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var input = (ChunkedInput)_input;
        var room = input.Reserve();
        input.Commit(
            await Source.ReadAsync(room.Array!, room.Offset, room.Count, cancellationToken).ConfigureAwait(false));
    }

    private static ObjectDisposedException Disposed() => new(nameof(Utf8XmlReader));

    // Gzip in memory is read as a stream, so that it is never unpacked whole.
    private static TextInput InputOver(
        ReadOnlyMemory<byte> input, ReadOptions options, string? file, out Stream? stream)
    {
        stream = Gunzip.IsGzip(input.Span) ? new MemoryStream(input.ToArray()) : null;
        return stream is null
            ? new MemoryInput(SourceText.Load(input, options, file), options)
            : new ChunkedInput(options, file);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool ReadGeneral(bool skipsWhitespace)
    {
        ReadStatus status;
        while ((status = Step(skipsWhitespace)) == ReadStatus.NeedsInput)
            Fill();
        return status == ReadStatus.Token;
    }

    private async ValueTask<bool> FillAndReadAsync(CancellationToken cancellationToken)
    {
        ReadStatus status;
        do
            await FillAsync(cancellationToken).ConfigureAwait(false);
        while ((status = TryRead()) == ReadStatus.NeedsInput);
        return status == ReadStatus.Token;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadStatus Step(bool skipsWhitespace)
    {
        if (_isDisposed)
            throw Disposed();

        var status = Observer is not null && FastPath.TryRead(_state)
            ? ReadStatus.Token
            : _tokenizer.Step(skipsWhitespace && Observer is null);
        if (status == ReadStatus.Token)
        {
            Observer?.OnToken(this);
        }
        else if (status == ReadStatus.End && !_hasEnded)
        {
            _hasEnded = true;
            Observer?.OnEnd(this);
        }

        return status;
    }
}
