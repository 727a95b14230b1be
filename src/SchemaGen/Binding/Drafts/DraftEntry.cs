using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SchemaGen.Binding.Drafts;

/// <summary>The beginning of an entry. The layout is drawn above <see cref="Draft"/>.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1, Size = Length)]
internal readonly record struct DraftHeader(DraftKey Key, ushort SizeOrIndex, bool IsItem)
{
    public const int Length = 8;
}

/// <summary>Goes through the entries of a draft.</summary>
internal struct DraftEntry(Draft draft)
{
    private DraftHeader _header;

    public readonly Draft Draft => draft;

    public int Start { get; private set; }

    public int End { get; private set; }

    public readonly DraftKey Key => _header.Key;

    /// <summary>-1 for a short value.</summary>
    public readonly int ItemIndex => _header.IsItem ? _header.SizeOrIndex : -1;

    /// <summary>Null for a short value.</summary>
    public readonly object? Item => _header.IsItem ? draft.Items[_header.SizeOrIndex] : null;

    /// <summary>A value, short or long; empty for any other item.</summary>
    public readonly ReadOnlySpan<byte> Text =>
        _header.IsItem ? Item as byte[] : draft.Bytes.Slice(Start + DraftHeader.Length, _header.SizeOrIndex);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        var rest = draft.Bytes.Slice(End);
        if (rest.IsEmpty)
            return false;
        _header = MemoryMarshal.Read<DraftHeader>(rest);
        Start = End;
        End += DraftHeader.Length + (_header.IsItem ? 0 : _header.SizeOrIndex);
        return true;
    }

    /// <summary>As <see cref="MoveNext"/>, but stays on the last attribute.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveToNextAttribute()
    {
        var rest = draft.Bytes.Slice(End);
        return !rest.IsEmpty && MemoryMarshal.Read<DraftHeader>(rest).Key.Rank == DraftKey.AttributeRank && MoveNext();
    }
}
