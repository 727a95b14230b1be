using SchemaGen.Tree;
using SchemaGen.Tree.Ids;

namespace SchemaGen.Binding;

/// <summary>Leads from an IDREF to the object that it names.</summary>
public static class TypedIds
{
    /// <summary>
    /// The object that has an ID, anywhere in the tree that <paramref name="from"/> is in. Null if the ID is null, if
    /// no element has it, or if that element is no <typeparamref name="T"/>.
    /// </summary>
    /// <remarks>
    /// New elements get their types from validation, so a miss in an edited tree validates it and looks again.
    /// </remarks>
    public static T? FindById<T>(this TypedElement from, string? id)
        where T : TypedElement
    {
        var start = (from ?? throw new ArgumentNullException(nameof(from))).Xml;
        if (id is null)
            return null;

        var outermost = start.Ancestors().Select(ObjectOf).LastOrDefault(typed => typed is not null) ?? from;
        var found = Find(start, id);
        if (found is null && outermost.Binding is not null && HasUntypedParts(outermost.Xml))
        {
            outermost.Validate();
            found = Find(start, id);
        }

        return found is null ? null : found.Wrapper as T ?? BindingOf(found, outermost.Binding?.Schema)?.Wrap<T>(found);
    }

    private static TypedElement? ObjectOf(DomElement element) =>
        element.Wrapper is TypedElement { Binding: not null } typed ? typed : null;

    private static bool HasUntypedParts(DomElement element) =>
        element.Annotation is null || element.Is(NodeState.Changed);

    private static DomElement? Find(DomElement start, string id) => start.Document is { } document
        ? document.GetElementById(id)
        : new IdIndex(start.Ancestors().LastOrDefault() ?? start).Find(id);

    // A local element's class follows from its parent's, so this descends from the root.
    private static ElementBinding? BindingOf(DomElement element, SchemaBinding? schema)
    {
        ElementBinding? parent = null;
        foreach (var ancestor in element.Ancestors().Reverse())
        {
            var typed = ObjectOf(ancestor) ?? Declared(ancestor, parent, schema)?.Wrap<TypedElement>(ancestor);
            parent = typed?.Binding;
            schema = parent?.Schema ?? schema;
        }

        return Declared(element, parent, schema);
    }

    private static ElementBinding? Declared(DomElement element, ElementBinding? parent, SchemaBinding? schema) =>
        parent?.Bound.BindingOf(element.NameEntry) ?? schema?.Global(element.NameEntry);
}
