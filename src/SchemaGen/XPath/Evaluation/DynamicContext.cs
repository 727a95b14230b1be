using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>Where the local variables of a function call start, and where those of its caller did.</summary>
internal readonly record struct Frame(int Start, int Top, int Depth);

/// <summary>
/// The state of an evaluation (XPath 2.0, 2.1.2). It serves one thread; a host adds its own state in a subclass.
/// </summary>
internal class DynamicContext(XPathLimits? limits = null) : Budget(limits)
{
    private readonly List<NodeTree> _inputs = [];
    private Dictionary<string, NodeTree?>? _documents;
    private Comparisons _comparisons = Comparisons.InUtc;
    private XdmValue[] _slots = [];
    private Moment? _now;
    private Frame _frame;

    /// <summary>The context position. It is kept up only for expressions that need it, and so is the size.</summary>
    public int Position { get; set; } = 1;

    public int Size { get; set; } = 1;

    public TimeSpan ImplicitTimeZone
    {
        get => TimeSpan.FromMinutes(_comparisons.ImplicitZone);
        set => _comparisons = value == TimeSpan.Zero ? Comparisons.InUtc : new Comparisons((int)value.TotalMinutes);
    }

    /// <summary>Compares atomic values in the implicit time zone.</summary>
    public Comparisons Keys => _comparisons;

    /// <summary>The same instant throughout.</summary>
    public Moment Now => _now ??= Moment.Of(DateTimeOffset.UtcNow.ToOffset(ImplicitTimeZone));

    /// <summary>Where paths collect their nodes.</summary>
    public NodeStack Nodes { get; } = new();

    public ValueCache Cache { get; } = new();

    /// <summary>For a function that builds a string and evaluates nothing meanwhile.</summary>
    public ByteBuffer Buffer => field ??= new ByteBuffer();

    /// <summary>Takes a tree as input, which raises the limits by its size.</summary>
    public void Admit(NodeTree tree)
    {
        _inputs.Add(tree);
        Allow(tree);
    }

    /// <summary>Starts on another document: with a new budget, and with nothing cached.</summary>
    public void Reset()
    {
        Refill();
        Cache.Clear();
        _inputs.Clear();
        Array.Clear(_slots, 0, _slots.Length);
        _documents = null;
        _now = null;
        _frame = default;
        Nodes.Count = 0;
    }

    /// <summary>
    /// Evaluates a whole expression. After a fault the context can be used again. The memory of the result counts
    /// until the caller releases it.
    /// </summary>
    public XdmValue Run(Expr expr, XdmValue focus)
    {
        XdmValue value;
        long used;
        using (new TopLevel(this, expr.Weight))
        {
            long mark = MemoryMark;
            value = expr.Evaluate(this, focus);
            Release(mark, value);
            used = MemoryMark - mark;
        }

        Allocate(used);
        return value;
    }

    /// <summary>As <see cref="Run"/>, for the effective boolean value.</summary>
    public bool Holds(Expr expr, XdmValue focus)
    {
        using var scope = new TopLevel(this, expr.Weight);
        return expr.Test(this, focus);
    }

    /// <summary>As <see cref="Run"/>, for a pattern.</summary>
    public bool Matches(MatchPattern pattern, NodeTree tree, int node)
    {
        using var scope = new TopLevel(this, 1);
        return pattern.Matches(this, tree, node);
    }

    public XdmValue GetVariable(int slot) => _slots[_frame.Start + slot];

    public void SetVariable(int slot, XdmValue value)
    {
        int index = _frame.Start + slot;
        if (index >= _frame.Top)
        {
            _frame = _frame with { Top = index + 1 };
            if (index >= _slots.Length)
                Array.Resize(ref _slots, (index * 2) + 8);
        }

        _slots[index] = value;
    }

    /// <summary>Gives a function its own variables. The result is for <see cref="LeaveFrame"/>.</summary>
    public Frame EnterFrame()
    {
        var caller = _frame;
        if (caller.Depth >= Limits.MaxRecursion)
            throw XPathErrors.Recursion(Limits.MaxRecursion).ToException();
        StackRoom.Ensure();
        Spend(8);
        _frame = new Frame(caller.Top, caller.Top, caller.Depth + 1);
        return caller;
    }

    public void LeaveFrame(Frame caller) => _frame = caller;

    /// <summary>Replaces nodes by their typed values (XPath 2.0, 2.4.2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public XdmValue Atomize(XdmValue value) =>
        value.IsNode ? Atomization.OfNode(this, value.Tree, value.NodeIndex)
        : value.IsMany ? Atomization.OfMany(this, value)
        : value;

    /// <summary>The string value of one item or none, whose cost is counted.</summary>
    public XdmValue StringOf(XdmValue item) =>
        item.IsNode ? Atomization.TextOf(this, item.Tree, item.NodeIndex, ValueKind.String)
        : item.IsText ? item.AsText(ValueKind.String)
        : XdmValue.String(item.ToUtf8());

    /// <summary>The document at a URI, which is the same tree each time; null if it is not available.</summary>
    public NodeTree? Document(string absoluteUri)
    {
        _documents ??= [];
        if (_documents.TryGetValue(absoluteUri, out var tree))
            return tree;

        Spend(1000 + _inputs.Count);
        tree = _inputs.Find(input => input.KindOf(0) == NodeKind.Document && input.DocumentUri == absoluteUri);
        if (tree is null && (tree = TryLoad(absoluteUri)) is not null)
            Admit(tree);
        return _documents[absoluteUri] = tree;
    }

    /// <summary>Null means that the document is not available. By default none is.</summary>
    public virtual NodeTree? LoadDocument(string absoluteUri) => null;

    private NodeTree? TryLoad(string absoluteUri)
    {
        try
        {
            return LoadDocument(absoluteUri);
        }
        catch (SchemaGenException e) when (!XPathErrors.IsOwn(XPathErrors.FaultOf(e)))
        {
            throw XPathFunctionErrors.Unreadable(absoluteUri, e.Diagnostics[0]).ToException(cause: e);
        }
    }

    /// <summary>Puts back what an evaluation leaves behind when it ends in a fault.</summary>
    private readonly ref struct TopLevel
    {
        private readonly DynamicContext _context;
        private readonly Frame _frame;
        private readonly int _nodes;
        private readonly int _position;
        private readonly int _size;
        private readonly long _memory;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TopLevel(DynamicContext context, int weight)
        {
            context.Spend(weight);
            _context = context;
            _frame = context._frame;
            _nodes = context.Nodes.Count;
            _memory = context.MemoryMark;
            _position = context.Position;
            _size = context.Size;
            context.Position = 1;
            context.Size = 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
            (_context._frame, _context.Nodes.Count) = (_frame, _nodes);
            _context.Position = _position;
            _context.Size = _size;
            _context.Release(_memory);
        }
    }
}
