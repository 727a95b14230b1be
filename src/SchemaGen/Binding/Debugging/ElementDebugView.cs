using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using SchemaGen.Diagnostics;
using SchemaGen.Tree.Debugging;

namespace SchemaGen.Binding.Debugging;

/// <summary>
/// What the debugger shows of a typed object: its members in the schema's order. It never asks for
/// <see cref="TypedElement.Xml"/>, which would turn a new object into nodes.
/// </summary>
internal sealed class ElementDebugView(TypedElement element)
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public Entry[] Members => [.. PropertiesOf(element).Select(property => new Entry(property, element))];

    /// <summary>The class and its first values, as a record prints them.</summary>
    public static string Summarize(TypedElement element)
    {
        const int MostShown = 4;
        var values = PropertiesOf(element)
            .Select(property => new Entry(property, element))
            .Where(entry => entry.Value is string or ValueType)
            .Take(MostShown)
            .Select(entry => FormattableString.Invariant($"{entry.Name} = {entry.Value}"));
        string shown = element.IsNil ? "nil" : string.Join(", ", values);
        return NodeDebugView.Shorten($"{element.GetType().Name} {{ {shown} }}");
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The debugger shows what trimming has left.")]
    private static List<PropertyInfo> PropertiesOf(TypedElement element)
    {
        var properties = new List<PropertyInfo>();
        for (var type = element.GetType(); type != typeof(TypedElement); type = type.BaseType!)
        {
            properties.InsertRange(
                0, type.GetProperties(Declared).Where(each => each.CanRead && each.GetIndexParameters() is []));
        }

        return properties;
    }

    /// <summary>
    /// One member. Where it cannot be read, as when it is required and absent, its value is the reason.
    /// </summary>
    [DebuggerDisplay("{Value}", Name = "{Name,nq}", Type = "{TypeName,nq}")]
    internal sealed class Entry
    {
        public Entry(PropertyInfo property, TypedElement owner)
        {
            (Name, TypeName) = (property.Name, property.PropertyType.Name);
            try
            {
                Value = property.GetValue(owner);
            }
            catch (TargetInvocationException failure)
            {
                Value = failure.InnerException is SchemaGenException fault
                    ? fault.Diagnostics[0]
                    : failure.InnerException;
            }
        }

        [DebuggerBrowsable(DebuggerBrowsableState.Never)]
        public string Name { get; }

        [DebuggerBrowsable(DebuggerBrowsableState.Never)]
        public string TypeName { get; }

        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public object? Value { get; }
    }
}
