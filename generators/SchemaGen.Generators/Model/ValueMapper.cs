using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>Decides the C# type of each simple type, and makes the enums and union structs.</summary>
internal sealed class ValueMapper
{
    private readonly Dictionary<TypeDefinition, TypeShape> _generated = [];
    private readonly Dictionary<TypeDefinition, ValueShape> _values = [];
    private readonly bool _exactNumbers;

    public ValueMapper(ComponentIndex index, bool exactNumbers)
    {
        _exactNumbers = exactNumbers;
        var anonymous = new Dictionary<(string, string, Datatype?, string), TypeShape>();
        foreach (var origin in index.Types)
        {
            if (origin.Type is not SimpleTypeDefinition type || ShapeFor(type, origin) is not { } shape)
                continue;

            // A DTD spells out the same enumeration for each element that has the attribute.
            if (shape is EnumShape && origin is { Owner: not null, Spelling.Length: > 0 } && !type.Datatype.HasQNames)
            {
                string listed = string.Join("\0", type.Datatype.Effective.Enumeration!.Select(facet => facet.Value));
                var key = (origin.XmlNamespace, origin.Spelling, type.Datatype.Base, listed);
                shape = anonymous[key] = anonymous.GetValueOrDefault(key) ?? shape;
            }

            _generated[type] = shape;
        }

        foreach (var union in _generated.Values.OfType<UnionShape>())
        {
            var members = ((SimpleTypeDefinition)union.Definition).MemberTypes;
            union.Cases.AddRange(
                members.Select(member => new CaseShape(member, Map(member)) { Documentation = member.Documentation }));
        }
    }

    /// <summary>The enum or struct that this very type gets; null when it uses another's, or none.</summary>
    public TypeShape? GeneratedFor(TypeDefinition type) =>
        _generated.GetValueOrDefault(type) is { } shape && shape.Definition == type ? shape : null;

    public ValueShape Map(SimpleTypeDefinition type) =>
        _values.GetValueOrDefault(type) ?? (_values[type] = Decide(type));

    private static TypeShape? ShapeFor(SimpleTypeDefinition type, TypeOrigin origin)
    {
        string? documentation = type.Documentation ?? origin.Element?.Documentation;
        if (!type.Facets.Any(facet => facet.Kind == FacetKind.Enumeration))
        {
            bool isNewUnion = type.Variety == DatatypeVariety.Union
                && type.BaseType is not SimpleTypeDefinition { Variety: DatatypeVariety.Union };
            return isNewUnion ? new UnionShape(type, origin.XmlNamespace) { Documentation = documentation } : null;
        }

        var shape = new EnumShape(type, origin.XmlNamespace) { Documentation = documentation };
        var facets = type.Datatype.Effective.Enumeration!;
        for (int i = 0; i < facets.Count; i++)
        {
            // Of two spellings of one value, a document only ever gives the first.
            int first = type.Datatype.MatchEnumeration(Encoding.UTF8.GetBytes(facets[i].Value), facets[i].Prefixes);
            string text = facets[i].Value;
            string spelling = type.Datatype.HasQNames ? text.Substring(text.IndexOf(':') + 1) : text;
            if (first < 0 || first == i)
            {
                shape.Constants.Add(new ConstantShape(text, i)
                {
                    Spelling = spelling,
                    Documentation = facets[i].Documentation,
                });
            }
        }

        return shape;
    }

    private ValueShape Decide(SimpleTypeDefinition type)
    {
        for (TypeDefinition? step = type; step is not null; step = step.BaseType)
        {
            if (_generated.TryGetValue(step, out var shape))
                return new ValueShape(Scalar.String, shape);
        }

        return type.ItemType is { } item
            ? Map(item) with { IsList = true }
            : new ValueShape(ValueShape.ScalarOf(type.Datatype, _exactNumbers));
    }
}
