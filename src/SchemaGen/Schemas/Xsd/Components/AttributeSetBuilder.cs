using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>The attributes of an attribute group or a complex type.</summary>
internal sealed class AttributeSet(IReadOnlyList<AttributeUse> uses, Wildcard? wildcard, XmlLocation location)
{
    public IReadOnlyList<AttributeUse> Uses => uses;

    public Wildcard? Wildcard => wildcard;

    public XmlLocation Location => location;
}

/// <summary>Gathers attribute uses and wildcards from declarations, attribute groups and base types (Structures 3.4.2 and 3.6).</summary>
internal sealed class AttributeSetBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;

    public AttributeSet? GetGroup(XsdNode definition) => compilation.Cache.Get(definition, BuildGroup);

    /// <summary>Gives a type the attributes that its body declares, and those that it inherits.</summary>
    public void Assign(ComplexTypeDefinition type, ComplexTypeDefinition? baseType, XsdNode body)
    {
        var prohibited = new HashSet<ExpandedName>();
        var own = Gather(body, prohibited);
        var inherited = baseType?.Attributes ?? [];
        bool isExtension = type.Derivation == DerivationMethods.Extension;
        if (!isExtension && own.Uses.Count + prohibited.Count > 0)
        {
            // A restricted attribute keeps the place that it has in the base.
            _log.Spend(LoadLog.StepsPerEntry * inherited.Count, body.Location);
            var restricted = own.Uses.ToLookup(NameOf);
            inherited =
            [
                .. inherited.Where(use => restricted.Contains(NameOf(use)) || !prohibited.Contains(NameOf(use)))
                    .Select(use => restricted[NameOf(use)].FirstOrDefault() ?? use),
            ];
        }

        type.Attributes = own.Uses.Count == 0 ? inherited : Distinct([.. inherited, .. own.Uses], body, "ct-props-correct.4", "ct-props-correct.5");
        type.AttributeWildcard = own.Wildcard;
        _log.Spend(type.Attributes.Count, body.Location);
        if (isExtension && baseType?.AttributeWildcard is { } baseWildcard)
            type.AttributeWildcard = own.Wildcard is null ? baseWildcard : Expressible(WildcardAlgebra.Union(own.Wildcard, baseWildcard), body, "union");
    }

    private static ExpandedName NameOf(AttributeUse use) => use.Declaration.Name;

    private AttributeSet? ReferencedGroup(XsdNode reference) =>
        compilation.Referent(reference, SchemaName.AttributeGroup) is { } definition ? GetGroup(definition) : null;

    private AttributeSet BuildGroup(XsdNode definition)
    {
        var own = Gather(definition, prohibited: []);
        return new AttributeSet(Distinct(own.Uses, definition, "ag-props-correct.2", "ag-props-correct.3"), own.Wildcard, own.Location);
    }

    private AttributeSet Gather(XsdNode owner, HashSet<ExpandedName> prohibited)
    {
        var uses = new List<AttributeUse>();
        var wildcard = owner.Child("anyAttribute") is { } any ? WildcardAlgebra.Read(any) : null;
        foreach (var child in owner.Children)
        {
            if (child.Tag == "attribute" && compilation.Attributes.BuildUse(child) is { } use)
            {
                if (child["use"] == "prohibited")
                    prohibited.Add(use.Declaration.Name);
                else
                    uses.Add(use);
            }
            else if (child.Tag == "attributeGroup" && ReferencedGroup(child) is { } group)
            {
                _log.Spend(LoadLog.StepsPerEntry * group.Uses.Count, child.Location);
                uses.AddRange(group.Uses);
                if (group.Wildcard is not null)
                    wildcard = wildcard is null ? group.Wildcard : WildcardAlgebra.Intersection(wildcard, group.Wildcard);
                _log.Spend(wildcard?.Namespaces.Count ?? 0, child.Location);
            }
        }

        return new AttributeSet(uses, wildcard is null ? null : Expressible(wildcard, owner, "intersection"), owner.Location);
    }

    private Wildcard Expressible(Wildcard wildcard, XsdNode owner, string operation)
    {
        if (!WildcardAlgebra.IsExpressible(wildcard))
            _log.Breach(owner.Location, SchemaComponentErrors.WildcardNotExpressible(operation));
        return wildcard;
    }

    /// <summary>One use that arrives by two ways counts once. Two uses of one name, or two of type ID, are faults.</summary>
    private List<AttributeUse> Distinct(IReadOnlyList<AttributeUse> uses, XsdNode owner, string nameRule, string idRule)
    {
        _log.Spend(LoadLog.StepsPerEntry * uses.Count, owner.Location);
        var byName = new Dictionary<ExpandedName, AttributeUse>(uses.Count);
        var distinct = new List<AttributeUse>(uses.Count);
        AttributeUse? id = null;
        foreach (var use in uses)
        {
            var name = use.Declaration.Name;
            if (!byName.TryAdd(name, use))
            {
                if (byName[name] != use)
                {
                    var fault = SchemaComponentErrors.DuplicateAttribute(name.LocalName, byName[name].Location, nameRule);
                    _log.Breach(use.Location, fault, "that declaration holds");
                }

                continue;
            }

            distinct.Add(use);
            if (ValueConstraints.IsId(use.Declaration.Type) && (id ??= use) != use)
                _log.Breach(use.Location, SchemaComponentErrors.SecondId(name.LocalName, id.Declaration.Name.LocalName, idRule));
        }

        return distinct;
    }
}
