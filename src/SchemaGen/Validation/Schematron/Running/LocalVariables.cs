using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>
/// The variables of the rule that is firing, and of the functions that it is in. Each is evaluated when it is first
/// read, as XSLT
/// processors do it: published rules declare casts that would fail, and guard their use.
/// </summary>
internal sealed class LocalVariables(RuleRun run)
{
    private const int BytesPerSlot = 128;

    private Local[] _locals = new Local[16];
    private int _start;
    private int _top;
    private int _used;

    public void Declare(int slot, Expr value, XdmValue focus)
    {
        ref var local = ref Open(slot);
        (local.Pending, local.Focus) = (value, new XsltFocus(focus, run.Position, run.Size));
    }

    public void Set(int slot, XdmValue value)
    {
        ref var local = ref Open(slot);
        local.Pending = null;
        local.Value = value;
    }

    public XdmValue Get(int slot)
    {
        int index = _start + slot;
        if (_locals[index].Pending is not { } pending)
            return _locals[index].Value;

        // The expression that asks may give back all memory since its start, but this value stays.
        long mark = run.MemoryMark;
        var value = run.EvaluateApart(pending, _locals[index].Focus);
        run.Release(mark, value);
        ref var local = ref _locals[index];
        (local.Pending, local.Value, local.Bytes) = (null, value, run.Keep(mark));
        return value;
    }

    /// <summary>Starts the slots of a call. The result is for <see cref="Leave"/>.</summary>
    public int Enter()
    {
        int caller = _start;
        _start = _top;
        return caller;
    }

    /// <summary>Ends a call. Its variables count as the caller's memory, since the result may be one of them.</summary>
    public void Leave(int caller)
    {
        long bytes = DropFrom(_start);
        _start = caller;
        run.Allocate(bytes);
    }

    /// <summary>Returns to the rule's own variables, after a fault has left calls open.</summary>
    public void Unwind() => _start = 0;

    public void EndRule()
    {
        _start = 0;
        DropFrom(0);
    }

    public void Clear()
    {
        Array.Clear(_locals, 0, _used);
        _start = 0;
        _top = 0;
        _used = 0;
    }

    private long DropFrom(int start)
    {
        long bytes = 0;
        for (; _top > start; _top--)
        {
            bytes += _locals[_top - 1].Bytes;
            _locals[_top - 1] = default;
        }

        run.Drop(bytes);
        return bytes;
    }

    private ref Local Open(int slot)
    {
        int index = _start + slot;
        if (index >= _locals.Length)
        {
            run.Retain((long)index * BytesPerSlot);
            Array.Resize(ref _locals, index * 2);
        }

        run.Spend(Math.Max(index - _top, 1));
        _top = Math.Max(_top, index + 1);
        _used = Math.Max(_used, _top);
        ref var local = ref _locals[index];
        run.Drop(local.Bytes);
        local.Bytes = 0;
        return ref local;
    }

    private struct Local
    {
        public Expr? Pending;
        public XsltFocus Focus;
        public XdmValue Value;
        public long Bytes;
    }
}
