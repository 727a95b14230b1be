using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Tree.Rows;

/// <summary>Reads one attribute's cell. The layout is drawn above <see cref="RowTable"/>.</summary>
internal readonly struct AttributeRow(RowTable table, int index)
{
    /// <summary>In place of a length: the value is in the source, up to its closing quote.</summary>
    public const int LongCode = 253;

    /// <summary>In place of a length: the value is in the store.</summary>
    public const int StoredCode = 254;

    /// <summary>In place of a length: the DTD gave the value, which is in the store.</summary>
    public const int DefaultedCode = 255;

    private readonly Cell _cell = table[index];

    public NameEntry Name => table.Names[_cell.First >>> RowTable.NameShift];

    public bool IsDefaulted => Code == DefaultedCode;

    public bool IsVerbatim => Code <= LongCode;

    public ReadOnlySpan<byte> Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Code < LongCode ? table.Slice(_cell.Second, _cell.Second + Code) : UnusualValue();
    }

    private int Code => (_cell.First >> 1) & 255;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAt(RowTable table, int index) => (table[index].First & (int)RowFlags.Attribute) != 0;

    private ReadOnlySpan<byte> UnusualValue()
    {
        if (Code != LongCode)
            return table.Stored(_cell.Second);
        var rest = table.From(_cell.Second);
        return rest.Slice(0, rest.IndexOf(table.From(_cell.Second - 1)[0]));
    }
}
