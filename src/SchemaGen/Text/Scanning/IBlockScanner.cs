namespace SchemaGen.Text.Scanning;

/// <summary>
/// Finds where a piece of markup ends within one block of bytes. Each method gives the number of bytes before the first
/// stop, or <see cref="Size"/> when there is none. The caller vouches that a whole block is readable and holds only
/// characters that XML allows, so every byte up to the space is whitespace.
/// </summary>
internal interface IBlockScanner
{
    int Size { get; }

    /// <summary>Stops at <c>&lt;</c>, <c>&amp;</c>, <c>]</c> and a carriage return.</summary>
    int TextRun(ref byte block);

    /// <summary>Stops at either quote, <c>&lt;</c>, <c>&amp;</c> and whitespace other than the space.</summary>
    int ValueRun(ref byte block);

    /// <summary>Stops at anything but whitespace.</summary>
    int BlankRun(ref byte block);

    /// <summary>Stops at whitespace, <c>&gt;</c>, <c>/</c> and <c>=</c>.</summary>
    int NameRun(ref byte block);

    /// <summary>Stops where two blocks differ.</summary>
    int CommonRun(ref byte block, ref byte other);
}
