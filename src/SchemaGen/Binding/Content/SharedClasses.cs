using SchemaGen.Schemas.Model;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Content;

/// <summary>
/// A set may use the classes of a library, and has its own tables for their types. An object of such a class can belong
/// to either set, since both number its members alike, and changes sets when it meets an object of the other.
/// </summary>
internal static class SharedClasses
{
    /// <summary>
    /// The child, or a copy if it is in use, in the owner's set. Where only the child's set knows enough, the owner
    /// moves there.
    /// </summary>
    public static T Reconcile<T>(TypedElement owner, T child)
    {
        if (child is not TypedElement element
            || element.Binding?.Schema == owner.Binding!.Schema
            || element is UntypedElement)
        {
            return child;
        }

        return ReconcileForeign(owner, element) is T reconciled ? reconciled : child;
    }

    public static void ReconcileAll<T>(TypedElement owner, List<T> children)
    {
        // A later child may move the owner, and the earlier ones must then follow.
        var before = owner.Binding!.Schema;
        for (int round = 0; round < (owner.Binding.Schema == before ? 1 : 2); round++)
        {
            for (int i = 0; i < children.Count; i++)
                children[i] = Reconcile(owner, children[i]);
        }
    }

    /// <summary>
    /// Moves an element to a set, with the whole tree that it is in. False if the set does not use their classes.
    /// </summary>
    public static bool TryJoin(TypedElement element, SchemaBinding schema) =>
        element.Binding!.Schema == schema || TryMoveTree(element, schema);

    private static TypedElement? ReconcileForeign(TypedElement owner, TypedElement child)
    {
        var own = owner.Binding!.Schema;
        var other = child.Binding!.Schema;
        if (child.Xml.Parent == owner.Xml)
            return null;

        var twin = TwinIn(own, child);
        bool hasOwnerMoved = (twin is null || NeedsItsSet(child, own)) && TryMoveTree(owner, other);
        if (hasOwnerMoved || twin is null)
            return null;
        if (child.Xml.Parent is not null)
            return twin.Wrap<TypedElement>(child.Xml.Clone());

        Move(child, twin);
        return child;
    }

    /// <summary>What the element is in another set; null unless that set uses its class.</summary>
    private static ElementBinding? TwinIn(SchemaBinding schema, TypedElement element)
    {
        var binding = element.Binding!;
        var type = binding.Type.Name is { } name ? schema.Rules.NamedType(name)?.Definition : null;
        if (binding.Type.Name is not null && type is null)
            return null;

        bool isGlobal = binding.Declaration is { IsGlobal: true };
        var global = isGlobal ? schema.Global(binding.Name) : null;
        var twin = type is null ? global : global?.Retyped(type) ?? schema.OfType(type.Id);
        if (twin?.NewInstance() is { } sample and not UntypedElement && sample.GetType().IsInstanceOfType(element))
            return twin;

        // A local element of an anonymous or simple type has no name that the other set could look up.
        return isGlobal || (type is ComplexTypeDefinition) ? null : schema.BindingOfClass(element.GetType());
    }

    /// <summary>
    /// Whether the element is, or holds, a substitute or a derived type that the other set does not know.
    /// </summary>
    private static bool NeedsItsSet(TypedElement element, SchemaBinding other)
    {
        var own = element.Binding!.Schema;
        bool IsUnknown(DomElement each) =>
            (own.Global(each.NameEntry)?.Declaration?.SubstitutionHead is not null
                && other.Global(each.NameEntry) is null)
            || (XsiAttributes.TryGetType(each, out var type) && other.Rules.NamedType(type) is null);

        return IsUnknown(element.Xml) || element.Xml.Descendants().Any(IsUnknown);
    }

    private static bool TryMoveTree(TypedElement element, SchemaBinding schema)
    {
        var from = element.Binding!.Schema;
        var top = element.Xml.Ancestors().Select(ancestor => ancestor.Wrapper).OfType<TypedElement>()
            .LastOrDefault(ancestor => ancestor.Binding?.Schema == from) ?? element;
        if (TwinIn(schema, top) is not { } twin || TwinIn(schema, element) is not { } own)
            return false;

        Move(top, twin);
        if (element.Binding.Schema != schema)
            Move(element, own);
        return true;
    }

    // The objects below keep their identity too.
    private static void Move(TypedElement top, ElementBinding twin)
    {
        var from = top.Binding!.Schema;
        var pending = new Stack<(DomElement Element, ElementBinding Binding)>([(top.Xml, twin)]);
        top.Attach(top.Xml, twin);
        while (pending.Count > 0)
        {
            var (parent, binding) = pending.Pop();
            foreach (var child in parent.Elements())
            {
                if (binding.Bound.BindingOf(child.NameEntry) is not { } declared)
                    continue;
                var actual = XsiAttributes.TryGetType(child, out var type) ? declared.Retyped(type) : declared;
                if (child.Wrapper is TypedElement known
                    && known.Binding?.Schema == from
                    && TwinIn(twin.Schema, known) is not null)
                {
                    known.Attach(child, actual);
                }

                pending.Push((child, actual));
            }
        }
    }
}
