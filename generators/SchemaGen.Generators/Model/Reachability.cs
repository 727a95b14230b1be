using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Generators.Model;

/// <summary>
/// Finds the generated types that documents with given roots can hold, through <c>xsi:type</c> and substitution too.
/// </summary>
internal sealed class Reachability(ComponentIndex index, ClassMapper classes)
{
    private readonly ILookup<TypeDefinition?, TypeDefinition> _derived =
        index.Types
            .Select(origin => origin.Type)
            .Where(type => type is ComplexTypeDefinition)
            .ToLookup(type => (TypeDefinition?)TypeLayout.BaseOf(type));

    private readonly HashSet<object> _seen = [];
    private readonly Stack<object> _pending = new();

    /// <param name="starts">Element declarations, type definitions and shapes.</param>
    public HashSet<TypeShape> From(IEnumerable<object> starts)
    {
        Visit(starts);
        while (_pending.Count > 0)
        {
            Visit(_pending.Pop() switch
            {
                ElementDeclaration element =>
                    [
                        classes.Of(element),
                        element.Type,
                        .. element.Substitutes,
                        .. element.Alternatives.Select(each => each.Type),
                    ],
                TypeDefinition type =>
                [
                    classes.OfType(type),
                    .. index.ChildrenOf(type),
                    .. _derived[type].Where(derived => derived.Name is not null),
                ],
                TypeShape shape => [.. shape.Uses],
                _ => [],
            });
        }

        return [.. _seen.OfType<TypeShape>()];
    }

    private void Visit(IEnumerable<object?> items)
    {
        foreach (object item in items.OfType<object>().Where(_seen.Add))
            _pending.Push(item);
    }
}
