using System.Runtime.InteropServices;
using System.Text;

namespace SchemaGen.Conformance.Tests.Encodings;

/// <summary>A converter of the GNU C library, from one encoding to UTF-8.</summary>
internal sealed class Iconv(nint handle) : IDisposable
{
    private const string Library = "libc.so.6";
    private const int Room = 32;

    private readonly nint _buffer = Marshal.AllocHGlobal(2 * Room);

    public static string Absence => NativeLibrary.TryLoad(Library, out _) ? null : "Needs the GNU C library.";

    /// <summary>Null if iconv does not know the name.</summary>
    public static Iconv Open(string name)
    {
        nint handle = IconvOpen("UTF-8\0"u8.ToArray(), Encoding.ASCII.GetBytes(name + "\0"));
        return handle == -1 ? null : new Iconv(handle);
    }

    /// <summary>Null if the bytes are refused.</summary>
    public string Read(byte[] bytes)
    {
        Marshal.Copy(bytes, 0, _buffer, bytes.Length);
        nint input = _buffer, inputLeft = bytes.Length, output = _buffer + Room, outputLeft = Room;
        bool isRead = Convert(handle, ref input, ref inputLeft, ref output, ref outputLeft) >= 0;

        // No input flushes the converter and resets it.
        input = 0;
        Convert(handle, ref input, ref inputLeft, ref output, ref outputLeft);
        return isRead ? Marshal.PtrToStringUTF8(_buffer + Room, Room - (int)outputLeft) : null;
    }

    public void Dispose()
    {
        _ = IconvClose(handle);
        Marshal.FreeHGlobal(_buffer);
    }

    [DllImport(Library, EntryPoint = "iconv_open")]
    private static extern nint IconvOpen(byte[] to, byte[] from);

    [DllImport(Library, EntryPoint = "iconv")]
    private static extern nint Convert(nint handle, ref nint input, ref nint inputLeft, ref nint output, ref nint outputLeft);

    [DllImport(Library, EntryPoint = "iconv_close")]
    private static extern int IconvClose(nint handle);
}

/// <summary>A fact that is reported as skipped without the GNU C library.</summary>
public sealed class IconvFactAttribute : FactAttribute
{
    public IconvFactAttribute() => Skip = Iconv.Absence;
}
