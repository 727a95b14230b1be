using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;

namespace SchemaGen.Generators.Tests.Vocabularies;

/// <summary>A generated property, with the member of the schema that it stands for.</summary>
internal sealed record TypedMember(PropertyInfo Property, Member Member)
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = new();

    /// <summary>Properties are generated in the order of their members' numbers, inherited ones first.</summary>
    public static IEnumerable<TypedMember> Of(TypedElement element) =>
        element is UntypedElement ? [] : PropertiesOf(element.GetType()).Select((property, i) => new TypedMember(property, element.Binding.Members[i].Member));

    /// <summary>Every value in and below an element, in the order of the members.</summary>
    public static IEnumerable<object> Values(TypedElement element) => Of(element).Where(each => each.Member.Kind is not (MemberKind.Items or MemberKind.Text))
        .SelectMany(each => each.All(element).Select(value => each.Member is { IsNillable: true, ValueType: not null } && !((dynamic)value).IsNil ? (object)((dynamic)value).Value : value))
        .SelectMany(value => value switch
        {
            TypedElement child => Values(child).Prepend(child.GetType()),
            Tree.DomAttribute attribute => [attribute.Name, attribute.Value],
            Tree.DomElement any => [any.Name],
            IEnumerable items and not string => items.Cast<object>(),
            _ => [value],
        });

    public object Get(TypedElement element) => Property.GetValue(element, BindingFlags.DoNotWrapExceptions, null, null, null);

    public void Set(TypedElement element, object value) => Property.SetValue(element, value, BindingFlags.DoNotWrapExceptions, null, null, null);

    /// <summary>The items of a list, or the one value if there is one.</summary>
    public List<object> All(TypedElement element) => Get(element) switch
    {
        null => [],
        IEnumerable items when Member.IsList => [.. items.Cast<object>()],
        var value => [value],
    };

    public void Put(TypedElement element, object value)
    {
        if (Member.IsList)
            typeof(ICollection<>).MakeGenericType(Property.PropertyType.GenericTypeArguments).GetMethod("Add").Invoke(Get(element), BindingFlags.DoNotWrapExceptions, null, [value], null);
        else
            Set(element, value);
    }

    private static PropertyInfo[] PropertiesOf(Type type) => type == typeof(TypedElement) ? [] : Properties.GetOrAdd(type, _ =>
        [.. PropertiesOf(type.BaseType), .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).OrderBy(property => property.MetadataToken)]);
}
