using System.Runtime.CompilerServices;

namespace SchemaGen.Text.Scanning;

/// <summary>The twin of the vector kernels that looks at one byte at a time.</summary>
internal readonly struct ScalarBlock : IBlockScanner
{
    public int Size => 32;

    public int TextRun(ref byte block)
    {
        int run = 0;
        while (run < Size && (char)Unsafe.Add(ref block, run) is not ('<' or '&' or ']' or '\r'))
            run++;
        return run;
    }

    public int ValueRun(ref byte block)
    {
        int run = 0;
        while (run < Size && (char)Unsafe.Add(ref block, run) is not ('"' or '\'' or '<' or '&' or < ' '))
            run++;
        return run;
    }

    public int BlankRun(ref byte block)
    {
        int run = 0;
        while (run < Size && Unsafe.Add(ref block, run) <= ' ')
            run++;
        return run;
    }

    public int NameRun(ref byte block)
    {
        int run = 0;
        while (run < Size && (char)Unsafe.Add(ref block, run) is not (<= ' ' or '>' or '/' or '='))
            run++;
        return run;
    }

    public int CommonRun(ref byte block, ref byte other)
    {
        int run = 0;
        while (run < Size && Unsafe.Add(ref block, run) == Unsafe.Add(ref other, run))
            run++;
        return run;
    }
}
