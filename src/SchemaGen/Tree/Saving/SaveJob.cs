using System.IO.Compression;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Encodings;
using SchemaGen.Tree.Rows;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>One save: settles the encoding and compression, and takes the cheapest way that keeps the source's bytes.</summary>
internal sealed class SaveJob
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
        (_top, _style) = (top, new SaveStyle(top, options));
        _encoding = OutputEncoding.Choose(options, _prolog.Encoding.Handler, _prolog.Encoding.ByteOrderMark);
        _gzip = options.Gzip ?? document?.IsGzipped ?? false ? options.GzipLevel : null;

        // A declaration that loading was told to overrule is corrected, and a named encoding is declared by its canonical name.
        _keepsDeclaredEncoding = _prolog.FitsEncoding && options.Encoding is null
            && (_encoding == _prolog.Encoding || _encoding.Handler == UnicodeHandler.Utf8);
    }

    private RowTable? OwnTable => (_top as DomDocument)?.Table;

    /// <summary>The document's table, if the output has the encoding that its source had, and the caller names none.</summary>
    private RowTable? TableInSameEncoding => OwnTable is { } table && _style.Options.Encoding is null
        && _encoding == new OutputEncoding(table.Source.Encoding, table.Source.HasByteOrderMark) ? table : null;

    private bool IsUntouched => _top is DomDocument document && !document.Is(NodeState.Changed) && document.IsStandalone == _prolog.IsStandalone
        && _keepsDeclaredEncoding && _style is { RespellsEmptyTags: false, Options: { Indent: false, XmlDeclaration: null } };

    /// <summary>With a named encoding, this is the text that saving would encode. Otherwise a true declaration stays, and a new one says UTF-8.</summary>
    public static string ToText(DomNode top, WriteOptions? options)
    {
        options ??= WriteOptions.Default;
        var document = top as DomDocument;
        var prolog = document?.Prolog ?? Prolog.None;

        // Whoever sends the string may name its encoding in another way, so it needs no declaration.
        var named = options.Encoding is null ? OutputEncoding.Utf8 : OutputEncoding.Choose(options with { XmlDeclaration = null });
        var handler = named.Handler is UnicodeHandler ? UnicodeHandler.Utf8 : named.Handler;
        using var bytes = new MemoryStream();
        using (var output = new XmlOutput(new OutputSink(bytes, null), new OutputEncoding(handler, false), null, prolog.IsXml11))
        {
            var copier = new SourceCopier(output) { OwnTable = document?.Table };
            new DocumentWriter(copier, new SaveStyle(top, options), named, prolog.FitsEncoding && options.Encoding is null).Write(top);
            output.Complete();
        }

        ReadOnlySpan<byte> encoded = bytes.GetBuffer().AsSpan(0, (int)bytes.Length);
        return Encoding.UTF8.GetString(handler == UnicodeHandler.Utf8 ? encoded : Splicer.Decode(encoded, handler));
    }

    public void WriteTo(OutputSink sink)
    {
        var table = TableInSameEncoding;
        if (table is not null && (IsUntouched || Splicer.IsNeededFor(_encoding.Handler)))
        {
            // The bytes are encoded already, and the UTF-8 stage passes any bytes through.
            var bytes = IsUntouched ? table.Source.Original : Splicer.Save(table, _prolog.IsXml11, Write);
            using var encoded = new XmlOutput(sink, OutputEncoding.Utf8, _gzip);
            encoded.Write(bytes.Span);
            encoded.Complete();
            return;
        }

        using var output = new XmlOutput(sink, _encoding, _gzip, _prolog.IsXml11);
        Write(new SourceCopier(output) { OwnTable = OwnTable });
        output.Complete();
    }

    /// <summary>The tree is written to memory first: a fault then leaves the stream untouched, and the tree is free again at the first await.</summary>
    public async Task WriteAsync(Stream stream, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        using var bytes = new MemoryStream((_top as DomDocument)?.SourceLength is { } length and < int.MaxValue / 2 ? length + (length / 16) : 0);
        WriteTo(new OutputSink(bytes, null));
        await stream.WriteAsync(bytes.GetBuffer(), 0, (int)bytes.Length, cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    private void Write(SourceCopier output) => new DocumentWriter(output, _style, _encoding, _keepsDeclaredEncoding).Write(_top);
}
