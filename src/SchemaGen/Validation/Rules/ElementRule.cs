using System.Text;
using SchemaGen.Schemas.Model;
using SchemaGen.Validation.Identity;

namespace SchemaGen.Validation.Rules;

/// <summary>An element declaration, ready to run.</summary>
internal sealed class ElementRule
{
    private HashSet<ElementDeclaration>? _substitutes;

    public ElementRule(ElementDeclaration declaration, RuleSet rules)
    {
        Declaration = declaration;
        Rules = rules;
        Symbol = rules.Plan.SymbolOf(declaration.Name);
        Type = rules.RuleOf(declaration.Type);
        Info = new ElementSchemaInfo(declaration, Type);
        Value = declaration.ValueConstraint is { } value ? Encoding.UTF8.GetBytes(value.Text) : null;
        Scope = declaration.IdentityConstraints.Count > 0
            ? new ScopeRule(declaration.IdentityConstraints, rules)
            : null;
        IsPlain = !declaration.IsAbstract && declaration.Type is not ComplexTypeDefinition { IsAbstract: true }
            && !(Type.Kind == ContentKind.Mixed && declaration.ValueConstraint is { IsFixed: true })
            && declaration.Alternatives.Count == 0 && !Type.HasConditions;
        LeafValue = IsPlain
            && Value is null
            && Scope is null
            && !Type.HasReferringDefaults
            && Type.Value is { HasReferences: false }
            ? Type.Value
            : null;
    }

    public ElementDeclaration Declaration { get; }

    public RuleSet Rules { get; }

    public int Symbol { get; }

    public TypeRule Type { get; }

    /// <summary>What a node is told when it has the declared type.</summary>
    public ElementSchemaInfo Info { get; }

    /// <summary>The default or fixed value.</summary>
    public byte[]? Value { get; }

    public ScopeRule? Scope { get; }

    /// <summary>Without xsi attributes, its type alone says how to treat the element.</summary>
    public bool IsPlain { get; }

    /// <summary>
    /// The judge of its value, when a yes from that and from its attributes is all that the element needs.
    /// </summary>
    public ValueRule? LeafValue { get; }

    public bool HasSubstitute(ElementRule other) =>
        (_substitutes ??= [.. Declaration.Substitutes]).Contains(other.Declaration);
}
