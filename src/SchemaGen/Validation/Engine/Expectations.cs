using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Validation.Content;

namespace SchemaGen.Validation.Engine;

/// <summary>Words what a schema would have accepted, and what a refused name was probably meant to be.</summary>
internal static class Expectations
{
    /// <summary>Passing over this many slots or declarations costs about as much as wording one name.</summary>
    public const int SlotsPerEffort = 16;

    public static List<string> Describe(IEnumerable<ContentSlot> slots) =>
    [
        .. slots.SelectMany(slot =>
            slot.Wildcard is { } wildcard
                ? [Describe(wildcard, "element")]
                : NamesOf(slot).ConvertAll(name => Wording.Quote(name.LocalName)))
            .Distinct(),
    ];

    public static string Describe(Wildcard wildcard, string node)
    {
        if (!wildcard.HasExclusions)
            return DescribeNamespaces(wildcard, node);

        var excluded = new List<string>();
        foreach (var name in wildcard.ExcludedNames)
            excluded.Add(Wording.Quote(name.LocalName));
        if (wildcard.ExcludesDefined)
            excluded.Add("one that is declared globally");
        if (wildcard.ExcludesSiblings)
            excluded.Add("one that this content model declares");
        return $"{DescribeNamespaces(wildcard, node)} (but not {Wording.Alternatives(excluded)})";
    }

    private static string DescribeNamespaces(Wildcard wildcard, string node)
    {
        string[] named = [.. wildcard.Namespaces.Where(uri => uri.Length > 0).Select(uri => Wording.Quote(uri))];
        if (!wildcard.IsNegated)
            return $"any {node} {Wording.Alternatives([.. wildcard.Namespaces.Select(ValidityErrors.InNamespace)])}";
        if (named.Length > 0 && !wildcard.Namespaces.Contains(""))
            return $"any {node} that is not in {Wording.Alternatives(named)}";
        if (named.Length > 0)
            return $"any {node} in a namespace other than {Wording.Alternatives(named)}";
        return wildcard.Namespaces.Count > 0 ? $"any {node} in a namespace" : $"any {node}";
    }

    /// <summary>An abstract element is named only when nothing can replace it.</summary>
    public static List<ExpandedName> NamesOf(ContentSlot slot) => slot.Element is not { } declared
        ? []
        : AutomatonBuilder.WithSubstitutes(declared)
            .Where(element => !element.IsAbstract || declared.Substitutes.Count == 0)
            .ToList()
            .ConvertAll(element => element.Name);

    /// <summary>
    /// The candidate with the same local name in another namespace, else the nearest in spelling,
    /// with a sentence that says so.
    /// </summary>
    public static (ExpandedName? Name, string Hint) Suggest(ExpandedName found, List<ExpandedName> candidates)
    {
        var names = candidates.FindAll(name => name != found);
        string? local = names.Exists(name => name.LocalName == found.LocalName)
            ? found.LocalName
            : Spelling.Nearest(found.LocalName, names.ConvertAll(name => name.LocalName));
        if (local is null)
            return (null, "");

        var inSameNamespace = new ExpandedName(found.NamespaceUri, local);
        var meant = names.Contains(inSameNamespace) ? inSameNamespace : names.Find(name => name.LocalName == local);
        return (
            meant,
            meant.NamespaceUri == found.NamespaceUri
                ? ValidityErrors.DidYouMean(local)
                : ValidityErrors.DidYouMean(local, meant.NamespaceUri, found.NamespaceUri));
    }
}
