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

/// <summary>
/// Gathers attribute uses and wildcards from declarations, attribute groups and base types (Structures 3.4.2 and 3.6).
/// </summary>
internal sealed class AttributeSetBuilder(SchemaCompilation compilation)
{
    private readonly LoadLog _log = compilation.Log;
    private readonly Dictionary<XsdNode, AttributeUse?> _uses = [];

    public AttributeSet? GetGroup(XsdNode definition) => compilation.Cache.Get(definition, BuildGroup);

    /// <summary>
    /// The definition behind a reference, or behind the <c>defaultAttributes</c> of an <c>xs:schema</c>.
    /// </summary>
    public XsdNode? GroupNamedBy(XsdNode node) =>
        compilation.Referent(node, SchemaName.AttributeGroup, node.Tag == "schema" ? "defaultAttributes" : "ref");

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

        type.Attributes = own.Uses.Count == 0
            ? inherited
            : Distinct([.. inherited, .. own.Uses], body, "ct-props-correct.4", "ct-props-correct.5");
        type.AttributeWildcard = own.Wildcard;
        _log.Spend(type.Attributes.Count, body.Location);
        if (isExtension && baseType?.AttributeWildcard is { } baseWildcard)
        {
            type.AttributeWildcard = own.Wildcard is null
                ? baseWildcard
                : Expressible(WildcardAlgebra.Union(own.Wildcard, baseWildcard), body, "union");
        }
    }

    private static ExpandedName NameOf(AttributeUse use) => use.Declaration.Name;

    private AttributeSet? ReferencedGroup(XsdNode reference) =>
        GroupNamedBy(reference) is { } definition ? GetGroup(definition) : null;

    private AttributeSet BuildGroup(XsdNode definition)
    {
        var own = Gather(definition, prohibited: []);
        return new AttributeSet(
            Distinct(own.Uses, definition, "ag-props-correct.2", "ag-props-correct.3"), own.Wildcard, own.Location);
    }

    private AttributeSet Gather(XsdNode owner, HashSet<ExpandedName> prohibited)
    {
        var uses = new List<AttributeUse>();
        var wildcard = owner.Child("anyAttribute") is { } any ? WildcardAlgebra.Read(any, _log) : null;
        foreach (var child in _log.Is11 ? WithGroupsWrittenOut(owner) : owner.Children)
        {
            if (child.Tag == "attribute" && UseOf(child) is { } use)
            {
                if (child["use"] != "prohibited")
                    uses.Add(use);
                else if (child.Parent == owner)
                    prohibited.Add(use.Declaration.Name);
            }
            else if (child.Tag == "attributeGroup" && ReferencedGroup(child) is { } group)
            {
                _log.Spend(LoadLog.StepsPerEntry * group.Uses.Count, child.Location);
                uses.AddRange(group.Uses);
                wildcard = Narrow(wildcard, group.Wildcard, child);
            }
            else if (child.Tag == "anyAttribute" && child.Parent != owner)
            {
                wildcard = Narrow(wildcard, WildcardAlgebra.Read(child, _log), child);
            }
        }

        return new AttributeSet(
            uses, wildcard is null ? null : Expressible(wildcard, owner, "intersection"), owner.Location);
    }

    /// <summary>
    /// The owner's children, with those of each attribute group in place of the first reference to it, and the default
    /// attributes last. In XML Schema 1.1 the groups may refer to each other in a circle (Structures 3.6.2.1).
    /// </summary>
    private IEnumerable<XsdNode> WithGroupsWrittenOut(XsdNode owner)
    {
        HashSet<XsdNode> seen = [owner];
        var pending = new Stack<XsdNode>();
        var type = owner.Tag is "restriction" or "extension" ? owner.Parent!.Parent! : owner;
        bool takesDefaults = type.Tag == "complexType" && type["defaultAttributesApply"] is null or "true" or "1";
        if (takesDefaults && owner.Schema["defaultAttributes"] is not null)
            pending.Push(owner.Schema);
        PushChildren(owner);

        while (pending.TryPop(out var node))
        {
            _log.Spend(LoadLog.StepsPerEntry, node.Location);
            if (node.Tag is not ("attributeGroup" or "schema"))
                yield return node;
            else if (GroupNamedBy(node) is { } group && seen.Add(group))
                PushChildren(group);
        }

        // A group's own wildcard comes before those of the groups that it refers to.
        void PushChildren(XsdNode parent)
        {
            if (parent.IsBroken)
                _log.Taint();
            foreach (var child in parent.Children.OrderBy(child => child.Tag != "anyAttribute").Reverse())
                pending.Push(child);
        }
    }

    /// <summary>An attribute that several groups bring in is one use.</summary>
    private AttributeUse? UseOf(XsdNode node)
    {
        if (!_log.Is11)
            return compilation.Attributes.BuildUse(node);

        if (!_uses.TryGetValue(node, out var use))
            _uses[node] = use = compilation.Attributes.BuildUse(node);
        else if (use is null || compilation.Cache.IsDamaged(use.Declaration))
            _log.Taint();
        return use;
    }

    private Wildcard? Narrow(Wildcard? wildcard, Wildcard? other, XsdNode place)
    {
        var both = wildcard is null || other is null
            ? wildcard ?? other
            : WildcardAlgebra.Intersection(wildcard, other);
        _log.Spend(both is null ? 0 : both.Namespaces.Count + both.ExcludedNames.Count, place.Location);
        return both;
    }

    private Wildcard Expressible(Wildcard wildcard, XsdNode owner, string operation)
    {
        if (!_log.Is11 && !WildcardAlgebra.IsExpressible(wildcard))
            _log.Breach(owner.Location, SchemaComponentErrors.WildcardNotExpressible(operation));
        return wildcard;
    }

    /// <summary>
    /// One use that arrives by two ways counts once. Two uses of one name, or in 1.0 two of type ID, are faults.
    /// </summary>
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
                    var fault =
                        SchemaComponentErrors.DuplicateAttribute(name.LocalName, byName[name].Location, nameRule);
                    _log.Breach(use.Location, fault, "that declaration holds");
                }

                continue;
            }

            distinct.Add(use);
            if (!_log.Is11 && ValueConstraints.IsId(use.Declaration.Type) && (id ??= use) != use)
            {
                _log.Breach(
                    use.Location,
                    SchemaComponentErrors.SecondId(name.LocalName, id.Declaration.Name.LocalName, idRule));
            }
        }

        return distinct;
    }
}
