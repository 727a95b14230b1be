using System.Text;

namespace SchemaGen.Tool.Tests;

/// <summary>Input that cannot seek. When its text is used up it ends, or waits for what <paramref name="atEnd"/> does.</summary>
public sealed class Pipe(string text, Func<Task> atEnd = null) : MemoryStream(Encoding.UTF8.GetBytes(text))
{
    public override bool CanSeek => false;

    public override async Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken)
    {
        int read = Read(buffer, offset, count);
        if (read == 0 && atEnd is not null)
            await atEnd();
        return read;
    }
}
