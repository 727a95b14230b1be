namespace SchemaGen.Resources;

/// <summary>An opened file or other source of bytes. Whoever asked the resolver for it disposes it.</summary>
/// <param name="location">The full path or URI.</param>
/// <param name="content">The bytes, from the first.</param>
public sealed class XmlResource(string location, Stream content) : IDisposable
{
    /// <summary>
    /// The full path or URI: the base of the references in the resource, and the file that its diagnostics name.
    /// </summary>
    public string Location { get; } = location ?? throw new ArgumentNullException(nameof(location));

    /// <summary>The bytes, in whatever encoding the resource has.</summary>
    public Stream Content { get; } = content ?? throw new ArgumentNullException(nameof(content));

    /// <summary>The same for one file however it was reached: the location with its links resolved.</summary>
    internal string Identity { get; init; } = location;

    /// <summary>Closes <see cref="Content"/>.</summary>
    public void Dispose() => Content.Dispose();

    /// <summary>All the content, or null when it is longer than <paramref name="most"/> bytes.</summary>
    internal byte[]? ReadAllBytes(long most)
    {
        most = Math.Min(most, int.MaxValue - 64);
        long expected = Content.CanSeek ? Math.Max(Content.Length - Content.Position, 0) : 0;
        if (expected > most)
            return null;

        byte[] bytes = new byte[expected];
        for (int length = 0; ;)
        {
            if (length == bytes.Length)
            {
                int next = Content.ReadByte();
                if (next < 0 || length == most)
                    return next < 0 ? bytes : null;
                Array.Resize(ref bytes, (int)Math.Min(Math.Max(2L * length, 4096), most));
                bytes[length++] = (byte)next;
                continue;
            }

            int read = Content.Read(bytes, length, bytes.Length - length);
            if (read == 0)
                return bytes.AsSpan(0, length).ToArray();
            length += read;
        }
    }
}
