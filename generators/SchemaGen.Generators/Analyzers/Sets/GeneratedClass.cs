using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>A generated class, with the set that it comes from.</summary>
internal sealed record GeneratedClass(BoundSet Set, ClassShape Shape)
{
    public BoundType Bound => Set.Bind(Shape.Definition);

    /// <summary>The property of a member, declared or inherited.</summary>
    public GeneratedMember this[Member member] =>
        new(
            this,
            Shape.Lineage
                .SelectMany(shape => shape.Properties)
                .First(property => property.Member.Index == member.Index));
}

/// <summary>A generated property as one class has it, which may be narrower than where it is declared.</summary>
internal sealed record GeneratedMember(GeneratedClass Owner, PropertyShape Property)
{
    public BoundMember Bound => Owner.Bound.Members[Property.Member.Index];

    public string Name => Property.Name;

    public bool IsList => Property.Member.IsList;
}
