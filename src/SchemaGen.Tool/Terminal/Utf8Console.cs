using System.Text;

namespace SchemaGen.Tool.Terminal;

/// <summary>
/// Switches a Windows console to UTF-8 until it is disposed. The code page belongs to the console and not to the
/// process, so without the way back the user's later commands would show garbled text.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Action<Encoding> _setEncoding;
    private Encoding? _original;

    public Utf8Console(Encoding current, Action<Encoding> setEncoding)
    {
        _setEncoding = setEncoding;
        if (current.CodePage == Encoding.UTF8.CodePage)
            return;

        setEncoding(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        _original = current;
    }

    /// <summary>Null where no Windows console shows the output.</summary>
    public static Utf8Console? OfProcess()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
            return null;
        return new Utf8Console(Console.OutputEncoding, encoding => Console.OutputEncoding = encoding);
    }

    /// <summary>A signal handler may call it while the main thread does.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref _original, null) is { } original)
            _setEncoding(original);
    }
}
