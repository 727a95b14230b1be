#if NET
namespace SchemaGen.Text.Scanning;

/// <summary>
/// Classifies one block of any bytes, for the passes that go over all input. Bit i of a result stands for byte i.
/// </summary>
internal interface IBlockSweeper
{
    int Size { get; }

    /// <summary>Control characters that XML forbids, and bytes beyond ASCII.</summary>
    ulong Unusual(ref byte block);

    /// <summary>Control characters that XML forbids, and 0xEF, with which U+FFFE and U+FFFF begin.</summary>
    ulong Suspect(ref byte block);

    ulong Matching(ref byte block, byte value);

    ulong Under(ref byte block, byte value);
}
#endif
