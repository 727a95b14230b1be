using SchemaGen.Diagnostics;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>Views and copies of elements as generated classes. These are extensions, so that their names stay free for schemas.</summary>
public static class TypedViews
{
    /// <summary>
    /// The element as a generated class of any set, such as one under a wildcard; null if it has another name. The class of a type takes
    /// an element of any name. Nothing is validated or copied: edits through the view change the element.
    /// </summary>
    public static T? As<T>(this DomElement element)
        where T : TypedElement, new() =>
        (element ?? throw new ArgumentNullException(nameof(element))).Wrapper as T ?? new T().Binding!.View<T>(element);

    /// <summary>The elements that are a <typeparamref name="T"/>, viewed as one.</summary>
    public static IEnumerable<T> As<T>(this IEnumerable<DomElement> elements)
        where T : TypedElement, new() => elements.Select(As<T>).OfType<T>();

    /// <summary>A deep copy that is in no document.</summary>
    /// <exception cref="SchemaGenException">The class is not one that the generator made.</exception>
    public static T Clone<T>(this T element)
        where T : TypedElement
    {
        var copy = (element ?? throw new ArgumentNullException(nameof(element))).Xml.Clone();
        return (element.Binding is { } binding ? binding.Wrap<T>(copy) : new UntypedElement(copy) as T)
            ?? throw BindingErrors.NotOfType(copy.LocalName, typeof(T).Name).ToException();
    }
}
