using SchemaGen.Schemas.Model;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>Works out which elements may stand in for each global element (cos-equiv-class).</summary>
internal static class SubstitutionGroups
{
    public static void Assign(IReadOnlyList<ElementDeclaration> globals, LoadLog log)
    {
        var groups = new Dictionary<ElementDeclaration, List<ElementDeclaration>>();
        var members = globals.Where(element =>
            element.SubstitutionHead is not null && (log.Is11 || !element.IsAbstract))
            .OrderBy(element => element.Name.NamespaceUri, StringComparer.Ordinal)
            .ThenBy(element => element.Name.LocalName, StringComparer.Ordinal);
        foreach (var member in members)
        {
            foreach (var head in member.AllHeads())
            {
                log.Spend(1 + head.SubstitutionHeads.Count, member.Location);
                if (IsBlocked(member, head, log))
                    continue;
                if (!groups.TryGetValue(head, out var group))
                    head.GroupMembers = groups[head] = group = [];
                group.Add(member);
            }
        }

        foreach (var (head, group) in groups)
            head.Substitutes = log.Is11 ? group.FindAll(member => !member.IsAbstract) : group;
    }

    // cos-equiv-derived-ok-rec: the head, its type, and each type between that and the member's all have a say.
    private static bool IsBlocked(ElementDeclaration member, ElementDeclaration head, LoadLog log)
    {
        var used = DerivationMethods.Substitution;
        var blocked = head.Block;
        for (var type = member.Type; type != head.Type && type.BaseType is { } next; type = next)
        {
            log.Spend(1, member.Location);
            used |= type.Derivation;
            blocked |= (next as ComplexTypeDefinition)?.Block ?? DerivationMethods.None;
        }

        return (used & blocked) != 0;
    }
}
