using SchemaGen.Tree;

namespace SchemaGen.Binding.Content;

/// <summary>Tells the tree where the schema allows text, since indenting there would change the content even between two elements.</summary>
internal static class MixedContent
{
    public static void Mark(TypedElement top)
    {
        var open = new Stack<(DomElement Element, ElementBinding Binding)>();
        if (top.Binding is { } known)
            open.Push((top.Xml, known));
        while (open.Count > 0)
        {
            var (element, binding) = open.Pop();
            if (binding.Bound.Layout.IsMixed)
            {
                element.HoldsText = true;
                continue;
            }

            for (var child = element.FirstElement; child is not null; child = child.NextElement)
            {
                // Without a declaration, or with xs:anyType, the tree's own rule holds: no indenting beside text.
                if (child.FirstElement is not null && binding.Bound.BindingOf(child.NameEntry) is { } declared)
                {
                    var actual = XsiAttributes.TryGetType(child, out var type) ? declared.Retyped(type) : declared;
                    if (actual.Type != Schemas.Model.BuiltInTypes.AnyType)
                        open.Push((child, actual));
                }
            }
        }
    }
}
