using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Namespaces;

/// <summary>Makes and matches the names that are given in code, which belong to no document's table.</summary>
internal static class LooseNames
{
    private const int CacheSize = 512;

    // Saves checking and allocating a name for each of a million new elements. It is only ever a cache.
    [ThreadStatic]
    private static NameEntry?[]? _recent;

    /// <summary>Throws unless an element or attribute can have this name.</summary>
    public static NameEntry Get(string prefix, string localName, string namespaceUri)
    {
        if (namespaceUri.Length == 0)
            prefix = "";
        else if (namespaceUri == XmlNamespaces.Xml)
            prefix = "xml";

        int hash = (localName ?? throw new ArgumentNullException(nameof(localName))).GetHashCode()
            + (prefix.GetHashCode() * 31) + namespaceUri.Length;
        ref var slot = ref (_recent ??= new NameEntry?[CacheSize])[hash & (CacheSize - 1)];
        if (slot is not null
            && slot.LocalName == localName
            && slot.NamespaceUri == namespaceUri
            && slot.Prefix == prefix)
        {
            return slot;
        }

        var fault = !XmlNames.IsNCName(localName)
            ? WritingErrors.NotAName(localName, "local name")
            : CheckBinding(prefix, namespaceUri);
        return slot = fault is null ? Make(prefix, localName, namespaceUri) : throw fault.ToException();
    }

    /// <summary>
    /// A name that is never split at a colon, as DTDs and documents read without namespaces have them.
    /// </summary>
    public static NameEntry Unsplit(string name) =>
        XmlNames.IsName(name) ? Make("", name, "") : throw WritingErrors.NotAName(name, "name").ToException();

    /// <summary>The name of the attribute that declares a prefix.</summary>
    public static NameEntry Declaring(string prefix) =>
        prefix.Length == 0 ? Make("", "xmlns", XmlNamespaces.Xmlns) : Make("xmlns", prefix, XmlNamespaces.Xmlns);

    /// <summary>The prefix that a namespace declaration of this name declares.</summary>
    public static string DeclaredBy(NameEntry name) => name.HasPrefix ? name.LocalName : "";

    public static NameEntry WithPrefix(NameEntry name, string prefix) =>
        name.Prefix == prefix ? name : Get(prefix, name.LocalName, name.NamespaceUri);

    public static Fault? CheckBinding(string prefix, string namespaceUri) =>
        prefix.Length > 0 && !XmlNames.IsNCName(prefix)
            ? WritingErrors.NotAName(prefix, "prefix")
            : MarkupRules.CheckBinding(prefix, namespaceUri);

    /// <summary>Matches a namespace and local name, or else a name with a prefix as it is spelled.</summary>
    public static bool Matches(NameEntry name, ExpandedName wanted) => name.LocalName == wanted.LocalName
        ? name.NamespaceUri == wanted.NamespaceUri
            || (name.IsNamespaceDeclaration && !name.HasPrefix && wanted.NamespaceUri.Length == 0)
        : name.HasPrefix && wanted.NamespaceUri.Length == 0 && name.QualifiedName == wanted.LocalName;

    /// <summary>Matches <c>prefix:local</c> against a node whose prefix depends on its place.</summary>
    public static bool MatchesAsWritten(DomNode node, ExpandedName wanted) =>
        node.Is(NodeState.OpenPrefix) && wanted.NamespaceUri.Length == 0 && wanted.LocalName.Contains(':')
        && wanted.LocalName == (node is DomElement element
            ? element.QualifiedName
            : ((DomAttribute)node).QualifiedName);

    private static NameEntry Make(string prefix, string localName, string namespaceUri) =>
        NameEntry.Detached(XmlNames.Join(prefix, localName), namespaceUri);
}
