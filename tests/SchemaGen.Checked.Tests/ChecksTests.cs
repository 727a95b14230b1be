using System.IO.Compression;
using SchemaGen.Tests.Parsing;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Checked.Tests;

public class ChecksTests
{
    [Fact]
    public void A_block_past_the_end_of_its_buffer_fails_a_test()
    {
        var failure = Assert.ThrowsAny<Exception>(() => Block.From(new byte[Block.Size], 1));

        Assert.Contains("A block must lie within its buffer", failure.Message);
    }

    [Fact]
    public void The_framework_validates_gzip_strictly()
    {
        using var cut = new GZipStream(new MemoryStream(Documents.Gzip([1, 2, 3])[..^1]), CompressionMode.Decompress);

        Assert.Throws<InvalidDataException>(() => cut.CopyTo(Stream.Null));
    }
}
