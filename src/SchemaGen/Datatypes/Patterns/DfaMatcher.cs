using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>Matches with a deterministic automaton: one table look-up for each character.</summary>
/// <param name="alphabet">The classes of characters.</param>
/// <param name="rows">
/// One row for each state, the first being the start. A row has the next state for each class, or <see cref="Dead"/>,
/// then 1 if the state accepts. A state is named by the index at which its row starts.
/// </param>
internal sealed class DfaMatcher(Alphabet alphabet, int[] rows) : Matcher
{
    public const int Dead = -1;

    public int StateCount => rows.Length / Width;

    public Alphabet Alphabet => alphabet;

    private int Width => alphabet.Count + 1;

    public static DfaMatcher Read(ref TableReader reader) =>
        new(new Alphabet(reader.ReadArray(), reader.ReadArray(), reader.ReadArray()), reader.ReadArray());

    /// <summary>Whether a text may end in the state with this number, counted from 0.</summary>
    public bool Accepts(int state) => rows[(state * Width) + alphabet.Count] != 0;

    /// <summary>The number of the state after a character, or <see cref="Dead"/>.</summary>
    public int Next(int state, int codePoint) => NextByClass(state, alphabet.ClassOf(codePoint));

    public int NextByClass(int state, int letter) =>
        rows[(state * Width) + letter] is not Dead and int row ? row / Width : Dead;

    public override void Write(List<int> table)
    {
        table.Add((int)MatcherForm.Dfa);
        WriteArray(table, alphabet.Starts);
        WriteArray(table, alphabet.Offsets);
        WriteArray(table, alphabet.Cells);
        WriteArray(table, rows);
    }

    public override PatternVerdict Match(ReadOnlySpan<byte> utf8)
    {
        byte[] ascii = alphabet.Ascii;
        int[] table = rows;
        int row = 0;
        for (int index = 0; (uint)index < (uint)utf8.Length;)
        {
            int c = CheckedUtf8.Read(utf8, ref index);
            row = table[row + (c < ascii.Length ? ascii[c] : alphabet.ClassOf(c))];
            if (row == Dead)
                return PatternVerdict.Mismatch;
        }

        return table[row + alphabet.Count] != 0 ? PatternVerdict.Match : PatternVerdict.Mismatch;
    }
}
