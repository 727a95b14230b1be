using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Generators.Model;

/// <summary>The interface of an attribute group or a model group.</summary>
/// <param name="group">The group's name.</param>
/// <param name="pattern">The type whose members gave the properties their form.</param>
internal sealed class InterfaceShape(ExpandedName group, TypeDefinition pattern) : TypeShape(
    pattern, group.NamespaceUri)
{
    public string GroupName => group.LocalName;

    public bool IsOfAttributes { get; init; }

    public List<PropertyShape> Properties { get; } = [];

    public override IEnumerable<NamedShape> Parts => Properties;
}

/// <summary>An interface of a class, with the class's property for each of the interface's.</summary>
internal sealed record Implementation(InterfaceShape Interface, List<PropertyShape> Properties);
