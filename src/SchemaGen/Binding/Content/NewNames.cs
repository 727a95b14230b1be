using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Binding.Content;

/// <summary>
/// The names of elements and attributes that are made in code, with the prefixes that they take
/// where their namespace has none yet.
/// </summary>
/// <param name="rules">The set.</param>
/// <param name="prefixes">
/// A namespace, then a prefix, and so on. The empty prefix makes a namespace the default one.
/// </param>
internal sealed class NewNames(RuleSet rules, string[] prefixes)
{
    // What the xmlns attributes of a DTD default to, by the attribute's name.
    private ILookup<string, string> DtdNamespaces => field ??= rules.Plan.Model.Elements.SelectMany(NamespaceDefaults)
        .ToLookup(use => use.Declaration.Name.LocalName, use => use.ValueConstraint!.Text);

    /// <summary>A prefix other than the empty one; null if the schema suggests none.</summary>
    public string? PrefixOf(string uri) =>
        uri == XmlNamespaces.Xml ? "xml" : Suggested(uri).FirstOrDefault(prefix => prefix.Length > 0);

    public NameEntry OfElement(ExpandedName name)
    {
        if (!rules.IsDtd)
        {
            return LooseNames.Get(
                name.NamespaceUri.Length == 0 ? "" : Suggested(name.NamespaceUri).FirstOrDefault() ?? "ns",
                name.LocalName,
                name.NamespaceUri);
        }

        var own = rules.Plan.Model.FindElement(name) is { } element ? NamespaceDefaults(element) : [];
        return AsWritten(
            name.LocalName,
            declaration =>
                own.FirstOrDefault(use => use.Declaration.Name.LocalName == declaration)?.ValueConstraint!.Text);
    }

    public NameEntry OfAttribute(ExpandedName name) => rules.IsDtd && name.LocalName.Contains(":")
        ? AsWritten(name.LocalName, _ => null)
        : LooseNames.Get(
            name.NamespaceUri.Length == 0 ? "" : PrefixOf(name.NamespaceUri) ?? "", name.LocalName, name.NamespaceUri);

    private static IEnumerable<AttributeUse> NamespaceDefaults(ElementDeclaration element) =>
        (element.Type as ComplexTypeDefinition)?.Attributes.Where(use =>
            use.ValueConstraint is not null && TypeLayout.DeclaresNamespace(use.Declaration.Name))
        ?? [];

    private IEnumerable<string> Suggested(string uri) => prefixes.Where((_, i) => i % 2 == 1 && prefixes[i - 1] == uri);

    // A prefix that no default binds stays part of a name in no namespace, until the user declares it.
    private NameEntry AsWritten(string name, Func<string, string?> ownDefault)
    {
        string prefix = name.Substring(0, Math.Max(name.IndexOf(':'), 0));
        string declaration = prefix.Length == 0 ? "xmlns" : "xmlns:" + prefix;
        return NameEntry.Detached(
            name,
            prefix == "xml"
                ? XmlNamespaces.Xml
                : ownDefault(declaration) ?? DtdNamespaces[declaration].FirstOrDefault() ?? "");
    }
}
