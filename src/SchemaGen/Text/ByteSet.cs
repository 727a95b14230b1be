namespace SchemaGen.Text;

/// <summary>A fixed set of bytes to search for, with vector instructions where the framework has them.</summary>
internal sealed class ByteSet(Func<int, bool> contains)
{
#if NET
    private readonly System.Buffers.SearchValues<byte> _members = System.Buffers.SearchValues.Create(Listed(contains));

    /// <summary>The index of the first member, or -1.</summary>
    public int IndexIn(ReadOnlySpan<byte> bytes) => bytes.IndexOfAny(_members);

    private static byte[] Listed(Func<int, bool> contains)
    {
        var members = new List<byte>();
        for (int b = 0; b <= byte.MaxValue; b++)
        {
            if (contains(b))
                members.Add((byte)b);
        }

        return [.. members];
    }
#else
    private readonly bool[] _members = [.. Enumerable.Range(0, 256).Select(contains)];

    /// <summary>The index of the first member, or -1.</summary>
    public int IndexIn(ReadOnlySpan<byte> bytes)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            if (_members[bytes[i]])
                return i;
        }

        return -1;
    }
#endif
}
