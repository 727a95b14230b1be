using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>The struct of a union type.</summary>
internal sealed class UnionShape(SimpleTypeDefinition definition, string xmlNamespace)
    : TypeShape(definition, xmlNamespace)
{
    /// <summary>One for each member type, in order.</summary>
    public List<CaseShape> Cases { get; } = [];

    /// <summary>The enum that says which member matched.</summary>
    public string KindName { get; set; } = "";

    public override IEnumerable<NamedShape> Parts => Cases;

    public override IEnumerable<TypeShape> Uses => Cases.Select(member => member.Value.Generated).OfType<TypeShape>();
}

/// <summary>A member type of a union.</summary>
internal sealed class CaseShape(SimpleTypeDefinition type, ValueShape value) : NamedShape
{
    public SimpleTypeDefinition Type { get; } = type;

    public ValueShape Value { get; } = value;

    /// <summary>The static method that makes a value of this member.</summary>
    public string FactoryName { get; set; } = "";
}
