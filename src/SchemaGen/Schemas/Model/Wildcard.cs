using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>How the nodes that a wildcard admits are validated.</summary>
public enum WildcardProcessing
{
    /// <summary>Each needs a global declaration.</summary>
    Strict,

    /// <summary>Those that have a global declaration are validated by it.</summary>
    Lax,

    /// <summary>Nothing is checked, however deep.</summary>
    Skip,
}

/// <summary>Admits elements or attributes by their namespace. In XML Schema 1.1 it may leave out some names.</summary>
public sealed class Wildcard : ParticleTerm
{
    private HashSet<ExpandedName>? _excluded;

    internal Wildcard(bool isNegated, IReadOnlyList<string> namespaces, WildcardProcessing processing)
    {
        IsNegated = isNegated;
        Namespaces = namespaces;
        Processing = processing;
    }

    /// <summary>
    /// True when <see cref="Namespaces"/> lists what is excluded:
    /// nothing for <c>##any</c>; the target namespace and "" for <c>##other</c>.
    /// </summary>
    public bool IsNegated { get; }

    /// <summary>The namespaces admitted or, when negated, excluded. The empty string stands for no namespace.</summary>
    public IReadOnlyList<string> Namespaces { get; }

    /// <summary>How admitted nodes are validated.</summary>
    public WildcardProcessing Processing { get; }

    /// <summary>The names that its <c>notQName</c> lists.</summary>
    public IReadOnlyList<ExpandedName> ExcludedNames { get; internal init; } = [];

    /// <summary>Whether it leaves out the names that have a global declaration (<c>##defined</c>).</summary>
    public bool ExcludesDefined { get; internal init; }

    /// <summary>Whether it leaves out the elements that its content model declares (<c>##definedSibling</c>).</summary>
    public bool ExcludesSiblings { get; internal init; }

    internal bool HasExclusions => ExcludedNames.Count > 0 || ExcludesDefined || ExcludesSiblings;

    /// <summary>
    /// Whether a name in this namespace is admitted (cvc-wildcard-namespace). Pass "" for no namespace.
    /// </summary>
    public bool Allows(string namespaceUri)
    {
        for (int i = 0; i < Namespaces.Count; i++)
        {
            if (Namespaces[i] == namespaceUri)
                return !IsNegated;
        }

        return IsNegated;
    }

    /// <summary>cvc-wildcard-name: the namespace and the listed names, but not the two keywords.</summary>
    internal bool AllowsName(ExpandedName name) =>
        Allows(name.NamespaceUri) && (ExcludedNames.Count == 0 || !(_excluded ??= [.. ExcludedNames]).Contains(name));
}
