using SchemaGen.Binding.Content;
using SchemaGen.Binding.Drafts;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>
/// Views and copies of elements as generated classes. These are extensions, so that their names stay free for schemas.
/// </summary>
public static class TypedViews
{
    /// <summary>
    /// The element as a generated class of any set, such as one under a wildcard; null if it has another name. The
    /// class of a type takes an element of any name. Nothing is validated or copied: edits through the view change the
    /// element.
    /// </summary>
    public static T? As<T>(this DomElement element)
        where T : TypedElement, new() =>
        (element ?? throw new ArgumentNullException(nameof(element))).Wrapper as T ?? new T().Binding!.View<T>(element);

    /// <summary>The elements that are a <typeparamref name="T"/>, viewed as one.</summary>
    public static IEnumerable<T> As<T>(this IEnumerable<DomElement> elements)
        where T : TypedElement, new() => elements.Select(As<T>).OfType<T>();

    /// <summary>
    /// Gives a new object the name of an element, where its class does not say it:
    /// for a root that needs <c>xsi:type</c>, or for an item that several names of an ordered list could take.
    /// </summary>
    /// <param name="element">An object that is in no document yet.</param>
    /// <param name="name"><c>local</c> or <c>{namespace}local</c>.</param>
    public static T Named<T>(this T element, ExpandedName name)
        where T : TypedElement
    {
        if ((element ?? throw new ArgumentNullException(nameof(element))).Xml.Parent is not null)
            throw new InvalidOperationException("Only an element that has no parent can be named; use a clone.");
        ChildFitting.Name(element, name);
        return element;
    }

    /// <summary>A deep copy that is in no document.</summary>
    /// <exception cref="SchemaGenException">The class is not one that the generator made.</exception>
    public static T Clone<T>(this T element)
        where T : TypedElement
    {
        if ((element ?? throw new ArgumentNullException(nameof(element))).Draft is { } draft
            && DraftCopier.Copy(draft, draft.Binding) is { } same)
        {
            return (T)same.Owner;
        }

        var copy = element.Xml.Clone();
        return (element.Binding is { } binding ? binding.Wrap<T>(copy) : new UntypedElement(copy) as T)
            ?? throw BindingErrors.NotOfType(copy.LocalName, typeof(T).Name).ToException();
    }
}
