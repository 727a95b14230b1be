using System.Runtime.CompilerServices;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Text;

namespace SchemaGen.Validation.Rules;

/// <summary>
/// The rules of one plan in the form that the driver runs, each made on first use. This is where the two engines meet:
/// a rule takes its content step and its value check from generated code where there is some, and interprets the plan
/// otherwise.
/// </summary>
internal sealed class RuleSet(SchemaPlan plan, CompiledSchema? code = null)
{
    private const int MostTagsOnAName = 4;

    private const int SymbolBits = 24;

    private const int UsesBeforePrediction = 4;

    // Only hands out numbers, which tell one set's notes on a name from another's.
    private static long _sets;

    private readonly long _key = Interlocked.Increment(ref _sets) << SymbolBits;
    private readonly ElementRule?[] _elements = new ElementRule?[plan.ElementCount];
    private readonly ElementRule?[] _globals = new ElementRule?[plan.SymbolCount];
    private readonly AttributeRule?[] _attributes = new AttributeRule?[plan.SymbolCount];
    private readonly TypeRule?[] _types = new TypeRule?[plan.TypeCount];
    private int _uses;
    private bool? _hasInheritableGlobals;

    /// <summary>The rules of the built-in types alone.</summary>
    public static RuleSet BuiltIn => field ??= new RuleSet(SchemaPlan.Build(new SchemaModel([], [], [], [])));

    public SchemaPlan Plan => plan;

    /// <summary>The files that it was loaded from; none when it was generated.</summary>
    public IReadOnlyList<SchemaFile> Files { get; init; } = [];

    /// <summary>The namespaces that it has a schema for.</summary>
    public HashSet<string> Namespaces => field ??=
    [
        .. Files.Select(file => file.TargetNamespace),
        .. plan.Model.Elements.Select(element => element.Name.NamespaceUri),
        .. plan.Model.Types.Select(type => type.Name!.Value.NamespaceUri),
    ];

    public CompiledSchema? Code => code;

    public bool IsDtd { get; } = plan.IsDtd;

    public bool Is11 { get; } = plan.Is11;

    /// <summary>Whether an attribute that a wildcard admits may turn out to be inheritable.</summary>
    public bool HasInheritableGlobals => _hasInheritableGlobals ??=
        Enumerable.Range(0, plan.SymbolCount).Any(symbol => plan.GlobalAttribute(symbol) is { IsInheritable: true });

    public TypeRule AnyType => field ??= RuleOf(BuiltInTypes.AnyType);

    /// <summary>The symbol of a document's name. It is looked up once, and then kept on the name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolOf(NameEntry name) =>
        (ulong)(Volatile.Read(ref name.LastAnswer) ^ _key) is < 1 << SymbolBits and var known
            ? (int)known - 1
            : Recall(name);

    /// <summary>
    /// Counts a document, or a stretch of a long one. True once there have been enough to repay the learning of tags,
    /// which a program that validates one message would only wait for.
    /// </summary>
    public bool CountUse() => _uses >= UsesBeforePrediction || Interlocked.Increment(ref _uses) > UsesBeforePrediction;

    /// <summary>A document's name as this schema sees it.</summary>
    public ExpandedName NameOf(NameEntry name) => IsDtd ? new ExpandedName(null, name.QualifiedName) : name.Expanded;

    public ElementRule RuleOf(ElementDeclaration element) =>
        _elements[element.Id] ?? Publish(ref _elements[element.Id], new ElementRule(element, this));

    public TypeRule RuleOf(TypeDefinition type) =>
        _types[type.Id] ?? Publish(ref _types[type.Id], new TypeRule(type, this));

    public ElementRule? GlobalElement(int symbol) =>
        symbol < 0 ? null : _globals[symbol] ??= plan.GlobalElement(symbol) is { } element ? RuleOf(element) : null;

    public AttributeRule? GlobalAttribute(int symbol) =>
        symbol < 0
            ? null
            : _attributes[symbol] ??= plan.GlobalAttribute(symbol) is { } global
                ? new AttributeRule(global, null, this)
                : null;

    public TypeRule? NamedType(ExpandedName name) =>
        plan.SymbolOf(name) is >= 0 and int symbol && plan.NamedType(symbol) is { } type ? RuleOf(type) : null;

    public bool Owns(ElementDeclaration element) =>
        element.Id < plan.ElementCount && plan.ElementAt(element.Id) == element;

    public bool Owns(TypeDefinition type) => type.Id < plan.TypeCount && plan.TypeAt(type.Id) == type;

    // Rules are compared by reference, so threads that race must end up with the same one.
    private static T Publish<T>(ref T? place, T made)
        where T : class => Interlocked.CompareExchange(ref place, made, null) ?? made;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Recall(NameEntry name)
    {
        int symbol = FindSymbol(name);
        if (symbol + 1 < 1 << SymbolBits)
            Volatile.Write(ref name.LastAnswer, _key + symbol + 1);
        return symbol;
    }

    private int FindSymbol(NameEntry name)
    {
        var first = name.Tag as NameTag;
        int count = 0;
        for (var tag = first; tag is not null; tag = tag.Next, count++)
        {
            if (tag.Key == _key)
                return tag.Symbol;
        }

        int symbol = plan.SymbolOf(NameOf(name));
        name.Tag = new NameTag(_key, symbol, count < MostTagsOnAName ? first : null);
        return symbol;
    }

    /// <summary>
    /// Never changes, since several threads may validate one tree.
    /// It holds a key and not the set, which a name must not keep alive.
    /// </summary>
    private sealed class NameTag(long key, int symbol, NameTag? next)
    {
        public long Key => key;

        public int Symbol => symbol;

        public NameTag? Next => next;
    }
}
