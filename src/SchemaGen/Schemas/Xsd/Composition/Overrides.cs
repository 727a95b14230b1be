using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Xsd.Syntax;
using Replacements = System.Collections.Generic.Dictionary<(string Tag, string Name), SchemaGen.Schemas.Xsd.Syntax.XsdNode>;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// Finds the top-level definitions that are left once each <c>xs:override</c> has done its work (Structures 1.1, 4.2.5
/// and F.2). A child of an override replaces its namesake in the file and in all that the file includes or overrides.
/// One that has none is dropped.
/// </summary>
internal sealed class Overrides(LoadLog log)
{
    private readonly Dictionary<SchemaDocument, List<Replacements>> _visits = [];
    private readonly Queue<(SchemaDocument Document, Replacements Replacements)> _pending = new();
    private readonly HashSet<XsdNode> _inForce = [];

    /// <summary>The named definitions of the documents, in their order.</summary>
    public List<XsdNode> DefinitionsIn(IReadOnlyList<SchemaDocument> documents)
    {
        var all = documents.SelectMany(document => document.Root.Children)
            .SelectMany(node => node.IsReferenceToFile ? node.Children : [node])
            .Where(node => node["name"] is not null)
            .ToList();
        if (!all.Exists(node => node.Parent!.Tag == "override"))
            return all;

        // A file that is overridden is not taken a second time, unchanged, because it is also listed or imported.
        var parts = documents.SelectMany(document => document.Parts.Values).ToHashSet();
        foreach (var document in documents.OrderBy(parts.Contains).ThenBy(document => document.Rank))
        {
            if (!_visits.ContainsKey(document))
                Reach(document, []);
            while (_pending.TryDequeue(out var visit))
                Visit(visit.Document, visit.Replacements);
        }

        return all.FindAll(_inForce.Contains);
    }

    private static (string Tag, string Name) KeyOf(XsdNode definition) => (definition.Tag, definition["name"] ?? "");

    private static bool AreSame(Replacements first, Replacements second) =>
        first.Count == second.Count && first.All(pair => second.GetValueOrDefault(pair.Key) == pair.Value);

    private void Reach(SchemaDocument document, Replacements replacements)
    {
        _visits.TryAdd(document, []);
        var earlier = _visits[document];
        log.Spend(LoadLog.StepsPerEntry * (1L + earlier.Count) * (1 + replacements.Count), document.Root.Location);
        if (earlier.Exists(other => AreSame(other, replacements)))
            return;

        earlier.Add(replacements);
        _pending.Enqueue((document, replacements));
    }

    private void Visit(SchemaDocument document, Replacements replacements)
    {
        log.Spend(document.Root.Children.Count, document.Root.Location);
        foreach (var node in document.Root.Children)
        {
            foreach (var definition in node.Tag == "override" ? [] : node.Tag == "redefine" ? node.Children : [node])
                Take(definition, replacements);
            if (document.Parts.TryGetValue(node, out var part))
            {
                Reach(
                    part,
                    node.Tag switch { "include" => replacements, "override" => Merge(node, replacements), _ => [] });
            }
        }
    }

    private void Take(XsdNode definition, Replacements replacements)
    {
        var taken = replacements.GetValueOrDefault(KeyOf(definition)) ?? definition;
        if (!_inForce.Add(taken) || taken == definition)
            return;

        // The replacement counts as written where the original is, so the defaults of that file apply to it.
        foreach (var node in taken.Subtree())
            node.Schema = definition.Document.Root;
    }

    /// <summary>Of two overrides in a chain, the outer one wins.</summary>
    private Replacements Merge(XsdNode inner, Replacements outer)
    {
        var merged = new Replacements();
        foreach (var child in inner.Children.Where(child => child["name"] is not null))
        {
            if (merged.TryAdd(KeyOf(child), child))
                continue;

            var fault = SchemaReferenceErrors.Duplicate(
                SchemaName.Of(child).Space, child["name"]!, merged[KeyOf(child)].Location);
            log.Breach(child.LocationOf("name"), fault, "that definition holds");
        }

        foreach (var (key, replacement) in outer)
            merged[key] = replacement;
        return merged;
    }
}
