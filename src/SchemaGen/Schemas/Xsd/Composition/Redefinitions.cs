using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>Pairs each child of an <c>xs:redefine</c> with the definition that it replaces (src-redefine).</summary>
internal sealed class Redefinitions(DefinitionSignatures signatures, LoadLog log)
{
    private readonly Dictionary<XsdNode, XsdNode?> _selfReferences = [];
    private readonly HashSet<XsdNode> _replaced = [];

    /// <summary>
    /// The groups and attribute groups that do not build on their originals, and so must restrict them.
    /// </summary>
    public List<(XsdNode Replacement, XsdNode Original)> Restrictions { get; } = [];

    public bool IsReplaced(XsdNode definition) => _replaced.Contains(definition);

    /// <summary>
    /// Whether a reference means the original rather than the redefinition around it.
    /// A null original has been reported.
    /// </summary>
    public bool TryGetOriginal(XsdNode reference, out XsdNode? original) =>
        _selfReferences.TryGetValue(reference, out original);

    public void Link(IEnumerable<SchemaDocument> documents, Dictionary<SchemaName, List<XsdNode>> definitions)
    {
        var redefines = documents.SelectMany(document => document.Root.Children)
            .Where(node => node is { Tag: "redefine", Children.Count: > 0 })
            .Select(node => (Node: node, Reach: Reach(node)));

        // A file that is itself redefined reaches fewer files than its redefiner, so chains are
        // linked from the inside out.
        foreach (var (redefine, reach) in redefines.OrderBy(pair => pair.Reach.Count))
        {
            foreach (var replacement in redefine.Children.Where(child => child["name"] is not null))
            {
                var namesakes = definitions.GetValueOrDefault(SchemaName.Of(replacement)) ?? [];
                log.Spend(namesakes.Count, replacement.Location);
                var original = namesakes.Where(node => node.Tag == replacement.Tag && reach.Contains(node.Document))
                    .OrderBy(IsReplaced)
                    .FirstOrDefault();
                if (original is not null)
                {
                    _replaced.UnionWith(namesakes.Where(node => node == original || IsCopy(node, original)));
                }
                else if (reach.Count > 0)
                {
                    Report(
                        replacement,
                        $"The redefined file has no xs:{replacement.Tag} {Wording.Quote(replacement["name"]!)}",
                        "src-expredef");
                }

                LinkSelfReferences(replacement, original);
            }
        }
    }

    /// <summary>A second file with the same definition is redefined along with the first.</summary>
    private bool IsCopy(XsdNode node, XsdNode original) =>
        node.Parent!.Tag == "schema" && node.Document != original.Document && signatures.AreEqual(node, original);

    /// <summary>The documents that make up the redefined schema.</summary>
    private HashSet<SchemaDocument> Reach(XsdNode redefine)
    {
        var reach = new HashSet<SchemaDocument>();
        var pending = new Stack<SchemaDocument>(
            redefine.Document.Parts.TryGetValue(redefine, out var target) ? [target] : []);
        while (pending.TryPop(out var document))
        {
            log.Spend(1, redefine.Location);
            if (document == redefine.Document || !reach.Add(document))
                continue;
            foreach (var part in document.Parts.Values)
                pending.Push(part);
        }

        if (target == redefine.Document)
        {
            log.Error(
                redefine.Location,
                SchemaReferenceErrors.BadRedefinition("A file cannot redefine itself", "src-redefine.2"));
        }
        else if (log.Is11 && reach.Any(document => Redefines(document, redefine.Document)))
        {
            log.Error(
                redefine.Location,
                SchemaReferenceErrors.BadRedefinition("Files cannot redefine each other", "src-redefine.2"));
        }

        return reach;
    }

    private static bool Redefines(SchemaDocument document, SchemaDocument other) =>
        document.Parts.Any(part => part.Value == other && part.Key is { Tag: "redefine", Children.Count: > 0 });

    private void LinkSelfReferences(XsdNode replacement, XsdNode? original)
    {
        bool isType = replacement.Tag is "simpleType" or "complexType";
        string attribute = isType ? "base" : "ref";
        var candidates = isType
            ? (replacement.Child("simpleContent", "complexContent") ?? replacement).Children
            : replacement.Subtree().Where(node => node.Tag == replacement.Tag);
        var references = candidates.Where(node =>
            node[attribute] is { } name && node.Expand(name) == replacement.GlobalName)
            .ToList();
        foreach (var reference in references)
            _selfReferences[reference] = original;

        string name = Wording.Quote(replacement["name"]!);
        if (replacement.IsBroken)
            return;
        if (isType && references.Count == 0)
        {
            Report(
                replacement,
                $"The new {name} must restrict or extend the old one: its 'base' must be {name}",
                "src-redefine.5");
        }
        else if (references.Count > 1)
        {
            Report(
                references[1],
                $"The new {name} may refer to the old one only once",
                replacement.Tag == "group" ? "src-redefine.6.1.1" : "src-redefine.7.1");
        }
        else if (references.Count == 1 && Occurrence.Of(references[0]) != (1, 1))
        {
            Report(
                references[0],
                $"The reference to the old {name} must have a minOccurs and maxOccurs of 1",
                "src-redefine.6.1.2");
        }
        else if (references.Count == 0 && original is not null)
        {
            Restrictions.Add((replacement, original));
        }
    }

    private void Report(XsdNode node, string reason, string rule) =>
        log.Error(node.Location, SchemaReferenceErrors.BadRedefinition(reason, rule));
}
