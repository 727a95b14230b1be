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
    private readonly bool _keepsEncoding;

    public SaveJob(DomNode top, WriteOptions? options)
    {
        options ??= WriteOptions.Default;
        var document = top as DomDocument;
        if (document is { FirstElement: null })
            throw TreeErrors.MissingRoot().ToException();
        var prolog = document?.Prolog ?? Prolog.None;
        (_top, _style) = (top, new SaveStyle(top, options));
        _encoding = OutputEncoding.Choose(options, prolog.Encoding.Handler, prolog.Encoding.ByteOrderMark);
        _gzip = options.Gzip ?? document?.IsGzipped ?? false ? options.GzipLevel : null;

        // Naming the encoding also mends a declaration that loading was told to overrule.
        _keepsEncoding = prolog.FitsEncoding && options.Encoding is null && (_encoding == prolog.Encoding || _encoding.Handler == UnicodeHandler.Utf8);
    }

    /// <summary>The document's table, if the output has the encoding that its source had.</summary>
    private RowTable? TableInSameEncoding => _top is DomDocument { Table: { } table } && _keepsEncoding
        && _encoding == new OutputEncoding(table.Source.Encoding, table.Source.HasByteOrderMark) ? table : null;

    private bool IsUntouched => _top is DomDocument document && !document.Is(NodeState.Changed) && document.IsStandalone == document.Prolog.IsStandalone
        && _style is { RespellsEmptyTags: false, Options: { Indent: false, XmlDeclaration: null } };

    public static string ToText(DomNode top, WriteOptions? options)
    {
        using var bytes = new MemoryStream();
        using (var output = new XmlOutput(bytes, OutputEncoding.Utf8))
        {
            new DocumentWriter(new SourceCopier(output), new SaveStyle(top, options ?? WriteOptions.Default), OutputEncoding.Utf8, true).Write(top);
            output.Complete();
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    public void WriteTo(OutputSink sink)
    {
        var table = TableInSameEncoding;
        if (table is not null && (IsUntouched || Splicer.IsNeededFor(_encoding.Handler)))
        {
            // The bytes are encoded already, and the UTF-8 stage passes any bytes through.
            var bytes = IsUntouched ? table.Source.Original : Splicer.Save(table, _encoding, Write);
            using var encoded = new XmlOutput(sink, OutputEncoding.Utf8, _gzip);
            encoded.Write(bytes.Span);
            encoded.Complete();
            return;
        }

        using var output = new XmlOutput(sink, _encoding, _gzip);
        Write(new SourceCopier(output));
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

    private void Write(SourceCopier output) => new DocumentWriter(output, _style, _encoding, _keepsEncoding).Write(_top);
}
