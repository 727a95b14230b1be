using System.Collections.Concurrent;
using System.Reflection;
using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Tests.Vocabularies;
using SchemaGen.Text;

namespace SchemaGen.Generators.Tests.Binding.Drafts;

/// <summary>Values to assign to generated properties, good ones and bad ones.</summary>
internal static class SampleValues
{
    private static readonly ConcurrentDictionary<(Type, PropertyInfo), object[]> AcceptedValues = new();

    private static readonly object[] All =
    [
        "a", "b", "", " ", "123-AB", "NL", "1234", "1.1", "x & <y> \"z\"\r\n\t]]>", "Malmö 🌿", "u:one ns1:two xsi:three", "\0", "\uD800",
        new string('w', 300), 0, 1, 2, 7, -5, 1000, 1L, 0L, long.MaxValue, 2.50m, 10.0000m, 0.00m, -1m, 0.125m, 1.5, 1e-5, true, false,
        new XsdDate(2026, 3, 14), new XsdDateTime(2026, 3, 14, 9, 30, 0), XsdGYearMonth.Parse("2029-05"), new byte[] { 1, 2, 3 },
        new ExpandedName("urn:example:other", "kind"), new[] { "one", "two" }, new[] { "a b" }, new[] { 1.5 }, new[] { 100.000m },
    ];

    /// <summary>Empty for a type of which there are no samples.</summary>
    public static object[] Of(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum)
            return [.. Enum.GetValues(type).Cast<object>(), Enum.ToObject(type, 99)];
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Nillable<>))
            return [type.GetProperty("Nil").GetValue(null), .. Of(type.GenericTypeArguments[0]).Select(value => Activator.CreateInstance(type, value))];

        var factories = type.GetMethods().Where(method => method.IsStatic && method.Name.StartsWith("From", StringComparison.Ordinal));
        if (type.Assembly == typeof(SampleValues).Assembly)
            return [.. factories.SelectMany(from => Of(from.GetParameters()[0].ParameterType).Take(3).Select(value => from.Invoke(null, [value])))];
        return [.. All.Where(type.IsInstanceOfType)];
    }

    /// <summary>Those that the member takes, found out on other objects, since a refusal makes nodes.</summary>
    public static object[] Accepted(Type owner, TypedMember member, Type type) => AcceptedValues.GetOrAdd(
        (owner, member.Property),
        _ => [.. Of(type).Where(value => Record.Exception(() => member.Put((TypedElement)Activator.CreateInstance(owner), value)) is null)]);
}
