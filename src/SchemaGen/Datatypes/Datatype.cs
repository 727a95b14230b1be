using System.Text;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes;

/// <summary>
/// What a simple type says about text: which is valid, and which texts mean the same value. Immutable and safe to share
/// between threads. Every method takes well-formed UTF-8 as it stands in the document, before whitespace handling.
/// </summary>
internal sealed class Datatype
{
    /// <summary>
    /// Unions that share members can double in size at each level; this bounds the work for one value.
    /// </summary>
    public const int MostUnionMembers = 10_000;

    private static readonly Datatype?[] BuiltIns = new Datatype?[BuiltInKinds.Count];
    private static readonly Datatype?[] BuiltInsOf11 = new Datatype?[BuiltInKinds.CountIn11];

    private readonly int _expandedSize;
    private FacetSet? _effective;
    private ValueChecker? _checker;

    private Datatype(
        string displayName,
        BuiltInKind kind,
        Datatype? baseType,
        IReadOnlyList<Facet> facets,
        Datatype? item,
        IReadOnlyList<Datatype> members)
    {
        DisplayName = displayName;
        Kind = kind;
        Base = baseType;
        Facets = facets;
        ItemType = item;
        MemberTypes = members;
        Variety = item is not null ? DatatypeVariety.List
            : members.Count > 0 ? DatatypeVariety.Union
            : DatatypeVariety.Atomic;
        HasReferences = item?.HasReferences
            ?? kind is BuiltInKind.Id or BuiltInKind.IdRef or BuiltInKind.Entity or BuiltInKind.Notation;
        HasQNames = item?.HasQNames ?? kind is BuiltInKind.QName or BuiltInKind.Notation;
        _expandedSize = item?._expandedSize ?? (members.Count > 0 ? 0 : 1);
        for (int i = 0; i < members.Count; i++)
        {
            HasReferences |= members[i].HasReferences;
            HasQNames |= members[i].HasQNames;
            _expandedSize = Math.Min(_expandedSize + members[i]._expandedSize, MostUnionMembers + 1);
        }
    }

    /// <summary>What messages call the type, without quotes.</summary>
    public string DisplayName { get; }

    /// <summary>The nearest built-in ancestor; anySimpleType for the lists and unions that a schema makes.</summary>
    public BuiltInKind Kind { get; }

    /// <summary>The primitive ancestor; anySimpleType for all lists and unions.</summary>
    public BuiltInKind Primitive => BuiltInKinds.PrimitiveOf(Kind);

    public DatatypeVariety Variety { get; }

    /// <summary>Null for anySimpleType alone.</summary>
    public Datatype? Base { get; }

    public Datatype? ItemType { get; }

    /// <summary>As declared: a member may itself be a union.</summary>
    public IReadOnlyList<Datatype> MemberTypes { get; }

    /// <summary>The facets of this derivation step alone.</summary>
    public IReadOnlyList<Facet> Facets { get; }

    public FacetSet Effective => _effective ??= new FacetSet(Base?.Effective, Facets);

    /// <summary>Preserve for a union, whose members each apply their own rule.</summary>
    public WhitespaceRule Whitespace => Variety == DatatypeVariety.List
        ? WhitespaceRule.Collapse
        : Effective[FacetKind.WhiteSpace] is { } facet ? WhitespaceText.RuleNamed(facet.Value) ?? default
        : WhitespaceRule.Preserve;

    public bool IsBuiltIn => ReferenceEquals(this, (Is11 ? BuiltInsOf11 : BuiltIns)[(int)Kind]);

    /// <summary>
    /// True when it follows XML Schema 1.1 where that differs from 1.0. A type that both treat alike says false.
    /// </summary>
    public bool Is11 { get; private init; }

    public bool IsInteger => BuiltInKinds.IsInteger(Kind);

    /// <summary>True when a value may hold an ID, IDREF, ENTITY or NOTATION.</summary>
    public bool HasReferences { get; }

    /// <summary>True when the meaning of a text may depend on the prefixes in scope.</summary>
    public bool HasQNames { get; }

    /// <summary>
    /// True when nested unions expand to more than <see cref="MostUnionMembers"/>. Such a type accepts nothing.
    /// </summary>
    public bool IsTooLarge => _expandedSize > MostUnionMembers;

    public ValueChecker Checker => _checker ??= ValueChecker.For(this);

    /// <summary>The nearest ancestor that has no assertions, which gives a text the value that they test.</summary>
    public Datatype WithoutAssertions => Effective.Assertions.Length == 0 ? this : field ??= BeforeAssertions();

    public static Datatype BuiltIn(BuiltInKind kind) =>
        BuiltInKinds.IsNewIn11(kind)
            ? BuiltIn(kind, is11: true)
            : BuiltIns[(int)kind] ?? MakeBuiltIn(kind, is11: false);

    /// <summary>
    /// The type as one version has it. That of 1.1 takes the year 0000, <c>+INF</c>, and any text as a URI.
    /// </summary>
    public static Datatype BuiltIn(BuiltInKind kind, bool is11) =>
        is11 && BuiltInKinds.DiffersIn11(kind) ? BuiltInsOf11[(int)kind] ?? MakeBuiltIn(kind, is11) : BuiltIn(kind);

