using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// Checks that a complex type, or a redefined group, allows nothing that its base does not (derivation-ok-restriction).
/// </summary>
internal sealed class TypeRestriction(
    SchemaModel model, ComponentCache cache, XmlDiagnosticSeverity severity, LoadLog log)
{
    private readonly ParticleRestriction _particles = new(cache, log);

    // How messages begin for the restriction at hand.
    private string _subject = "";

    public void Check(ComplexTypeDefinition type, ComplexTypeDefinition baseType)
    {
        _subject = SchemaComponentErrors.RestrictionSubject(type.DisplayName, baseType.DisplayName);
        CheckAttributes(
            new AttributeSet(type.Attributes, type.AttributeWildcard, type.Location),
            new AttributeSet(baseType.Attributes, baseType.AttributeWildcard, baseType.Location));

        switch (type.ContentKind, baseType.ContentKind)
        {
            case (ContentKind.Simple, ContentKind.Simple) when !type.ValueType!.DerivesFrom(baseType.ValueType!):
                Report(type.Location, "the type of its value does not derive from that of the base's value", "5.2.2.1");
                break;
            case (ContentKind.Simple, _):
                break;
            case (_, ContentKind.Simple):
                Report(type.Location, "the base holds a value, so restrict it with xs:simpleContent", "5.4.1");
                break;
            case (ContentKind.Mixed, not ContentKind.Mixed):
                Report(type.Location, "it is mixed, but the base allows no text", "5.4.1.2");
                break;
            default:
                CheckContent(
                    new(type.Particle, type.OpenContent, model),
                    new(baseType.Particle, baseType.OpenContent, model),
                    type.Location);
                break;
        }
    }

    /// <summary>src-redefine.6.2.2 and 7.2.2, for two model groups or two sets of attributes.</summary>
    public void CheckRedefinition(object replacement, object original)
    {
        _subject = SchemaComponentErrors.RedefinitionSubject;
        if (replacement is ModelGroup group)
            CheckContent(ContentOf(group), ContentOf((ModelGroup)original), group.Location);
        else
            CheckAttributes((AttributeSet)replacement, (AttributeSet)original);

        ComparedContent ContentOf(ModelGroup group) =>
            new(new Particle(group) { Location = group.Location }, null, model);
    }

    private void CheckContent(ComparedContent content, ComparedContent baseContent, XmlLocation owner)
    {
        var kinds = new ChildKinds(content, baseContent, model, _particles.Narrows);
        var derived = ReducedParticle.Of(content.Particle, log);
        var original = ReducedParticle.Of(baseContent.Particle, log);
        if (log.Is11)
            CheckSubsumed(kinds, derived, original, owner);
        else
            CheckByTable(kinds, derived, original, owner);
    }

    private void CheckSubsumed(ChildKinds kinds, ReducedParticle? derived, ReducedParticle? original, XmlLocation owner)
    {
        var mismatch = derived is null || original is null ? null : _particles.Compare(derived, original);
        bool fitsTable = derived is null
            ? original is not { IsEmptiable: false }
            : original is not null && mismatch is null;
        if (Subsumption.FindFault(kinds, fitsTable, log) is not { } reason)
            return;

        // The table says best what is wrong with a declaration.
        if (mismatch is { Kind: > MismatchKind.Range and < MismatchKind.Namespaces })
        {
            reason = mismatch.Explain();
            owner = mismatch.Derived.Source.Location;
        }
        log.Breach(
            owner,
            SchemaComponentErrors.BadRestriction(_subject, reason, "cos-content-act-restrict"),
            severity: severity);
    }

    private void CheckByTable(
        ChildKinds kinds, ReducedParticle? reduced, ReducedParticle? reducedBase, XmlLocation owner)
    {
        switch (reduced, reducedBase)
        {
            case (null, { IsEmptiable: false }):
                Report(
                    owner,
                    "it has no elements, but the base requires some; "
                        + "a restriction repeats all the elements that it keeps",
                    "5.3.2");
                break;
            case ({ Total.Max: > 0 } derived, null):
                Report(
                    derived.Source.Location, $"it has {derived.Description}, but the base allows no elements", "5.4.1");
                break;
            case ({ } derived, { } original) when _particles.Compare(derived, original) is { } mismatch:
                if (RestrictionTableGaps.Cover(mismatch, derived, original)
                    && new ContentInclusion(kinds, log).Holds() == true)
                {
                    break;
                }

                var fault = SchemaComponentErrors.BadRestriction(_subject, mismatch.Explain(), mismatch.Rule);
                log.Breach(mismatch.Derived.Source.Location, fault, severity: severity);
                break;
        }
    }

    private void CheckAttributes(AttributeSet derived, AttributeSet original)
    {
        if (derived.Uses != original.Uses)
            CheckUses(derived, original);
        if (derived.Wildcard is { } wildcard)
            CheckWildcard(wildcard, original.Wildcard);
    }

    private void CheckUses(AttributeSet derived, AttributeSet original)
    {
        log.Spend(LoadLog.StepsPerEntry * original.Uses.Count, derived.Location);
        var unmatched = original.Uses.ToDictionary(use => use.Declaration.Name);
        foreach (var use in derived.Uses)
        {
            var name = use.Declaration.Name;
            if (unmatched.TryGetValue(name, out var other) && unmatched.Remove(name))
            {
                CheckAttribute(use, other);
            }
            else if (!Admits(original.Wildcard, name))
            {
                Report(
                    use.Location,
                    $"the base has no attribute {Wording.Quote(name.LocalName)}, nor a wildcard that admits it",
                    "2.2");
            }
        }

        foreach (var use in original.Uses.Where(use => use.IsRequired && unmatched.ContainsKey(use.Declaration.Name)))
        {
            Report(
                derived.Location,
                $"it drops the attribute {Wording.Quote(use.Declaration.Name.LocalName)}, which the base requires",
                "3");
        }
    }

    private bool Admits(Wildcard? wildcard, ExpandedName attribute) =>
        wildcard?.AllowsName(attribute) == true
        && !(wildcard.ExcludesDefined && model.FindAttribute(attribute) is not null);

    private void CheckWildcard(Wildcard wildcard, Wildcard? original)
    {
        log.Spend(LoadLog.StepsPerEntry * (original?.Namespaces.Count ?? 0), wildcard.Location);
        if (original is null)
        {
            Report(wildcard.Location, "it has an attribute wildcard, but the base has none", "4.1");
        }
        else if (!WildcardAlgebra.IsSubset(wildcard, original))
        {
            Report(
                wildcard.Location,
                $"its attribute wildcard admits a {(original.HasExclusions ? "name" : "namespace")} that the base's "
                    + "does not",
                "4.2");
        }
        else if (WildcardAlgebra.IsWeaker(wildcard, original))
        {
            Report(wildcard.Location, "its attribute wildcard has a weaker processContents than the base's", "4.3");
        }
    }

    private void CheckAttribute(AttributeUse use, AttributeUse original)
    {
        if (use == original)
            return;
        var type = use.Declaration.Type;
        var originalType = original.Declaration.Type;
        string attribute = $"the attribute {Wording.Quote(use.Declaration.Name.LocalName)}";
        if (original.IsRequired && !use.IsRequired)
        {
            Report(use.Location, $"{attribute} is required in the base, so it needs use=\"required\"", "2.1.1");
        }
        else if (!type.DerivesFrom(originalType) && !ValueInclusion.Holds(type, originalType))
        {
            Report(
                use.Location,
                $"the type of {attribute} must be the one that it has in the base, or a restriction of that",
                "2.1.2");
        }
        else if (!ValueConstraints.KeepsFixed(original.ValueConstraint, originalType, use.ValueConstraint, type))
        {
            Report(
                use.Location,
                $"{attribute} must keep the fixed value {Wording.Quote(original.ValueConstraint!.Text)}",
                "2.1.3");
        }
        else if (use.IsInheritable != original.IsInheritable)
        {
            Report(use.Location, $"{attribute} must be inheritable exactly if it is so in the base", "3");
        }
    }

    private void Report(XmlLocation location, string reason, string clause) =>
        log.Breach(
            location,
            SchemaComponentErrors.BadRestriction(_subject, reason, $"derivation-ok-restriction.{clause}"),
            severity: severity);
}
