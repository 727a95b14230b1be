using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>
/// The children that the two sides of a restriction can tell apart, and whether the base
/// validates one as strictly as the restriction.
/// </summary>
/// <param name="derived">The content of the restriction.</param>
/// <param name="original">That of its base.</param>
/// <param name="model">Has the global elements that wildcards find.</param>
/// <param name="narrows">Whether an element's declaration in the restriction suits its namesake in the base.</param>
internal sealed class ChildKinds(
    ComparedContent derived,
    ComparedContent original,
    SchemaModel model,
    Func<ElementDeclaration, ElementDeclaration, bool> narrows)
{
    // A space is no URI and no name, so it stands for all that the schema does not spell out.
    private const string Other = " ";

    public ComparedContent Derived => derived;

    public ComparedContent Original => original;

    /// <summary>One name for each kind of child.</summary>
    public List<ExpandedName> Names => field ??= FindNames();

    public static string Describe(ExpandedName name) => name switch
    {
        { LocalName: not Other } => Wording.Quote(name.LocalName),
        { NamespaceUri: Other } => "an element in some other namespace",
        _ => $"an element in {SchemaWording.Namespace(name.NamespaceUri)}",
    };

    /// <summary>
    /// Whether the base's element or wildcard subsumes the restriction's, for a child that both
    /// take (Structures 1.1, 3.4.6.4).
    /// </summary>
    public bool Subsumes(ParticleTerm general, ParticleTerm specific, ExpandedName name) => (general, specific) switch
    {
        (ElementDeclaration other, ElementDeclaration element) => narrows(element, other),
        (ElementDeclaration other, Wildcard wildcard) =>
            wildcard.Processing != WildcardProcessing.Skip
                && model.FindElement(name) is { } global
                && narrows(global, other),
        (Wildcard other, Wildcard wildcard) =>
            !WildcardAlgebra.IsWeaker(wildcard, other) || other == BuiltInTypes.AnyType.AttributeWildcard,
        _ => true,
    };

    private List<ExpandedName> FindNames()
    {
        List<Wildcard> wildcards = [.. derived.Wildcards, .. original.Wildcards];
        var others = wildcards.SelectMany(wildcard => wildcard.Namespaces)
            .Append(Other)
            .Select(uri => new ExpandedName(uri, Other));
        var globals = wildcards.Exists(wildcard => wildcard.ExcludesDefined) ? model.Elements : [];
        return
        [
            .. others.Union(derived.Names).Union(original.Names)
                .Union(wildcards.SelectMany(wildcard => wildcard.ExcludedNames))
                .Union(globals.Select(element => element.Name)),
        ];
    }
}
