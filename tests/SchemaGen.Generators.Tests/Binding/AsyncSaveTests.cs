using SchemaGen.Diagnostics;
using SchemaGen.Generators.Tests.Binding.Drafts;
using SchemaGen.Generators.Tests.Orders;
using SchemaGen.Tree;
using SchemaGen.Writing;

namespace SchemaGen.Generators.Tests.Binding;

public class AsyncSaveTests
{
    [Theory]
    [InlineData("new")]
    [InlineData("nodes")]
    [InlineData("loaded")]
    [InlineData("edited")]
    public async Task A_large_document_is_not_copied_into_memory(string state)
    {
        var batch = DraftTests.Make(8000);
        if (state is "loaded" or "edited")
            batch = Batch.Parse(batch.ToXml());
        if (state is "nodes" or "edited")
            batch.Order[4000].Xml.SetAttribute("status", "shipped");
        using var expected = new MemoryStream();
        long before = GC.GetAllocatedBytesForCurrentThread();
        batch.Save(Stream.Null, validate: false);
        long synchronous = GC.GetAllocatedBytesForCurrentThread() - before;
        batch.Save(expected, validate: false);

        using var stream = new AsyncOnly((int)expected.Length);
        before = GC.GetAllocatedBytesForCurrentThread();
        await batch.SaveAsync(stream, validate: false);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, synchronous + (expected.Length / 4));
        Assert.Equal(expected.ToArray(), stream.ToArray());
    }

    [Fact]
    public async Task Compressed_output_is_the_same_as_that_of_a_synchronous_save()
    {
        var (batch, options) = (DraftTests.Make(2000), new WriteOptions { Gzip = true, GzipLevel = System.IO.Compression.CompressionLevel.NoCompression });
        using MemoryStream expected = new(), stream = new AsyncOnly(0);
        batch.Save(expected, options);
        await batch.SaveAsync(stream, options);
        Assert.Equal(expected.ToArray(), stream.ToArray());
    }

    [Fact]
    public async Task A_character_that_the_encoding_lacks_leaves_the_stream_untouched()
    {
        var batch = DraftTests.Make(2000);
        batch.Xml.Append(new DomComment("€"));
        using var stream = new AsyncOnly(0);
        await Assert.ThrowsAsync<SchemaGenException>(() => batch.SaveAsync(stream, new() { Encoding = "ISO-8859-1" }));
        Assert.Equal(0, stream.Length);
    }

    /// <summary>Refuses synchronous writes, as a response body does.</summary>
    private sealed class AsyncOnly(int capacity) : MemoryStream(capacity)
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new InvalidOperationException();

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
        {
            base.Write(buffer, offset, count);
            return Task.CompletedTask;
        }
    }
}
