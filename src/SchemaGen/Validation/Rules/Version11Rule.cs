using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;

namespace SchemaGen.Validation.Rules;

/// <summary>What a complex type asks for under XML Schema 1.1 alone.</summary>
internal sealed class Version11Rule(ComplexTypeDefinition type, RuleSet rules)
{
    private Dictionary<ExpandedName, TypeDefinition>? _children;
    private Dictionary<ExpandedName, TypeDefinition>? _attributes;

    public Assertion[] Assertions { get; } = [.. type.Assertions];

    /// <summary>All that its assertions look at.</summary>
    public ConditionNeeds Needs { get; } =
        type.Assertions.Aggregate(ConditionNeeds.None, (all, each) => all | each.Condition.Needs);

    /// <summary>Whether an element of the type can have attributes that its descendants inherit.</summary>
    public bool PassesAttributesOn { get; } = type.Attributes.Any(use => use.IsInheritable)
        || (type.AttributeWildcard is { Processing: not WildcardProcessing.Skip } && rules.HasInheritableGlobals);

    /// <summary>Whether the driver must do more at a start tag than check its attributes.</summary>
    public bool NeedsStartTag => Assertions.Length > 0 || PassesAttributesOn;

    private IEnumerable<ComplexTypeDefinition> Lineage
    {
        get
        {
            for (var step = type; step is not null; step = step.BaseType as ComplexTypeDefinition)
                yield return step;
        }
    }

    /// <summary>
    /// The locally declared type of a child:
    /// the one that this type or a base declares for its name (Structures 3.4.4.1).
    /// </summary>
    public TypeDefinition? DeclaredForChild(ExpandedName name)
    {
        _children ??= FirstByName(
            Lineage.SelectMany(step => ElementsIn(step.Particle)).SelectMany(AutomatonBuilder.WithSubstitutes),
            element => (element.Name, element.Type));
        return _children.GetValueOrDefault(name);
    }

    /// <summary>
    /// The locally declared type of an attribute, which a restriction may have prohibited and
    /// then let in by its wildcard.
    /// </summary>
    public TypeDefinition? DeclaredForAttribute(ExpandedName name)
    {
        _attributes ??= FirstByName(
            Lineage.SelectMany(step => step.Attributes),
            use => (use.Declaration.Name, use.Declaration.Type));
        return _attributes.GetValueOrDefault(name);
    }

    private static IEnumerable<ElementDeclaration> ElementsIn(Particle? particle)
    {
        if (particle is null)
            return [];
        ContentNode.Expand(particle, out var leaves);
        return leaves.Select(leaf => leaf.Term).OfType<ElementDeclaration>();
    }

    private static Dictionary<ExpandedName, TypeDefinition> FirstByName<T>(
        IEnumerable<T> declarations, Func<T, (ExpandedName Name, TypeDefinition Type)> describe)
    {
        var types = new Dictionary<ExpandedName, TypeDefinition>();
        foreach (var declaration in declarations)
        {
            var (name, definition) = describe(declaration);
            types.TryAdd(name, definition);
        }

        return types;
    }
}
