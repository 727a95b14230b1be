using SchemaGen.Binding;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>The enum of a simple type that lists its values.</summary>
internal sealed class EnumShape(
    SimpleTypeDefinition definition, string xmlNamespace) : TypeShape(definition, xmlNamespace)
{
    public List<ConstantShape> Constants { get; } = [];

    public override IEnumerable<NamedShape> Parts => Constants;

    /// <summary>
    /// The narrowest type for its values if they are all different numbers, whatever their XML type; else null.
    /// </summary>
    public Scalar? NumberType
    {
        get
        {
            var numbers = Constants
                .Select(constant => EnumValues.NumberOf(constant.Text))
                .OfType<decimal>().ToHashSet();
            if (numbers.Count == 0 || numbers.Count < Constants.Count)
                return null;
            if (numbers.Any(number => number != decimal.Truncate(number) || Math.Abs(number) > long.MaxValue))
                return Scalar.Decimal;
            return numbers.Any(number => Math.Abs(number) > int.MaxValue) ? Scalar.Int64 : Scalar.Int32;
        }
    }
}

/// <summary>One value of an enumeration. Its number is its place among the facets.</summary>
internal sealed class ConstantShape(string text, int number) : NamedShape
{
    public string Text { get; } = text;

    public int Number { get; } = number;

    /// <summary>The part of the text that names it: a QName's prefix is the schema's private choice.</summary>
    public string Spelling { get; init; } = text;
}
