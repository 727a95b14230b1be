using System.Collections;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Lists;

/// <summary>
/// A list that keeps its free room where it was last edited, and searches from there.
/// A pass that inserts or removes as it goes, in either direction, therefore takes linear time.
/// </summary>
internal sealed class NodeList(DomNode[] nodes) : IReadOnlyList<DomNode>
{
    private DomNode[] _nodes = nodes;
    private int _gapStart = nodes.Length;
    private int _gapLength;

    public int Count => _nodes.Length - _gapLength;

    public DomNode this[int index]
    {
        get => _nodes[PlaceOf(index)];
        set => _nodes[PlaceOf(index)] = value;
    }

    public void Insert(int index, DomNode node)
    {
        if (_gapLength == 0)
        {
            (_gapStart, _gapLength) = (_nodes.Length, Math.Max(_nodes.Length, 4));
            Array.Resize(ref _nodes, _gapStart + _gapLength);
        }

        MoveGap(index);
        _nodes[_gapStart++] = node;
        _gapLength--;
    }

    public void RemoveAt(int index)
    {
        MoveGap(index);
        _nodes[_gapStart + _gapLength++] = null!;
    }

    /// <summary>The index of a node, or -1.</summary>
    public int IndexOf(DomNode node)
    {
        for (int after = _gapStart, before = _gapStart - 1; after < Count || before >= 0; after++, before--)
        {
            if (after < Count && _nodes[after + _gapLength] == node)
                return after;
            if (before >= 0 && _nodes[before] == node)
                return before;
        }

        return -1;
    }

    public DomNode? FindLast(Func<DomNode, bool> matches)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            if (matches(this[i]))
                return this[i];
        }

        return null;
    }

    public IEnumerator<DomNode> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int PlaceOf(int index)
    {
        if ((uint)index >= (uint)Count)
            throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {Count} items.");
        return index < _gapStart ? index : index + _gapLength;
    }

    // Node by node, so that no stale reference stays in the gap.
    private void MoveGap(int index)
    {
        if (_gapLength == 0)
            _gapStart = index;
        for (; _gapStart > index; _gapStart--)
            Move(_gapStart - 1, _gapStart - 1 + _gapLength);
        for (; _gapStart < index; _gapStart++)
            Move(_gapStart + _gapLength, _gapStart);
    }

    private void Move(int from, int to)
    {
        _nodes[to] = _nodes[from];
        _nodes[from] = null!;
    }
}
