using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>The enum of a simple type that lists its values.</summary>
internal sealed class EnumShape(SimpleTypeDefinition definition, string xmlNamespace) : TypeShape(definition, xmlNamespace)
{
    public List<ConstantShape> Constants { get; } = [];

    public override IEnumerable<NamedShape> Parts => Constants;
}

/// <summary>One value of an enumeration. Its number is its place among the facets.</summary>
internal sealed class ConstantShape(string text, int number) : NamedShape
{
    public string Text { get; } = text;

    public int Number { get; } = number;

    /// <summary>The part of the text that names it: a QName's prefix is the schema's private choice.</summary>
    public string Spelling { get; init; } = text;
}
