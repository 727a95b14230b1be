using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Testing;

/// <summary>All that a reader reports of a document, as text, for each way of feeding it.</summary>
internal sealed class Transcript : XmlSaxHandler
{
    private readonly StringBuilder _text = new();
    private Utf8XmlReader _reader;

    public static string FromMemory(byte[] document, ReadOptions options) => Pull(new Utf8XmlReader(document, options));

    /// <summary>Asserts that streams, async streams, pushed chunks and the scalar twin all report what memory does, and gives that.</summary>
    public static string OfAllWays(byte[] document, ReadOptions options = null, int chunk = 1)
    {
        options ??= new ReadOptions();
        string expected = FromMemory(document, options);
        byte[] padded = [0xFF, .. document, (byte)'<'];
        AssertSame(expected, Pull(new Utf8XmlReader(padded.AsMemory(1, document.Length), options)), "a slice of an array");
        AssertSame(expected, FromMemory(document, options with { IsScalar = true }), "the scalar twin");
        AssertSame(expected, Pull(new Utf8XmlReader(new MemoryStream(document), options)), "a stream");
        AssertSame(expected, Pull(new Utf8XmlReader(new DrippingStream(document, chunk), options)), "a dripping stream");
        AssertSame(expected, Task.Run(() => PullAsync(new Utf8XmlReader(new DrippingStream(document, chunk * 61), options))).Result, "async");
        AssertSame(expected, Push(document, options, chunk * 3), "pushed chunks");
        AssertSame(Fused(document, options with { IsScalar = true }), Fused(document, options), "the fused paths");
        return expected;
    }

    protected override void OnStartDocument(Utf8XmlReader reader)
    {
        _reader = reader;
        reader.OnValidityFault = fault => _text.AppendLine(fault.ToString());
    }

    protected override void OnXmlDeclaration(string version, string encoding, bool? standalone) => Note();

    protected override void OnDocumentType(DocumentTypeDefinition dtd) => Note();

    protected override void OnStartElement(Utf8XmlReader element) => Note();

    protected override void OnEndElement(Utf8XmlReader element) => Note();

    protected override void OnText(ReadOnlySpan<byte> utf8) => Note();

    protected override void OnComment(ReadOnlySpan<byte> utf8) => Note();

    protected override void OnProcessingInstruction(string target, ReadOnlySpan<byte> utf8Data) => Note();

    protected override void OnEntityReference(string name) => Note();

    protected override void OnEndDocument() => Note();

    private static void AssertSame(string expected, string actual, string way)
    {
        if (expected != actual)
            Assert.Equal($"{expected}by {way}", $"{actual}by {way}");
    }

    private static string Pull(Utf8XmlReader reader) => Record(reader, transcript =>
    {
        transcript.OnStartDocument(reader);
        while (reader.Read())
            transcript.Note();
        transcript.Note();
    });

    // A leaf may be declined at any time, so each is noted as its text and end tag, whichever way it was read.
    private static string Fused(byte[] document, ReadOptions options) => Record(null, transcript =>
    {
        using var reader = new Utf8XmlReader(document, options);
        transcript.OnStartDocument(reader);
        while (reader.ReadSkippingWhitespace())
        {
            if (reader.TokenKind == XmlTokenKind.Text && !reader.IsWhitespace)
                transcript._text.AppendLine(reader.GetString());
            else
                transcript.Note();
            if (reader.TryReadLeaf(out var text))
            {
                transcript._text.Append(XmlChars.IsWhitespace(text) ? "" : Encoding.UTF8.GetString(text) + Environment.NewLine);
                transcript.Note();
            }
        }
    });

    private static async Task<string> PullAsync(Utf8XmlReader reader)
    {
        using var owned = reader;
        var transcript = new Transcript();
        transcript.OnStartDocument(reader);
        try
        {
            while (await reader.ReadAsync())
                transcript.Note();
            transcript.Note();
            return transcript._text.ToString();
        }
        catch (SchemaGenException e)
        {
            return transcript._text + e.Message;
        }
    }

    private static string Push(byte[] document, ReadOptions options, int size) => Record(null, transcript =>
    {
        using var parser = new XmlPushParser(transcript, options);
        foreach (byte[] chunk in document.Chunk(size))
            parser.Write(chunk);
        parser.Complete();
    });

    private static string Record(Utf8XmlReader reader, Action<Transcript> read)
    {
        using var owned = reader;
        var transcript = new Transcript();
        try
        {
            read(transcript);
            return transcript._text.ToString();
        }
        catch (SchemaGenException e)
        {
            return transcript._text + e.Message;
        }
    }

    private void Note()
    {
        var r = _reader;
        _text.Append(FormattableString.Invariant($"{r.TokenKind} {r.Depth} {r.Location.Line}:{r.Location.Column} @{r.ByteOffset} "));
        _text.Append(FormattableString.Invariant(
            $"{{{r.NamespaceUri}}}{r.Name} [{r.GetString()}] {r.IsEmptyElement} {r.HasReferences} {r.HasCharacterReferences}"));
        foreach (var a in Enumerable.Range(0, r.AttributeCount).Select(r.GetAttribute))
            _text.Append(FormattableString.Invariant(
                $" {{{a.NamespaceUri}}}{a.Name}=[{a.GetString()}] {a.Location.Line}:{a.Location.Column} {a.IsDefaulted}"));
        _text.AppendLine(r.TokenKind == XmlTokenKind.DocumentType ? r.Dtd.ToString() : "");
    }

    private sealed class DrippingStream(byte[] bytes, int most) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, most));

        public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
        {
            await Task.Yield();
            return Read(buffer, offset, count);
        }
    }
}
