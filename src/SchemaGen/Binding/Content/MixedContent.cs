using SchemaGen.Tree;

namespace SchemaGen.Binding.Content;

/// <summary>
/// Tells the tree where the schema allows text, since indenting there would change the content
/// even between two elements.
/// </summary>
internal static class MixedContent
{
    public static void Mark(TypedElement top)
    {
        if (top.Binding is not { Schema: var schema } known)
            return;

        var open = new Stack<(DomElement Element, ElementBinding? Binding)>([(top.Xml, known)]);
        while (open.Count > 0)
        {
            var (element, binding) = open.Pop();
            if (binding is not null
                && (binding.Type == Schemas.Model.BuiltInTypes.AnyType || binding.Bound.Layout.IsMixed))
            {
                element.HoldsText = true;
                continue;
            }

            for (var child = element.FirstElement; child is not null; child = child.NextElement)
            {
                if (child.FirstElement is not null)
                    open.Push((child, BindingOf(child, binding, schema)));
            }
        }
    }

    /// <summary>Under a wildcard, an element has its global declaration, the type that it names, or neither.</summary>
    private static ElementBinding? BindingOf(DomElement child, ElementBinding? parent, SchemaBinding schema)
    {
        var declared = parent?.Bound.BindingOf(child.NameEntry) ?? schema.Global(child.NameEntry);
        if (!XsiAttributes.TryGetType(child, out var type))
            return declared?.For(child);
        return (declared ?? schema.OfType(Schemas.Model.BuiltInTypes.AnyType.Id)).Retyped(type);
    }
}
