using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model.Sharing;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>The class of a complex type, of an element, or of both at once.</summary>
internal sealed class ClassShape(TypeDefinition definition, string xmlNamespace) : TypeShape(definition, xmlNamespace)
{
    /// <summary>
    /// The element that a new instance is; null when it takes its name from the member that it is assigned to.
    /// </summary>
    public ElementDeclaration? Element { get; init; }

    /// <summary>
    /// Whether it is the class of <see cref="TypeShape.Definition"/> itself, and not only of an element.
    /// </summary>
    public bool IsTypeClass { get; init; }

    /// <summary>Null for a class that derives from TypedElement.</summary>
    public ClassShape? Base { get; set; }

    /// <summary>The properties that it declares; the inherited ones are its base's.</summary>
    public List<PropertyShape> Properties { get; } = [];

    /// <summary>The property that a plain value or string converts to; null for none.</summary>
    public PropertyShape? Content =>
        Lineage.SelectMany(shape => shape.Properties).FirstOrDefault(property => property.Member.Kind == ContentKind);

    /// <summary>
    /// The enum of a type that restricts simple content to a list of values. The inherited property cannot have that
    /// type, so the class converts from and to it. Null for all other classes.
    /// </summary>
    public EnumShape? ValueEnum { get; set; }

    public bool IsLoadable => External?.Has(ExternalType.Loadable) ?? Element is { IsGlobal: true, IsAbstract: false };

    /// <summary>
    /// Whether its element only holds a value within other elements, and so is hardly ever a document.
    /// </summary>
    public bool IsField { get; set; }

    public bool IsDocument => IsLoadable && !IsField;

    /// <summary>Whether it declares <c>TryLoadAsync</c> and <c>LoadLenientAsync</c>.</summary>
    public bool HasAsyncTwins { get; set; }

    /// <summary>The derived types and substitutes that can stand in a member of this class.</summary>
    public List<ClassShape> Variants { get; } = [];

    /// <summary>The interfaces of its groups, unless its base has them.</summary>
    public List<Implementation> Interfaces { get; } = [];

    public override SchemaComponent Source => IsTypeClass ? Definition : Element!;

    public bool IsAbstract =>
        IsTypeClass ? Definition is ComplexTypeDefinition { IsAbstract: true } : Element!.IsAbstract;

    /// <summary>This class, then its bases.</summary>
    public IEnumerable<ClassShape> Lineage
    {
        get
        {
            for (var shape = this; shape is not null; shape = shape.Base)
                yield return shape;
        }
    }

    public override IEnumerable<NamedShape> Parts => Properties;

    public override IEnumerable<TypeShape> Uses => Properties
        .Select(property => property.Class ?? property.Value?.Generated)
        .Concat([Base, ValueEnum, .. Interfaces.Select(implementation => implementation.Interface)])
        .OfType<TypeShape>();

    private MemberKind ContentKind =>
        Definition is ComplexTypeDefinition { ValueType: null } ? MemberKind.Text : MemberKind.Value;
}

/// <summary>A property, with the member of the schema that it gives.</summary>
internal sealed class PropertyShape(Member member) : NamedShape
{
    public Member Member { get; } = member;

    /// <summary>The C# type of a plain value; null for a child that is a class, and for the lists of nodes.</summary>
    public ValueShape? Value { get; init; }

    /// <summary>The class of a child; null where only TypedElement covers all that may stand there.</summary>
    public ClassShape? Class { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>Whether an ordered list has runs of text among its items.</summary>
    public bool HoldsText { get; init; }

    /// <summary>
    /// The same property as an interface has it, where another class may lack what this one requires.
    /// </summary>
    public PropertyShape With(bool isNullable) =>
        new(Member)
        {
            Name = Name,
            Value = Value,
            Class = Class,
            IsNullable = isNullable,
            Documentation = Documentation,
        };
}
