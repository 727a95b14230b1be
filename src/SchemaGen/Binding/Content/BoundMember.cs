using System.Runtime.CompilerServices;
using SchemaGen.Binding.Drafts;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Tree.Rows;
using SchemaGen.Validation;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Content;

/// <summary>A member as one type has it, which may be less than the type that declared it had.</summary>
internal sealed class BoundMember
{
    private const int NoName = int.MinValue;

    // The one name of most members; all names of one that has substitutes.
    private readonly int _symbol = NoName;
    private readonly Dictionary<int, ElementDeclaration>? _several;
    private ElementBinding? _firstBinding;

    public BoundMember(BoundType type, Member member, Position[] positions)
    {
        Type = type;
        Member = member;
        Kind = member.Kind;
        Positions = positions;
        Rules = type.Schema.Rules;
        Number = member.Index;
        Declarations = [.. positions.SelectMany(DeclarationsAt).Distinct()];
        if (member.Attribute is { } declared)
        {
            Use = ((ComplexTypeDefinition)type.Layout.Type).Attributes.FirstOrDefault(
                use => use.Declaration.Name == declared.Declaration.Name);
            _symbol = Rules.Plan.SymbolOf(declared.Declaration.Name);
        }

        foreach (var element in Declarations)
        {
            int symbol = Rules.Plan.SymbolOf(element.Name);
            if (_symbol == NoName)
                _symbol = symbol;
            else if (symbol != _symbol)
                (_several ??= []).TryAdd(symbol, element);
        }
    }

    public BoundType Type { get; }

    public RuleSet Rules { get; }

    public Member Member { get; }

    public int Number { get; }

    public MemberKind Kind { get; }

    public Position[] Positions { get; }

    /// <summary>The elements that it stands for here, abstract heads included.</summary>
    public ElementDeclaration[] Declarations { get; }

    /// <summary>Null for an attribute that this type prohibits, and for other members.</summary>
    public AttributeUse? Use { get; }

    /// <summary>The names of its attribute or elements.</summary>
    public IEnumerable<int> Symbols => _symbol < 0 ? [] : [_symbol, .. _several?.Keys ?? Enumerable.Empty<int>()];

    /// <summary>The default or fixed value.</summary>
    public ValueConstraint? Constraint =>
        (Declarations.FirstOrDefault() ?? Member.Element)?.ValueConstraint
        ?? Use?.ValueConstraint
        ?? Member.Attribute?.ValueConstraint;

    /// <summary>Whether a child's name alone says that it is this member's.</summary>
    public bool IsFoundByName { get; set; }

    public NameEntry AttributeName => field ??= Type.Schema.Names.OfAttribute(Member.Attribute!.Declaration.Name);

    /// <summary>The name of a new element that is a plain value.</summary>
    public NameEntry ElementName => field ??= Type.Schema.OfElement(Declarations[0].Id).Name;

    /// <summary>What validation tells such an element.</summary>
    public ElementSchemaInfo ElementInfo => field ??= Rules.RuleOf(Declarations[0]).Info;

    /// <summary>How a draft holds the member.</summary>
    public DraftPlace InDraft => field ??= new DraftPlace(this);

    /// <summary>For a member that is a plain value.</summary>
    /// <remarks>A library's class has a plain value even where this set has given the element substitutes.</remarks>
    public BoundValue Value => field ??= BindValue(Member.ValueType ?? (SimpleTypeDefinition)Member.Element!.Type);

    /// <summary>
    /// Whether the places of its name have different default or fixed values, so that only
    /// validation can tell which holds.
    /// </summary>
    public bool HasSeveralConstraints =>
        Array.Exists(Declarations, each => each.ValueConstraint?.Text != Declarations[0].ValueConstraint?.Text);

    public string XmlName => (Member.Attribute?.Declaration.Name ?? Member.Element?.Name)?.LocalName ?? "any";

    public static IEnumerable<ElementDeclaration> DeclarationsAt(Position leaf) =>
        leaf.Particle.Term is ElementDeclaration head ? head.Substitutes.Prepend(head) : [];

    public ElementBinding BindingOf(int symbol) =>
        symbol == _symbol
            ? _firstBinding ??= Type.Schema.OfElement(Declarations[0].Id)
            : Type.Schema.OfElement(_several![symbol].Id);

