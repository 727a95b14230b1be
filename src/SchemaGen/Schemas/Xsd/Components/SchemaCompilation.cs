using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Wires together the builders of one load, which need each other as the components do, and runs
/// them over all definitions.
/// </summary>
internal sealed class SchemaCompilation
{
    private readonly Dictionary<ExpandedName, TypeDefinition> _ownBuiltIns;

    public SchemaCompilation(DefinitionTable symbols, SchemaOptions options, LoadLog log)
    {
        Symbols = symbols;
        Options = options;
        Log = log;
        _ownBuiltIns = log.Is11 ? Version11Types.Make() : [];
        Cache = new ComponentCache(options, log);
        SimpleTypes = new SimpleTypeBuilder(this);
        ComplexTypes = new ComplexTypeBuilder(this);
        Elements = new ElementBuilder(this);
        Particles = new ParticleBuilder(this);
        Attributes = new AttributeBuilder(this);
        AttributeSets = new AttributeSetBuilder(this);
        Keys = new IdentityConstraintBuilder(symbols, log);
        Conditions = new ConditionBuilder(this);
    }

    public DefinitionTable Symbols { get; }

    public SchemaOptions Options { get; }

    public LoadLog Log { get; }

    public ComponentCache Cache { get; }

    public SimpleTypeBuilder SimpleTypes { get; }

    public ComplexTypeBuilder ComplexTypes { get; }

    public ElementBuilder Elements { get; }

    public ParticleBuilder Particles { get; }

    public AttributeBuilder Attributes { get; }

    public AttributeSetBuilder AttributeSets { get; }

    public IdentityConstraintBuilder Keys { get; }

    public ConditionBuilder Conditions { get; }

    /// <summary>The redefined groups and attribute groups that must restrict their originals.</summary>
    public List<(object Replacement, object Original)> Redefinitions { get; } = [];

    public SchemaModel Build()
    {
        foreach (var (replacement, original) in Symbols.Redefinitions.Restrictions)
        {
            if ((Build(replacement), Build(original)) is ({ } narrow, { } wide))
                Redefinitions.Add((narrow, wide));
        }

        var components = new List<object?>();
        for (int i = 0; i < Symbols.Definitions.Count; i++)
        {
            components.Add(Build(Symbols.Definitions[i]));
            Elements.CompletePending();
        }

        Keys.LinkReferences();
        SubstitutionGroups.Assign([.. components.OfType<ElementDeclaration>()], Log);
        return new SchemaModel(
            components.OfType<ElementDeclaration>(),
            components.OfType<AttributeDeclaration>(),
            components.OfType<TypeDefinition>().Concat(_ownBuiltIns.Values),
            components.OfType<ExpandedName>())
        {
            AttributeGroups = [.. Symbols.Definitions.Zip(components, AsAttributeGroup).OfType<AttributeGroup>()],
        };
    }

    /// <summary>
    /// The type that an attribute of the node names;
    /// null when it has no such attribute, or once a fault has been reported.
    /// </summary>
    public TypeDefinition? TypeNamedBy(XsdNode node, string attribute, string? qualifiedName = null)
    {
        if ((qualifiedName ?? node[attribute]) is not { } text)
            return null;
        var name = node.Expand(text);
        var type = _ownBuiltIns.GetValueOrDefault(name)
            ?? BuiltInTypes.Find(name)
            ?? (Symbols.Resolve(node, attribute, SchemaName.Type, name) is { } definition
                ? TypeDefinedBy(definition)
                : null);
        if (type is not null && ValueConstraints.ValueTypeOf(type) is { } values)
            Log.Spend(LoadLog.StepsPerEntry * SimpleTypes.MemberCount(values), node.Location);
        return type;
    }

    public TypeDefinition? TypeDefinedBy(XsdNode node) =>
        node.Tag == "simpleType" ? SimpleTypes.Get(node) : ComplexTypes.Get(node);

    /// <summary>The definition that the node's <c>ref</c> names; null once a fault has been reported.</summary>
    public XsdNode? Referent(XsdNode node, string space, string attribute = "ref") =>
        node[attribute] is { } name ? Symbols.Resolve(node, attribute, space, node.Expand(name)) : null;

    /// <summary>Null for an anonymous definition. One that a redefinition replaces has lost its name to it.</summary>
    public ExpandedName? NameOf(XsdNode node) =>
        node.IsTopLevel && !Symbols.Redefinitions.IsReplaced(node) ? node.GlobalName : default(ExpandedName?);

    /// <summary>
    /// Reports a node that has both of two parts that exclude each other, or lacks both where one is needed.
    /// </summary>
    public void CheckEither(XsdNode node, string attribute, XsdNode? inlineType, bool isRequired, string rule)
    {
        if (node[attribute] is not null && inlineType is not null)
        {
            var fault =
                SchemaSyntaxErrors.Conflict($"the attribute '{attribute}'", $"an xs:{inlineType.Tag} child", rule);
            Log.Breach(node.LocationOf(attribute), fault, "the child is used");
        }
        else if (isRequired && node[attribute] is null && inlineType is null && !node.IsBroken)
        {
            Log.Error(node.Location, SchemaSyntaxErrors.MissingType(node.Tag, attribute, rule));
        }
    }

    private static AttributeGroup? AsAttributeGroup(XsdNode definition, object? component) =>
        component is AttributeSet set
            ? new AttributeGroup(definition.GlobalName, set.Uses, definition.Documentation)
            : null;

    private object? Build(XsdNode definition)
    {
        switch (definition.Tag)
        {
            case "element":
                return Elements.Declare(definition);
            case "attribute":
                return Attributes.GetDeclaration(definition);
            case "group":
                return Particles.GetNamedGroup(definition);
            case "attributeGroup":
                return AttributeSets.GetGroup(definition);
            case "notation":
                if (!definition.IsBroken && definition["public"] is null && definition["system"] is null)
                {
                    Log.Breach(
                        definition.Location,
                        SchemaSyntaxErrors.MissingAttribute("xs:notation without 'system'", "public"));
                }

                return definition.GlobalName;
            default:
                return TypeDefinedBy(definition);
        }
    }
}
