using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Content;

/// <summary>A member as one type has it, which may be less than the type that declared it had.</summary>
internal sealed class BoundMember
{
    private const int NoName = int.MinValue;

    private readonly RuleSet _rules;

    // The one name of most members; all names of one that has substitutes.
    private readonly int _symbol = NoName;
    private readonly Dictionary<int, ElementDeclaration>? _several;

    public BoundMember(BoundType type, Member member, Position[] positions)
    {
        (Type, Member, Kind, Positions, _rules) = (type, member, member.Kind, positions, type.Schema.Rules);
        Declarations = [.. positions.SelectMany(DeclarationsAt).Distinct()];
        if (member.Attribute is { } declared)
        {
            Use = ((ComplexTypeDefinition)type.Layout.Type).Attributes.FirstOrDefault(use => use.Declaration.Name == declared.Declaration.Name);
            _symbol = _rules.Plan.SymbolOf(declared.Declaration.Name);
        }

        foreach (var element in Declarations)
        {
            int symbol = _rules.Plan.SymbolOf(element.Name);
            Mask |= ChildCache.BitOf(symbol);
            if (_symbol == NoName)
                _symbol = symbol;
            else if (symbol != _symbol)
                (_several ??= []).TryAdd(symbol, element);
        }
    }

    public BoundType Type { get; }

    public Member Member { get; }

    public MemberKind Kind { get; }

    public Position[] Positions { get; }

    /// <summary>The elements that it stands for here, abstract heads included.</summary>
    public ElementDeclaration[] Declarations { get; }

    /// <summary>Null for an attribute that this type prohibits, and for other members.</summary>
    public AttributeUse? Use { get; }

    /// <summary>The bits of its names in a <see cref="ChildCache"/>.</summary>
    public ulong Mask { get; }

    public NameEntry AttributeName => field ??= Type.Schema.Names.OfAttribute(Member.Attribute!.Declaration.Name);

    /// <summary>For a member that is a plain value.</summary>
    public BoundValue Value => field ??= BindValue(Member.ValueType!);

    /// <summary>Whether the places of its name have different default or fixed values, so that only validation can tell which holds.</summary>
    public bool HasSeveralConstraints => Member.ValueType is not null && Array.Exists(Declarations, each => each.ValueConstraint?.Text != Declarations[0].ValueConstraint?.Text);

    public string XmlName => (Member.Attribute?.Declaration.Name ?? Member.Element?.Name)?.LocalName ?? "any";

    public static IEnumerable<ElementDeclaration> DeclarationsAt(Position leaf) => leaf.Particle.Term is ElementDeclaration head ? head.Substitutes.Prepend(head) : [];

    public ElementBinding BindingOf(int symbol) => Type.Schema.OfElement((symbol == _symbol ? Declarations[0] : _several![symbol]).Id);

    public bool Has(int symbol) => symbol == _symbol || (_several is not null && _several.ContainsKey(symbol));

    /// <summary>Whether the child at the cursor is one of this member's, which is an element or a wildcard.</summary>
    public bool Takes(TypedElement owner, ref ElementCursor child)
    {
        if (Type.IsAmbiguous)
            return ChildMap.Of(owner).MemberOf(child.Element) == Member;
        return Kind == MemberKind.Element ? Has(_rules.SymbolOf(child.Name)) : Type.PositionsOf(child.Name) is [var first, ..] && first.Member == Member;
    }

    /// <summary>Finds the first child of this member. A miss notes which names there are, so that later misses need no search.</summary>
    public bool TryFindFirst(TypedElement owner, out ElementCursor child)
    {
        var xml = owner.Xml;
        if (owner.Cache.Lacks(Mask, xml.Version))
        {
            child = default;
            return false;
        }

        ulong present = 0;
        for (child = new ElementCursor(xml); child.MoveNext();)
        {
            int symbol = _rules.SymbolOf(child.Name);
            if (Has(symbol) && (!Type.IsAmbiguous || Takes(owner, ref child)))
                return true;
            present |= ChildCache.BitOf(symbol);
        }

        owner.Cache.NotePresent(present, xml.Version);
        return false;
    }

    public bool TryFindAttribute(DomElement xml, out AttributeCursor attribute)
    {
        for (attribute = new AttributeCursor(xml); attribute.MoveNext();)
        {
            if (_symbol >= 0 && _rules.SymbolOf(attribute.Name) == _symbol)
                return true;
        }

        return false;
    }

    /// <summary>The typed object over one of this member's children.</summary>
    public T Wrap<T>(DomElement child)
        where T : TypedElement => BindingOf(_several is null ? _symbol : _rules.SymbolOf(child.NameEntry)).Wrap<T>(child)
        ?? Type.Schema.OfElement(Member.Element!.Id).Wrap<T>(child)!;

    public SchemaGenException Missing(TypedElement owner)
    {
        var fault = Kind == MemberKind.Value
            ? BindingErrors.Nil(owner.Xml.LocalName)
            : BindingErrors.Missing(Kind == MemberKind.Attribute ? "attribute" : "element", XmlName, owner.Xml.LocalName);
        return fault.ToException(owner.Xml.Location, owner.Xml.Path);
    }

    /// <summary>Refuses a member that this type has restricted away.</summary>
    public void DemandAllowed(TypedElement owner)
    {
        if (Kind == MemberKind.Attribute ? Use is null : Positions.Length == 0)
            throw BindingErrors.NotInType(XmlName, Type.Layout.Type.DisplayName).ToException(owner.Xml.Location, owner.Xml.Path);
    }

    private BoundValue BindValue(SimpleTypeDefinition declared)
    {
        var element = Declarations.FirstOrDefault() ?? Member.Element;
        var actual = Kind == MemberKind.Attribute
            ? Use?.Declaration.Type
            : (element?.Type ?? Type.Layout.Type) is var type && type is ComplexTypeDefinition complex ? complex.ValueType : (SimpleTypeDefinition)type;
        return new BoundValue(declared, actual ?? declared, element?.ValueConstraint ?? Use?.ValueConstraint ?? Member.Attribute?.ValueConstraint, _rules);
    }
}
