using System.ComponentModel;
using System.Runtime.CompilerServices;
using SchemaGen.Binding.Streaming;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Validation;
using SchemaGen.Writing;

namespace SchemaGen.Binding;

/// <summary>
/// Streams records for a generated schema class, whose methods inherit their documentation from these.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Records
{
    private const int FlushLength = 64 * 1024;

    private readonly SchemaBinding _schema;

    internal Records(SchemaBinding schema) => _schema = schema;

    /// <summary>
    /// Gives each element that is a <typeparamref name="T"/>, at any depth but not within another, and keeps one in
    /// memory at a time. The whole document is validated as it passes. Keys and IDs can be judged only where their
    /// scope ends, after their records.
    /// </summary>
    /// <param name="source">A path, a stream or bytes.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed.</param>
    /// <exception cref="SchemaGenException">
    /// Thrown in place of the first record that has a fault in it or before it.
    /// </exception>
    public IEnumerable<T> Read<T>(XmlSource source, ValidationOptions? options, bool validate)
        where T : TypedElement => Scan<T>(source, options, validate ? Strictness.Strict : Strictness.Unchecked);

    /// <summary>Gives the records of a document even if it is invalid. Ill-formed input still throws.</summary>
    /// <param name="source">A path, a stream or bytes.</param>
    /// <param name="onDiagnostic">Takes each fault, before the record that holds it is given.</param>
    /// <param name="options">Limits, and a resolver for other files.</param>
    public IEnumerable<T> ReadLenient<T>(
        XmlSource source, Action<XmlDiagnostic> onDiagnostic, ValidationOptions? options)
        where T : TypedElement =>
        Scan<T>(
            source,
            (options ?? ValidationOptions.Default) with { OnDiagnostic = options?.OnDiagnostic + onDiagnostic },
            Strictness.Lenient);

    /// <summary>
    /// Gives each element that is a <typeparamref name="T"/>, validated and one at a time,
    /// without blocking on the stream.
    /// </summary>
    /// <param name="source">A stream or a path.</param>
    /// <param name="options">Limits, a resolver for other files, and a callback for diagnostics.</param>
    /// <param name="validate">False checks only that the document is well-formed.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="SchemaGenException">
    /// Thrown in place of the first record that has a fault in it or before it.
    /// </exception>
    public async IAsyncEnumerable<T> ReadAsync<T>(
        XmlSource source,
        ValidationOptions? options,
        bool validate,
        [EnumeratorCancellation] CancellationToken cancellationToken)
        where T : TypedElement
    {
        using var reader = source.OpenReader(options?.Read);
        var scanner = new RecordScanner<T>(
            _schema, reader, options, validate ? Strictness.Strict : Strictness.Unchecked);
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var status = scanner.Read(out var record);
            if (status == ReadStatus.End)
                yield break;
            if (status == ReadStatus.NeedsInput)
                await reader.FillAsync(cancellationToken).ConfigureAwait(false);
            else
                yield return record!;
        }
    }

    /// <summary>
    /// Writes a document of any size, validated, with one record in memory at a time.
    /// The file is replaced only when all has gone well.
    /// </summary>
    /// <param name="path">The file to write.</param>
    /// <param name="place">
    /// A list in a document that has everything but the records, such as <c>batch.Order</c>. It is left as it was.
    /// </param>
    /// <param name="records">What is written as if it had been added to that list.</param>
    /// <param name="options">The encoding and layout.</param>
    /// <exception cref="SchemaGenException">A record, or the document around them, is invalid.</exception>
    public void WriteFile<T>(string path, IList<T> place, IEnumerable<T> records, WriteOptions? options)
        where T : TypedElement => Resources.AtomicFile.Write(path, stream => Write(stream, place, records, options));

    /// <summary>
    /// Writes a document of any size to a stream, validated, with one record in memory at a time.
    /// The stream stays open.
    /// </summary>
    /// <param name="stream">Takes the document. After an exception, what it has is not well-formed.</param>
    /// <param name="place">
    /// A list in a document that has everything but the records, such as <c>batch.Order</c>. It is left as it was.
    /// </param>
    /// <param name="records">What is written as if it had been added to that list.</param>
    /// <param name="options">The encoding and layout.</param>
    /// <exception cref="SchemaGenException">A record, or the document around them, is invalid.</exception>
    public void Write<T>(Stream stream, IList<T> place, IEnumerable<T> records, WriteOptions? options)
        where T : TypedElement
    {
        using var envelope = new RecordWriter<T>(_schema, place, stream, options, autoFlush: true);
        foreach (var record in records ?? throw new ArgumentNullException(nameof(records)))
            envelope.Write(record);
        envelope.Close();
        envelope.Output.Complete();
    }

    /// <inheritdoc cref="WriteFile"/>
    public Task WriteFileAsync<T>(
        string path,
        IList<T> place,
        IAsyncEnumerable<T> records,
        WriteOptions? options,
        CancellationToken cancellationToken)
        where T : TypedElement =>
        Resources.AtomicFile.WriteAsync(
            path, stream => WriteAsync(stream, place, records, options, cancellationToken), cancellationToken);

    /// <inheritdoc cref="Write"/>
    public async Task WriteAsync<T>(
        Stream stream,
        IList<T> place,
        IAsyncEnumerable<T> records,
        WriteOptions? options,
        CancellationToken cancellationToken)
        where T : TypedElement
    {
        using var envelope = new RecordWriter<T>(_schema, place, stream, options, autoFlush: false);
        var writer = envelope.Output;
        await foreach (var record in records.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            cancellationToken.ThrowIfCancellationRequested();
            envelope.Write(record);
            if (writer.BytesPending >= FlushLength)
                await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
        }

        envelope.Close();
        await writer.CompleteAsync(cancellationToken).ConfigureAwait(false);
    }

    private IEnumerable<T> Scan<T>(XmlSource source, ValidationOptions? options, Strictness strictness)
        where T : TypedElement
    {
        using var reader = source.OpenReader(options?.Read);
        var scanner = new RecordScanner<T>(_schema, reader, options, strictness);
        for (ReadStatus status; (status = scanner.Read(out var record)) != ReadStatus.End;)
        {
            if (status == ReadStatus.NeedsInput)
                reader.Fill();
            else
                yield return record!;
        }
    }
}
