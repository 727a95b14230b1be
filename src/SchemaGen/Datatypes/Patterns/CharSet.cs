using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Patterns;

/// <summary>
/// A set of code points. The code space is cut into ranges, and each range has a mask of the general categories that
/// belong to the set there: none, all, or some. So <c>\p{L}</c> and <c>\w</c> are one range each, and Unicode's tables
/// are read only for a text that needs them.
/// </summary>
internal sealed class CharSet
{
    /// <summary>The mask of a range that belongs to the set whole.</summary>
    public const int Whole = -1;

    public const int AsciiCount = 128;

    private byte[]? _ascii;

    private CharSet(int[] starts, int[] masks)
    {
        Starts = starts;
        Masks = masks;
    }

    /// <summary>The first code point of each range, rising from 0.</summary>
    public int[] Starts { get; }

    /// <summary>For each range, one bit for each category as <see cref="UnicodeCategories"/> numbers them.</summary>
    public int[] Masks { get; }

    /// <summary>1 for each ASCII member, 0 for the others.</summary>
    public byte[] Ascii => _ascii ??= MapAscii();

    public static CharSet OfCategories(int mask) => new([0], [mask]);

    public static CharSet OfRange(int first, int last) =>
        first == 0 ? new([0, last + 1], [Whole, 0]) : new([0, first, last + 1], [0, Whole, 0]);

    /// <summary>From pairs of first and last code point.</summary>
    public static CharSet OfRanges(params int[] bounds)
    {
        var sets = new List<CharSet>();
        for (int i = 0; i < bounds.Length; i += 2)
            sets.Add(OfRange(bounds[i], bounds[i + 1]));
        return Union(sets);
    }

    public static CharSet Union(List<CharSet> sets) => Union(sets, 0, sets.Count);

    public static CharSet Read(ref TableReader reader)
    {
        int count = reader.Read();
        int[] starts = new int[count];
        int[] masks = new int[count];
        for (int i = 0; i < count; i++)
            (starts[i], masks[i]) = (reader.Read(), reader.Read());
        return new CharSet(starts, masks);
    }

    /// <summary>The index of the range that holds a code point.</summary>
    public static int RangeOf(ReadOnlySpan<int> starts, int codePoint)
    {
        int low = 0;
        int high = starts.Length - 1;
        while (low < high)
        {
            int middle = (low + high + 1) >> 1;
            if (starts[middle] <= codePoint)
                low = middle;
            else
                high = middle - 1;
        }

        return low;
    }

    public void Write(List<int> table)
    {
        table.Add(Starts.Length);
        for (int i = 0; i < Starts.Length; i++)
        {
            table.Add(Starts[i]);
            table.Add(Masks[i]);
        }
    }

    public bool Contains(int codePoint) =>
        codePoint < AsciiCount ? Ascii[codePoint] != 0 : Holds(MaskAt(codePoint), codePoint);

    public int MaskAt(int codePoint) => Masks[RangeOf(Starts, codePoint)];

    public CharSet Complement() => OfCategories(Whole).Except(this);

    public CharSet Except(CharSet other) => Merge(this, other, subtract: true);

    /// <summary>False only when the sets surely have no member in common.</summary>
    public bool MayOverlap(CharSet other)
    {
        var common = Except(other.Complement());
        for (int i = 0; i < common.Starts.Length && common.Starts[i] <= CheckedUtf8.Last; i++)
        {
            int start = common.Starts[i];
            int end = i + 1 < common.Starts.Length ? common.Starts[i + 1] : CheckedUtf8.Last;
            if (common.Masks[i] != 0 && end > AsciiCount)
                return true;
            for (int c = start; common.Masks[i] != 0 && c < end; c++)
            {
                if (Holds(common.Masks[i], c))
                    return true;
            }
        }

        return false;
    }

    private static bool Holds(int mask, int codePoint) =>
        mask == Whole || (mask != 0 && ((mask >> UnicodeCategories.Of(codePoint)) & 1) != 0);

    // By halves, so that a class of many ranges does not take quadratic time.
    private static CharSet Union(List<CharSet> sets, int start, int count) => count switch
    {
        0 => OfCategories(0),
        1 => sets[start],
        _ => Merge(
            Union(sets, start, count / 2), Union(sets, start + (count / 2), count - (count / 2)), subtract: false),
    };

    private static CharSet Merge(CharSet left, CharSet right, bool subtract)
    {
        List<int> starts = [];
        List<int> masks = [];
        for (int i = 0, j = 0, start = 0; start != int.MaxValue;)
        {
            int mask = subtract ? left.Masks[i] & ~right.Masks[j] : left.Masks[i] | right.Masks[j];
            if (masks.Count == 0 || masks[masks.Count - 1] != mask)
            {
                starts.Add(start);
                masks.Add(mask);
            }

            int leftEnd = i + 1 < left.Starts.Length ? left.Starts[i + 1] : int.MaxValue;
            int rightEnd = j + 1 < right.Starts.Length ? right.Starts[j + 1] : int.MaxValue;
            start = Math.Min(leftEnd, rightEnd);
            i += leftEnd == start ? 1 : 0;
            j += rightEnd == start ? 1 : 0;
        }

        return new CharSet(starts.ToArray(), masks.ToArray());
    }

    private byte[] MapAscii()
    {
        byte[] map = new byte[AsciiCount];
        for (int c = 0, range = 0; c < map.Length; c++)
        {
            if (range + 1 < Starts.Length && Starts[range + 1] == c)
                range++;
            map[c] = Holds(Masks[range], c) ? (byte)1 : (byte)0;
        }

        return map;
    }
}
