using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>
/// One save: settles the encoding and compression, and takes the cheapest way that keeps the source's bytes.
/// </summary>
internal sealed class SaveJob : SteppedSave
{
    private readonly DomNode _top;
    private readonly SaveStyle _style;
    private readonly OutputEncoding _encoding;
    private readonly CompressionLevel? _gzip;
    private readonly Prolog _prolog;
    private readonly bool _keepsDeclaredEncoding;

    public SaveJob(DomNode top, WriteOptions? options)
    {
        options ??= WriteOptions.Default;
        var document = top as DomDocument;
        if (document is { FirstElement: null })
            throw TreeErrors.MissingRoot().ToException();
        _prolog = document?.Prolog ?? Prolog.None;
        _top = top;
        _style = new SaveStyle(top, options);
        _encoding = OutputEncoding.Choose(options, _prolog.Encoding.Handler, _prolog.Encoding.ByteOrderMark);
        _gzip = options.Gzip ?? document?.IsGzipped ?? false ? options.GzipLevel : null;

        // A declaration that loading was told to overrule is corrected, and a named encoding is
        // declared by its canonical name.
        _keepsDeclaredEncoding = _prolog.FitsEncoding && options.Encoding is null
            && (_encoding == _prolog.Encoding || _encoding.Handler == UnicodeHandler.Utf8);
    }

    protected override bool CanFail => !IsEncodedAlready && _encoding.Handler is not UnicodeHandler;

    private bool IsEncodedAlready =>
        TableInSameEncoding is not null && (IsUntouched || Splicer.IsNeededFor(_encoding.Handler));

    private RowTable? OwnTable => (_top as DomDocument)?.Table;

    /// <summary>
    /// The document's table, if the output has the encoding that its source had, and the caller names none.
    /// </summary>
    private RowTable? TableInSameEncoding => OwnTable is { } table && _style.Options.Encoding is null
        && _encoding == new OutputEncoding(table.Source.Encoding, table.Source.HasByteOrderMark) ? table : null;

    private bool IsUntouched =>
        _top is DomDocument document && !document.Is(NodeState.Changed) && document.IsStandalone == _prolog.IsStandalone
            && _keepsDeclaredEncoding
            && _style is { RespellsEmptyTags: false, Options: { Indent: false, XmlDeclaration: null } };

    /// <summary>
    /// With a named encoding, this is the text that saving would encode.
    /// Otherwise a true declaration stays, and a new one says UTF-8.
    /// </summary>
    public static string ToText(DomNode top, WriteOptions? options)
    {
        options ??= WriteOptions.Default;
        var document = top as DomDocument;
        var prolog = document?.Prolog ?? Prolog.None;

        // Whoever sends the string may name its encoding in another way, so it needs no declaration.
        var named = options.Encoding is null
            ? OutputEncoding.Utf8
            : OutputEncoding.Choose(options with { XmlDeclaration = null });
        var handler = named.Handler is UnicodeHandler ? UnicodeHandler.Utf8 : named.Handler;
        using var bytes = new MemoryStream();
        using (var output = new XmlOutput(
            new OutputSink(bytes, null), new OutputEncoding(handler, false), null, prolog.IsXml11))
        {
            var copier = new SourceCopier(output) { OwnTable = document?.Table };
            bool keepsDeclaredEncoding = prolog.FitsEncoding && options.Encoding is null;
            WriteAll(new DocumentWriter(copier, new SaveStyle(top, options), named, keepsDeclaredEncoding).Write(top));
            output.Complete();
        }

        ReadOnlySpan<byte> encoded = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        return Encoding.UTF8.GetString(handler == UnicodeHandler.Utf8 ? encoded : Splicer.Decode(encoded, handler));
    }

    // The UTF-8 stage passes any bytes through.
    protected override XmlOutput Open(OutputSink sink) =>
        IsEncodedAlready ? new(sink, OutputEncoding.Utf8, _gzip) : new(sink, _encoding, _gzip, _prolog.IsXml11);

    protected override IEnumerable<Pause> Write(XmlOutput output)
    {
        if (!IsEncodedAlready)
            return Write(new SourceCopier(output) { OwnTable = OwnTable });

        var table = OwnTable!;
        output.WriteOwnSource(
            IsUntouched
                ? table.Source.Original
                : Splicer.Save(table, _prolog.IsXml11, copier => WriteAll(Write(copier))));
        return [];
    }

    private IEnumerable<Pause> Write(SourceCopier output) =>
        new DocumentWriter(output, _style, _encoding, _keepsDeclaredEncoding).Write(_top);
}
