using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>Runs the checks that need finished components, on all that do not already stand on a fault.</summary>
internal static class ComponentChecker
{
    public static void Check(SchemaCompilation compilation, SchemaModel model)
    {
        var log = compilation.Log;
        var cache = compilation.Cache;
        var options = compilation.Options;
        var restriction = new TypeRestriction(model, cache, options.InvalidRestriction, log);
        var attribution = new UniqueAttribution(options.AmbiguousContent, log);
        var checkedModels = new HashSet<Particle>();
        foreach (var type in compilation.ComplexTypes.Built.Where(type => !cache.IsDamaged(type)))
        {
            if (type.Particle is { } particle && checkedModels.Add(particle))
            {
                var leaves = ParticleFacts.Leaves(particle);
                if (CheckConsistent(leaves, cache, log, out bool mayCompete) && mayCompete)
                    attribution.Check(particle);
            }

            if (log.Is11)
                TypeTables.CheckAgainstWildcards(type, model, log);
            if (type.Derivation == DerivationMethods.Restriction
                && type.BaseType is ComplexTypeDefinition baseType
                && baseType != BuiltInTypes.AnyType)
            {
                restriction.Check(type, baseType);
            }
        }

        foreach (var (replacement, original) in compilation.Redefinitions)
        {
            if (!cache.IsDamaged(replacement) && !cache.IsDamaged(original))
                restriction.CheckRedefinition(replacement, original);
        }
    }

    /// <summary>cos-element-consistent: within one content model, a name has one type.</summary>
    /// <param name="leaves">The content model's elements and wildcards.</param>
    /// <param name="cache">Knows whose type is in doubt.</param>
    /// <param name="log">Receives the faults.</param>
    /// <param name="mayCompete">
    /// Whether any name could match two particles. Most models have none, and so cannot be ambiguous.
    /// </param>
    private static bool CheckConsistent(List<Particle> leaves, ComponentCache cache, LoadLog log, out bool mayCompete)
    {
        var seen = new Dictionary<ExpandedName, (ElementDeclaration Element, Particle Particle)>(leaves.Count);
        int taints = log.Taints;
        mayCompete = false;
        foreach (var leaf in leaves)
        {
            if (leaf.Term is not ElementDeclaration head)
            {
                mayCompete = true;
                continue;
            }

            log.Spend(LoadLog.StepsPerEntry * (1 + head.GroupMembers.Count), leaf.Location);
            for (int i = -1; i < head.GroupMembers.Count; i++)
            {
                var element = i < 0 ? head : head.GroupMembers[i];
                if (seen.TryAdd(element.Name, (element, leaf)))
                    continue;
                mayCompete = true;
                var first = seen[element.Name];
                if (first.Element.Type != element.Type && !cache.IsDamaged(element) && !cache.IsDamaged(first.Element))
                {
                    var through = element != head ? head
                        : first.Element != first.Particle.Term ? (ElementDeclaration)first.Particle.Term
                        : null;
                    var fault = SchemaComponentErrors.InconsistentElements(
                        element.Name.LocalName, first.Particle.Location, through?.Name.LocalName);
                    log.Breach(leaf.Location, fault);
                }
                else if (!TypeTables.AreEquivalent(first.Element, element))
                {
                    log.Breach(
                        leaf.Location,
                        Version11SchemaErrors.InconsistentAlternatives(
                            element.Name.LocalName, first.Particle.Location));
                }
            }
        }

        return log.Taints == taints;
    }
}
