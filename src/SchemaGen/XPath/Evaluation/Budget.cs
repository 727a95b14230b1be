using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>
/// Counts work and memory against the <see cref="XPathLimits"/>. Work only adds up. Memory is given back where
/// an expression is known to drop what it made: take a <see cref="MemoryMark"/> before it, and release after it.
/// </summary>
internal class Budget
{
    private long _maxSteps;
    private long _stepsLeft;
    private long _maxMemory;
    private long _kept;
    private long _maxItems;

    public Budget(XPathLimits? limits)
    {
        Limits = limits ?? XPathLimits.Default;
        Refill();
    }

    public XPathLimits Limits { get; }

    /// <summary>The bytes in use, but for those that are kept.</summary>
    public long MemoryMark { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(long steps)
    {
        if ((_stepsLeft -= steps) < 0)
            RefuseWork();
    }

    /// <summary>Spends what it costs to read an atomic value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XdmValue Read(XdmValue value)
    {
        Spend(value.ReadSize >> 3);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Allocate(long bytes)
    {
        CheckRoom(bytes);
        MemoryMark += bytes;
        Spend(bytes >> 4);
    }

    /// <summary>For memory that is needed only for a moment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CheckRoom(long bytes)
    {
        if (!HasRoom(bytes))
            RefuseMemory();
    }

    public bool HasRoom(long bytes) => bytes + MemoryMark + _kept <= _maxMemory && bytes <= ByteBuffer.LargestArray;

    public void CheckLength(long items)
    {
        if (items > _maxItems || items > int.MaxValue)
            throw XPathErrors.SequenceLength(_maxItems).ToException();
    }

    /// <summary>Nothing that was made since the mark is needed any more.</summary>
    public void Release(long mark) => MemoryMark = mark;

    /// <summary>Nothing that was made since the mark is needed any more, but for one value.</summary>
    public void Release(long mark, XdmValue kept)
    {
        const int ArrayHeader = 24;
        if (!kept.IsMany)
            MemoryMark = Math.Min(MemoryMark, mark + (kept.IsText ? kept.Bytes!.Length + ArrayHeader : 0));
    }

    /// <summary>What was made since the mark stays until the budget is refilled. Gives its size.</summary>
    public long Keep(long mark)
    {
        long bytes = MemoryMark - mark;
        _kept += bytes;
        MemoryMark = mark;
        return bytes;
    }

    /// <summary>Undoes <see cref="Keep"/>.</summary>
    public void Drop(long keptBytes) => _kept -= keptBytes;

    protected void Refill()
    {
        _maxSteps = Limits.MaxSteps;
        _maxMemory = Limits.MaxMemory;
        _maxItems = Limits.MaxSequenceLength;
        _stepsLeft = _maxSteps;
        MemoryMark = 0;
        _kept = 0;
    }

    /// <summary>Raises the limits for an input, so that work in proportion to it is never refused.</summary>
    protected void Allow(NodeTree tree)
    {
        long steps = Math.Min((2000L * tree.Count) + (16 * tree.TextSize), long.MaxValue - _maxSteps);
        _maxSteps += steps;
        _stepsLeft += steps;
        _maxMemory += Math.Min((64L * tree.Count) + (4 * tree.TextSize), long.MaxValue - _maxMemory);
        _maxItems += tree.Count;
    }

    [DoesNotReturn]
    private void RefuseWork() => throw XPathErrors.Work(_maxSteps).ToException();

    [DoesNotReturn]
    private void RefuseMemory() => throw XPathErrors.Memory(_maxMemory).ToException();
}
