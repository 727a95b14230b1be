using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Wildcards as sets of names (Structures 3.10.6). A result takes its processing and place from the first operand.
/// </summary>
internal static class WildcardAlgebra
{
    /// <summary>Reads a wildcard, and checks what XML Schema 1.1 adds to it.</summary>
    public static Wildcard Read(XsdNode node, LoadLog log)
    {
        var wildcard = Read(node);
        if (node["namespace"] is not null && node["notNamespace"] is not null)
        {
            var conflict = SchemaSyntaxErrors.Conflict("'namespace'", "'notNamespace'", "src-wildcard");
            log.Error(node.LocationOf("notNamespace"), conflict);
        }

        log.Spend((long)wildcard.ExcludedNames.Count * (1 + wildcard.Namespaces.Count), node.Location);
        foreach (var name in wildcard.ExcludedNames.Where(name => !wildcard.Allows(name.NamespaceUri)))
            log.Breach(node.LocationOf("notQName"), Version11SchemaErrors.ExcludedNameOutside(name.LocalName));
        return wildcard;
    }

    public static Wildcard Read(XsdNode node)
    {
        string target = node.Document.TargetNamespace;
        var (isNegated, namespaces) = node["namespace"] switch
        {
            null when node["notNamespace"] is { } list => (true, NamespacesIn(list, target)),
            null or "##any" => (true, []),
            "##other" => (true, [target, ""]),
            var list => (false, NamespacesIn(list, target)),
        };
        var processing = node["processContents"] switch
        {
            "lax" => WildcardProcessing.Lax,
            "skip" => WildcardProcessing.Skip,
            _ => WildcardProcessing.Strict,
        };
        string[] excluded = AttributeForms.Words(node["notQName"] ?? "");
        return new Wildcard(isNegated, [.. namespaces.Distinct()], processing)
        {
            Location = node.Location,
            Documentation = node.Documentation,
            ExcludedNames = [.. excluded.Where(word => word[0] != '#').Select(node.Expand).Distinct()],
            ExcludesDefined = excluded.Contains("##defined"),
            ExcludesSiblings = excluded.Contains("##definedSibling"),
        };
    }

    /// <summary>cos-aw-union</summary>
    public static Wildcard Union(Wildcard a, Wildcard b) => Combine(a, b, (inA, inB) => inA || inB);

    /// <summary>cos-aw-intersect</summary>
    public static Wildcard Intersection(Wildcard a, Wildcard b) => Combine(a, b, (inA, inB) => inA && inB);

    /// <summary>cos-ns-subset</summary>
    public static bool IsSubset(Wildcard part, Wildcard whole) =>
        IsEmpty(Combine(part, whole, (inPart, inWhole) => inPart && !inWhole))
        && !whole.ExcludedNames.Any(part.AllowsName)
        && (part.ExcludesDefined || !whole.ExcludesDefined)
        && (part.ExcludesSiblings || !whole.ExcludesSiblings);

    public static bool Overlap(Wildcard a, Wildcard b) => !IsEmpty(Intersection(a, b));

    /// <summary>Version 1.0 can exclude only one namespace, and only together with "no namespace".</summary>
    public static bool IsExpressible(Wildcard wildcard) =>
        !wildcard.IsNegated
        || wildcard.Namespaces.Count == 0
        || (wildcard.Namespaces.Count <= 2 && wildcard.Namespaces.Contains(""));

    /// <summary>Whether a restriction's wildcard validates less than its base's.</summary>
    public static bool IsWeaker(Wildcard derived, Wildcard original) => derived.Processing > original.Processing;

    private static IEnumerable<string> NamespacesIn(string list, string target) =>
        AttributeForms.Words(list).Select(word =>
            word switch { "##local" => "", "##targetNamespace" => target, _ => word });

    private static bool IsEmpty(Wildcard wildcard) => !wildcard.IsNegated && wildcard.Namespaces.Count == 0;

    // All namespaces that neither lists behave alike, which decides whether the result is negated.
    private static Wildcard Combine(Wildcard a, Wildcard b, Func<bool, bool, bool> allows)
    {
        bool isNegated = allows(a.IsNegated, b.IsNegated);
        HashSet<string> inA = [.. a.Namespaces];
        HashSet<string> inB = [.. b.Namespaces];
        var listed = a.Namespaces
            .Union(b.Namespaces)
            .Where(uri => allows(inA.Contains(uri) != a.IsNegated, inB.Contains(uri) != b.IsNegated) != isNegated);
        var excluded = a.ExcludedNames.Union(b.ExcludedNames).Where(name =>
            allows(a.Allows(name.NamespaceUri), b.Allows(name.NamespaceUri))
            && !allows(a.AllowsName(name), b.AllowsName(name)));
        return new Wildcard(isNegated, [.. listed], a.Processing)
        {
            Location = a.Location,
            Documentation = a.Documentation,
            ExcludedNames = [.. excluded],
            ExcludesDefined = !allows(!a.ExcludesDefined, !b.ExcludesDefined),
            ExcludesSiblings = !allows(!a.ExcludesSiblings, !b.ExcludesSiblings),
        };
    }
}
