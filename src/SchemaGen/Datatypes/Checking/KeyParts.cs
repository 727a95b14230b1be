using System.Buffers.Binary;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// The self-delimiting pieces of which value keys are made.
/// A key starts with its primitive type, because their value spaces are disjoint.
/// </summary>
internal static class KeyParts
{
    public const byte ListStart = 0xF0;

    /// <summary>Ends a text or a list. No UTF-8 holds this byte, and no key starts with it.</summary>
    public const byte End = 0xFF;

    public static void AppendText(this ByteBuffer key, ReadOnlySpan<byte> utf8)
    {
        var target = key.Extend(utf8.Length + 1);
        utf8.CopyTo(target);
        target[utf8.Length] = End;
    }

    public static void AppendFlag(this ByteBuffer key, bool flag) => key.Append(flag ? (byte)1 : (byte)0);

    public static void AppendInt32(this ByteBuffer key, int value) =>
        BinaryPrimitives.WriteInt32LittleEndian(key.Extend(sizeof(int)), value);

    public static void AppendInt64(this ByteBuffer key, long value) =>
        BinaryPrimitives.WriteInt64LittleEndian(key.Extend(sizeof(long)), value);

    public static void AppendWide(this ByteBuffer key, WideInteger value)
    {
        key.AppendFlag(value.IsSmall);
        if (value.IsSmall)
        {
            key.AppendInt64(value.Small);
            return;
        }

        byte[] bytes = value.ToByteArray();
        key.AppendInt32(bytes.Length);
        key.Append(bytes);
    }
}
