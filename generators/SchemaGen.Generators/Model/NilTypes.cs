using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>
/// Finds the classes whose instances may be nil.
/// Even their required content may then be absent, so its properties are nullable.
/// </summary>
internal sealed class NilTypes
{
    private readonly HashSet<TypeDefinition> _types = [];
    private readonly HashSet<ElementDeclaration> _heads = [];

    public NilTypes(ComponentIndex index)
    {
        var complexTypes = index.Types.Select(origin => origin.Type).OfType<ComplexTypeDefinition>().ToList();
        var nillable = index.Model.Elements
            .Concat(complexTypes.SelectMany(index.ChildrenOf))
            .Where(element => element.IsNillable)
            .ToHashSet();
        var declared = nillable.SelectMany(element =>
            element.Alternatives.Select(each => each.Type).Append(element.Type))
            .ToHashSet();

        // xsi:type may name a derived type, and its class inherits properties from all its bases.
        foreach (var type in complexTypes.Where(type => Lineage(type).Any(declared.Contains)))
            _types.UnionWith(Lineage(type));
        _heads.UnionWith(nillable.Select(TopHead));
    }

    public bool Has(TypeDefinition type) => _types.Contains(type);

    /// <summary>For an element of a simple type, whose class the others in its substitution group may share.</summary>
    public bool Has(ElementDeclaration element) => _heads.Contains(TopHead(element));

    private static ElementDeclaration TopHead(ElementDeclaration element)
    {
        while (element.SubstitutionHead is { Type: SimpleTypeDefinition } head)
            element = head;
        return element;
    }

    private static IEnumerable<TypeDefinition> Lineage(TypeDefinition type)
    {
        for (TypeDefinition? step = type; step is not null; step = TypeLayout.BaseOf(step))
            yield return step;
    }
}
