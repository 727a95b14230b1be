namespace SchemaGen.Datatypes.Lexical;

/// <summary>The four texts of boolean (Datatypes 3.2.2).</summary>
internal static class BooleanText
{
    public static bool IsValid(ReadOnlySpan<byte> text) =>
        text.Length == 1 ? (text[0] | 1) == '1' : text.SequenceEqual("true"u8) || text.SequenceEqual("false"u8);

    /// <summary>The value of a valid text.</summary>
    public static bool IsTrue(ReadOnlySpan<byte> text) => text[0] is (byte)'t' or (byte)'1';
}
