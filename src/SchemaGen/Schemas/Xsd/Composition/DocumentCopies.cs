using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// Recognises two copies of one schema file, as a set has when two vocabularies each ship the signature schema.
/// Their components are the same ones, not duplicates (Structures 4.2.1, last note).
/// </summary>
internal sealed class DocumentCopies
{
    private readonly Dictionary<(SchemaDocument, SchemaDocument), bool> _known = [];

    public bool AreCopies(SchemaDocument first, SchemaDocument second)
    {
        if (!_known.TryGetValue((first, second), out bool same))
            _known[(first, second)] = same = first != second && Essence(first).SequenceEqual(Essence(second));
        return same;
    }

    /// <summary>All that gives the definitions their meaning: not layout, prefixes, annotations or where other files lie.</summary>
    private static IEnumerable<(string Name, object Value)> Essence(SchemaDocument document)
    {
        foreach (var node in document.Root.Subtree())
        {
            yield return (node.Tag, node.Children.Count);
            foreach (var (name, value, _) in node.Attributes.OrderBy(attribute => attribute.Name, StringComparer.Ordinal))
            {
                if (name is "type" or "ref" or "base" or "itemType" or "memberTypes" or "refer" or "substitutionGroup")
                    yield return (name, string.Join(" ", AttributeForms.Words(value).Select(node.Expand)));
                else if (name != "schemaLocation")
                    yield return (name, value);
            }
        }
    }
}
