using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Lends a buffer that the thread keeps, so that checking allocates nothing. Loans nest.</summary>
internal sealed class Scratch : IDisposable
{
    private const int LargestKept = 64 * 1024;

    [ThreadStatic]
    private static Scratch? _free;

    private Scratch? _next;

    public ByteBuffer Buffer { get; } = new();

    public static Scratch Borrow()
    {
        var scratch = _free ?? new Scratch();
        _free = scratch._next;
        scratch.Buffer.Clear();
        return scratch;
    }

    public void Dispose()
    {
        if (Buffer.Capacity <= LargestKept)
            (_next, _free) = (_free, this);
    }
}