    public ElementBinding BindingOf(Row child) => BindingOf(_several is null ? _symbol : Rules.SymbolOf(child.Name));

    public bool Has(int symbol) => symbol == _symbol || (_several is not null && _several.ContainsKey(symbol));

    /// <summary>Whether the child at the cursor is one of this member's, which is an element or a wildcard.</summary>
    public bool Takes(TypedElement owner, ref ElementCursor child) =>
        Type.IsAmbiguous ? ChildMap.Of(owner).MemberOf(child.Element) == Member : Takes(child.Name);

    /// <summary>The same where it <see cref="IsFoundByName"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Takes(NameEntry name) => Kind == MemberKind.Element ? Has(Rules.SymbolOf(name)) : Type.IsWild(name);

    /// <summary>Finds the first child of this member among the nodes.</summary>
    public bool TryFindFirst(TypedElement owner, out ElementCursor child)
    {
        var xml = owner.Xml;
        var far = owner.Cache.Find(this) as FarChild;
        if (far?.IsFresh(xml) == true)
        {
            child = far.Element is null ? default : new ElementCursor(xml, far.Element);
            return far.Element is not null;
        }

        int passed = 0;
        bool found;
        for (child = new ElementCursor(xml); (found = child.MoveNext()) && !Takes(owner, ref child);)
            passed++;
        if (passed >= FarChild.Distance)
            (far ?? owner.Cache.Keep(new FarChild(this))).Note(xml, found ? child.Element : null);
        return found;
    }

    public bool IsAttribute(NameEntry name) => Rules.SymbolOf(name) == _symbol && _symbol >= 0;

    public bool TryFindAttribute(DomElement xml, out AttributeCursor attribute)
    {
        for (attribute = new AttributeCursor(xml); attribute.MoveNext();)
        {
            if (IsAttribute(attribute.Name))
                return true;
        }

        return false;
    }

    /// <summary>The typed object over one of this member's children.</summary>
    public T Wrap<T>(DomElement child)
        where T : TypedElement => BindingOf(_several is null ? _symbol : Rules.SymbolOf(child.NameEntry)).Wrap<T>(child)
        ?? Type.Schema.OfElement(Member.Element!.Id).Wrap<T>(child)!;

    public SchemaGenException Missing(TypedElement owner)
    {
        var fault = Kind == MemberKind.Value
            ? BindingErrors.Nil(owner.Xml.LocalName)
            : BindingErrors.Missing(
                Kind == MemberKind.Attribute ? "attribute" : "element", XmlName, owner.Xml.LocalName);
        return fault.ToException(owner.Xml.Location, owner.Xml.Path);
    }

    /// <summary>
    /// An inherited getter cannot give null, so it gives the base type's default for an attribute that this type
    /// prohibits, or narrows until it refuses that default. Assigning the same value must then leave the attribute out,
    /// and not throw.
    /// </summary>
    public bool MeansAbsence<T>(ValueCodec<T> codec, T value)
    {
        if (Use?.ValueConstraint is not null || Value.Constraint is not { } inherited)
            return false;
        if (Use is not null && Value.Explain(Value.Default, inherited.Prefixes) is null)
            return false;

        var type = Value.CodecType;
        var given = codec.Read(Value.Default, type, inherited.Prefixes);
        return EqualityComparer<T>.Default.Equals(given, value)
            || codec.Write(given, type, null) == codec.Write(value, type, null);
    }

    /// <summary>Refuses a member that this type has restricted away.</summary>
    public void DemandAllowed(TypedElement owner)
    {
        if (Kind == MemberKind.Attribute ? Use is null : Positions.Length == 0)
        {
            throw BindingErrors.NotInType(XmlName, Type.Layout.Type.DisplayName)
                .ToException(owner.Xml.Location, owner.Xml.Path);
        }
    }

    private BoundValue BindValue(SimpleTypeDefinition declared)
    {
        var element = Declarations.FirstOrDefault() ?? Member.Element;
        var type = Kind == MemberKind.Attribute ? Use?.Declaration.Type : element?.Type ?? Type.Layout.Type;
        var actual = type is ComplexTypeDefinition complex ? complex.ValueType : (SimpleTypeDefinition?)type;
        return new BoundValue(declared, actual ?? declared, Constraint, Rules);
    }
}
