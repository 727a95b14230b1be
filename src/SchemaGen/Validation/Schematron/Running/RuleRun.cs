using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Xslt;
using SchemaGen.XPath;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Running;

/// <summary>The focus of XSLT: the item of <c>current()</c>, with its position among so many.</summary>
internal readonly record struct XsltFocus(XdmValue Item, int Position, int Size);

/// <summary>
/// The state of one schema's rules on one document. It serves one thread, and then the next document.
/// </summary>
internal sealed class RuleRun : DynamicContext
{
    private long _treeBytes;
    private NodeNames? _temporaryNames;
    private bool[] _triggered = [];

    public RuleRun(RuleCompiler compiler, XPathLimits? limits)
        : base(limits)
    {
        GivenLimits = limits;
        Locals = new LocalVariables(this);
        Globals = new GlobalValue[compiler.Declarations.VariableCount];
        Documents = new RuleDocuments(this, compiler);
    }

    public XPathLimits? GivenLimits { get; }

    public LocalVariables Locals { get; }

    public GlobalValue[] Globals { get; }

    public RuleDocuments Documents { get; }

    /// <summary>The document node of the instance, on which global variables are evaluated.</summary>
    public XdmValue Instance { get; private set; }

    /// <summary>What <c>current()</c> gives.</summary>
    public XdmValue Current { get; set; }

    public XsltFocus Focus
    {
        get => new(Current, Position, Size);
        set => (Current, Position, Size) = (value.Item, value.Position, value.Size);
    }

    /// <summary>Numbers the names in the trees that the rules make.</summary>
    public NodeNames TemporaryNames => _temporaryNames ??= new NodeNames();

    public void Start(NodeTree instance, ValidationOptions options)
    {
        Admit(instance);
        Instance = XdmValue.Node(instance, 0);
        ImplicitTimeZone = options.ImplicitTimeZone;
        Documents.Options = options.Read;
    }

    /// <summary>Forgets the document.</summary>
    public void Finish()
    {
        Locals.Clear();
        Reset();
        Documents.Clear();
        Array.Clear(Globals, 0, Globals.Length);
        Instance = default;
        Current = default;
        _treeBytes = 0;
        _temporaryNames = null;
    }

    /// <summary>A copy of a rule's flags, in memory that the next call takes back.</summary>
    public bool[] Triggered(bool[] unconditional)
    {
        if (_triggered.Length < unconditional.Length)
            _triggered = new bool[unconditional.Length];
        Spend(unconditional.Length >> 4);
        unconditional.CopyTo(_triggered, 0);
        return _triggered;
    }

    /// <summary>Evaluates with XPath variables and a focus of its own, from the midst of another expression.</summary>
    public XdmValue EvaluateApart(Expr expr, XsltFocus focus)
    {
        var outer = Focus;
        var frame = EnterFrame();
        Spend(expr.Weight);
        Focus = focus;
        var value = expr.Evaluate(this, focus.Item);
        Focus = outer;
        LeaveFrame(frame);
        return value;
    }

    /// <summary>Counts memory that stays until the document is done.</summary>
    public long Retain(long bytes)
    {
        long mark = MemoryMark;
        Allocate(bytes);
        return Keep(mark);
    }

    /// <summary>
    /// Counts the memory of a new tree. A node does not tell how much it keeps alive, so this stays until the rule is
    /// done.
    /// </summary>
    public void AllocateTree(long bytes) => _treeBytes += Retain(bytes);

    /// <summary>Runs something whose trees outlive the rule.</summary>
    public T WithLastingTrees<T>(Func<T> make)
    {
        long before = _treeBytes;
        var made = make();
        _treeBytes = before;
        return made;
    }

    /// <summary>Gives back what one rule took on one node.</summary>
    public void EndRule()
    {
        Locals.EndRule();
        Drop(_treeBytes);
        _treeBytes = 0;
    }
}