    public static Datatype ListOf(string displayName, Datatype item, bool is11 = false) =>
        new(displayName, BuiltInKind.AnySimpleType, BuiltIn(BuiltInKind.AnySimpleType), [], item, []) { Is11 = is11 };

    public static Datatype UnionOf(string displayName, IReadOnlyList<Datatype> members, bool is11 = false) =>
        new(
            displayName,
            BuiltInKind.AnySimpleType,
            BuiltIn(BuiltInKind.AnySimpleType),
            [],
            null,
            members)
        { Is11 = is11 };

    /// <summary>
    /// Derives a type. Facets that break a rule are reported and left out;
    /// with no <paramref name="report"/>, all are trusted.
    /// </summary>
    public Datatype Restrict(string displayName, IReadOnlyList<Facet> facets, Action<Facet, Fault>? report) =>
        new(
            displayName,
            Kind,
            this,
            report is null ? facets : new FacetRules(this, report).KeepSound(facets),
            ItemType,
            MemberTypes)
        {
            Is11 = Is11,
        };

    public bool Accepts(ReadOnlySpan<byte> value, IPrefixResolver prefixes) =>
        Checker.Check(value, prefixes) == Breach.None;

    /// <summary>Why the value is refused, and the facet to blame if there is one; null for a valid value.</summary>
    public Fault? Explain(ReadOnlySpan<byte> value, IPrefixResolver prefixes, out Facet? broken) =>
        ValueExplainer.Explain(this, value, prefixes, out broken);

    /// <summary>
    /// Appends self-delimiting bytes that are equal exactly for equal values.
    /// An invalid value appends nothing and gives false.
    /// </summary>
    public bool TryAppendKey(ReadOnlySpan<byte> value, IPrefixResolver prefixes, ByteBuffer key)
    {
        var judge = Checker.Resolve(value, prefixes);
        judge?.AppendKey(value, prefixes, key);
        return judge is not null;
    }

    /// <summary>Hands over each ID, IDREF, ENTITY and NOTATION in a valid value.</summary>
    public void VisitReferences(ReadOnlySpan<byte> value, IPrefixResolver prefixes, IReferenceSink sink)
    {
        if (!HasReferences)
            return;

        if (Variety == DatatypeVariety.Union)
        {
            Checker.Resolve(value, prefixes)?.Type.VisitReferences(value, prefixes, sink);
        }
        else if (ItemType is not null)
        {
            foreach (var item in new ListItems(value))
                ItemType.VisitReferences(item, prefixes, sink);
        }
        else
        {
            sink.OnReference(Kind, XmlChars.Trim(value));
        }
    }

    /// <summary>
    /// Appends the text after whitespace handling.
    /// A union follows the member that matches, which QNames need the prefixes to tell.
    /// </summary>
    public void Normalize(ReadOnlySpan<byte> value, ByteBuffer target, IPrefixResolver? prefixes = null)
    {
        var type = Variety == DatatypeVariety.Union
            ? Checker.Resolve(value, prefixes ?? PrefixBindings.None)?.Type
            : this;
        WhitespaceText.Append(value, type?.Checker.Whitespace ?? WhitespaceRule.Collapse, target);
    }

    /// <summary>
    /// The index of the first member type that accepts the value, or -1. The union's own facets play no part.
    /// </summary>
    public int MatchMember(ReadOnlySpan<byte> value, IPrefixResolver prefixes)
    {
        for (int i = 0; i < MemberTypes.Count; i++)
        {
            if (MemberTypes[i].Accepts(value, prefixes))
                return i;
        }

        return -1;
    }

    /// <summary>The index of the first equal value in <see cref="FacetSet.Enumeration"/>, or -1.</summary>
    public int MatchEnumeration(ReadOnlySpan<byte> value, IPrefixResolver prefixes) =>
        Checker.MatchEnumeration(value, prefixes);

    /// <summary>
    /// True when the facets keep every value of this decimal or integer type within two integers, both included.
    /// </summary>
    public bool FitsWithin(string min, string max) =>
        Primitive == BuiltInKind.Decimal
        && DecimalRange.Fits(this, Encoding.UTF8.GetBytes(min), Encoding.UTF8.GetBytes(max));

    public override string ToString() => DisplayName;

    // Only the whitespace rule of the later steps bears on the value.
    private Datatype BeforeAssertions()
    {
        var plain = Base!.WithoutAssertions;
        return plain.Whitespace == Whitespace
            ? plain
            : plain.Restrict(DisplayName, [Effective[FacetKind.WhiteSpace]!], null);
    }

    private static Datatype MakeBuiltIn(BuiltInKind kind, bool is11)
    {
        var baseType = kind == BuiltInKind.AnySimpleType ? null : BuiltIn(BuiltInKinds.BaseOf(kind), is11);
        var item = BuiltInKinds.ItemOf(kind) is { } itemKind ? BuiltIn(itemKind) : null;
        var made = new Datatype(
            BuiltInKinds.NameOf(kind), kind, baseType, BuiltInKinds.FacetsOf(kind), item, [])
        { Is11 = is11 };
        return Interlocked.CompareExchange(ref (is11 ? BuiltInsOf11 : BuiltIns)[(int)kind], made, null) ?? made;
    }
}
