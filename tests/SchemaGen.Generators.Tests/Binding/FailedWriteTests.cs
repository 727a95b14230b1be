using System.IO.Compression;
using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Setters;
using SchemaGen.Generators.Tests.Shapes;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Generators.Tests.Binding;

/// <summary>A failure must never look like success to whoever reads the output.</summary>
public class FailedWriteTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Theory]
    [InlineData(2, false)]
    [InlineData(9000, false)]
    [InlineData(9000, true)]
    public void A_source_that_throws_leaves_the_output_ill_formed(int count, bool gzip)
    {
        var options = new WriteOptions { Gzip = gzip, GzipLevel = CompressionLevel.NoCompression };
        var stops = Stops(count + 1).Select((stop, i) => i < count ? stop : throw new IOException());
        AssertIllFormedAfter<IOException>(stream => SettersSchema.Write(stream, new Route().Stop, stops, options));
    }

    [Fact]
    public void An_invalid_record_leaves_the_output_ill_formed() =>
        AssertIllFormedAfter<SchemaGenException>(stream => SettersSchema.Write(stream, new Route().Stop, Stops(9000).Append(new())));

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_fault_that_shows_only_at_the_end_leaves_the_output_ill_formed(int count)
    {
        // Whitespace may follow a root, and the long comment pushes all before it out of the buffer.
        var route = Route.Parse($"<route><stop id='a' next='nowhere'/></route><!--{new string(' ', 99_000)}-->", validate: false);
        using var stream = new MemoryStream();
        Assert.Throws<SchemaGenException>(() => SettersSchema.Write(stream, route.Stop, Stops(count)));
        Assert.Equal(-1, stream.ToArray().AsSpan().IndexOf("</route>"u8));
    }

    [Fact]
    public async Task A_cancelled_write_leaves_the_output_ill_formed()
    {
        using var cancellation = new CancellationTokenSource();
        using var stream = new MemoryStream();
        var stops = Stops(9000).Select((stop, i) =>
        {
            if (i == 8000)
                cancellation.Cancel();
            return stop;
        });

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => SettersSchema.WriteAsync(stream, new Route().Stop, stops.ToAsyncEnumerable(), null, cancellation.Token));
        Assert.False(DomDocument.TryParse(stream.ToArray(), out _, out _));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_write_to_a_stalled_stream_can_be_cancelled(bool streamHeedsToken)
    {
        using var stream = new StalledStream(streamHeedsToken);
        var writing = SettersSchema.WriteAsync(stream, new Route().Stop, Stops(9000).ToAsyncEnumerable(), null, stream.CancelledOnStall);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writing.WaitAsync(Patience));
    }

    [Fact]
    public async Task Disposing_a_writer_after_a_cancelled_flush_writes_no_more()
    {
        using var stream = new StalledStream(heedsToken: true);
        var writer = new Utf8XmlWriter(stream) { AutoFlush = false };
        writer.WriteStartElement("route");

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writer.FlushAsync(stream.CancelledOnStall).AsTask());
        await writer.DisposeAsync().AsTask().WaitAsync(Patience);
        Assert.Equal(1, stream.Writes);
    }

    [Fact]
    public void A_writer_can_leave_completion_to_its_caller() => AssertIllFormedAfter<IOException>(stream =>
    {
        using var writer = new Utf8XmlWriter(stream) { CompletesOnDispose = false };
        writer.WriteStartElement("route");
        writer.WriteElement("stop", "first");
        writer.Flush();
        throw new IOException();
    });

    [Fact]
    public void An_object_that_is_no_global_element_is_not_saved()
    {
        using var stream = new MemoryStream();
        var local = Box.Parse("<box version='1.1'><thing/></box>").Thing[0];
        var fault = Assert.Throws<SchemaGenException>(() => new Thing().Save(stream)).Diagnostics[0];

        Assert.Equal("SG3306", fault.Code);
        Assert.Contains("the class of the element 'solo'", fault.Message, StringComparison.Ordinal);
        Assert.Equal("SG3306", Assert.Throws<SchemaGenException>(() => local.Save(stream)).Diagnostics[0].Code);
        Assert.Equal(0, stream.Length);
    }

    [Theory]
    [InlineData("solo")]
    [InlineData("undeclared")]
    public void A_named_object_is_saved_as_a_document_that_loads(string name)
    {
        using var stream = new MemoryStream();
        new Thing { Size = 2 }.Named(name).Save(stream);
        Assert.Equal(2, Assert.IsAssignableFrom<Thing>(ShapesSchema.Load(stream.ToArray())).Size);
    }

    private static IEnumerable<Stop> Stops(int count) => Enumerable.Range(0, count).Select(i => new Stop { Id = $"s{i}" });

    private static void AssertIllFormedAfter<TException>(Action<Stream> write)
        where TException : Exception
    {
        using var stream = new MemoryStream();
        Assert.Throws<TException>(() => write(stream));
        Assert.False(DomDocument.TryParse(stream.ToArray(), out _, out _));
    }

    /// <summary>A stream whose reader has stopped reading.</summary>
    private sealed class StalledStream(bool heedsToken) : MemoryStream
    {
        private readonly CancellationTokenSource _cancellation = new();

        public CancellationToken CancelledOnStall => _cancellation.Token;

        public int Writes { get; private set; }

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
        {
            Writes++;
            _cancellation.CancelAfter(10);
            return Task.Delay(Timeout.Infinite, heedsToken ? cancellationToken : default);
        }

        protected override void Dispose(bool disposing)
        {
            _cancellation.Dispose();
            base.Dispose(disposing);
        }
    }
}
