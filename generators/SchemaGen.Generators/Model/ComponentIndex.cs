using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>Where a type is met first, which is what an anonymous one is named after.</summary>
/// <param name="Type">The type.</param>
/// <param name="XmlNamespace">The target namespace of the nearest global component around it.</param>
/// <param name="Spelling">
/// Its own name, or that of the element or attribute that holds it; empty for a part of <paramref name="Owner"/>.
/// </param>
/// <param name="Owner">The type within which it is written.</param>
/// <param name="Element">The element that holds an anonymous type.</param>
/// <param name="Role">What a part is to its owner, such as "Item".</param>
internal sealed record TypeOrigin(
    TypeDefinition Type,
    string XmlNamespace,
    string Spelling,
    TypeOrigin? Owner,
    ElementDeclaration? Element,
    string Role = "");

/// <summary>
/// Every type of a model with its layout, in an order that depends on the schema alone: owners before what they hold.
/// </summary>
internal sealed class ComponentIndex
{
    /// <summary>
    /// Groups and inheritance multiply, so that a small schema could ask for more code than any compiler takes.
    /// </summary>
    public const int MostWeight = 1_000_000;

    private readonly Dictionary<TypeDefinition, TypeOrigin> _origins = [];
    private readonly Dictionary<TypeDefinition, TypeLayout> _layouts = [];
    private readonly List<TypeOrigin> _types = [];
    private long _weight;

    public ComponentIndex(SchemaModel model, CancellationToken cancellationToken)
    {
        Model = model;
        foreach (var type in model.Types)
            Meet(new(type, type.Name!.Value.NamespaceUri, type.Name.Value.LocalName, null, null));
        foreach (var element in model.Elements.Where(element => element.Type != element.SubstitutionHead?.Type))
            Meet(new(element.Type, element.Name.NamespaceUri, element.Name.LocalName, null, element));
        foreach (var element in model.Elements)
            MeetAlternatives(element, element.Name.NamespaceUri, null);
        foreach (var attribute in model.Attributes)
            Meet(new(attribute.Type, attribute.Name.NamespaceUri, attribute.Name.LocalName, null, null));

        for (int i = 0; i < _types.Count && !IsTooLarge; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Explore(_types[i]);
        }
    }

    public SchemaModel Model { get; }

    public IReadOnlyList<TypeOrigin> Types => _types;

    public bool IsTooLarge => _weight > MostWeight;

    public TypeLayout LayoutOf(TypeDefinition type)
    {
        if (_layouts.TryGetValue(type, out var layout))
            return layout;
        layout = _layouts[type] = new TypeLayout(type, TypeLayout.BaseOf(type) is { } parent ? LayoutOf(parent) : null);
        _weight += layout.Members.Count + layout.Content.Leaves.Count;
        return layout;
    }

    public IEnumerable<ElementDeclaration> ChildrenOf(TypeDefinition type) =>
        LayoutOf(type).Content.Leaves.Select(leaf => leaf.Particle.Term).OfType<ElementDeclaration>();

    private void Explore(TypeOrigin origin)
    {
        void MeetPart(TypeDefinition? part, string role) =>
            Meet(part is null ? null : new(part, origin.XmlNamespace, "", origin, null, role));

        MeetPart(origin.Type.BaseType, "Base");
        if (origin.Type is SimpleTypeDefinition simple)
        {
            MeetPart(simple.ItemType, "Item");
            foreach (var member in simple.MemberTypes)
                MeetPart(member, member.Datatype.Effective.Enumeration is null ? "Member" : "Enum");
            return;
        }

        var complex = (ComplexTypeDefinition)origin.Type;
        MeetPart(complex.ValueType, "Value");
        foreach (var child in ChildrenOf(complex))
        {
            Meet(new(child.Type, origin.XmlNamespace, child.Name.LocalName, origin, child));
            MeetAlternatives(child, origin.XmlNamespace, origin);
        }

        foreach (var use in complex.Attributes)
            Meet(new(use.Declaration.Type, origin.XmlNamespace, use.Declaration.Name.LocalName, origin, null));
    }

    /// <summary>
    /// An alternative's anonymous type is named after its element and the value that its test looks for: PaymentCard.
    /// </summary>
    private void MeetAlternatives(ElementDeclaration element, string xmlNamespace, TypeOrigin? owner)
    {
        foreach (var alternative in element.Alternatives)
        {
            string word = alternative.Test?.Split('\'', '"') switch
            {
                null => "default",
                [_, var literal, _] when literal.Any(char.IsLetterOrDigit) => literal,
                _ => "alternative",
            };
            Meet(new(alternative.Type, xmlNamespace, $"{element.Name.LocalName}-{word}", owner, null));
        }
    }

    private void Meet(TypeOrigin? origin)
    {
        if (origin is null || (uint)origin.Type.Id < BuiltInTypes.Count || Version11Types.IsOne(origin.Type))
            return;
        if (_origins.TryAdd(origin.Type, origin))
            _types.Add(origin);
    }
}
