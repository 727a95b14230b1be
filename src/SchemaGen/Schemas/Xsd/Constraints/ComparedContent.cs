using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Constraints;

/// <summary>One side of a comparison of content: a particle, with the open content beside it.</summary>
internal sealed class ComparedContent(Particle? particle, OpenContent? open, SchemaModel model)
{
    public Particle? Particle => particle;

    public OpenContent? Open => open;

    public List<Particle> Leaves { get; } = particle is null ? [] : ParticleFacts.Leaves(particle);

    public IEnumerable<Wildcard> Wildcards =>
        Leaves.Select(leaf => leaf.Term).Append(open?.Wildcard).OfType<Wildcard>();

    /// <summary>The names of its elements and of their substitutes.</summary>
    public HashSet<ExpandedName> Names => field ??=
    [
        .. Leaves.Select(leaf => leaf.Term).OfType<ElementDeclaration>()
            .SelectMany(element => element.Substitutes.Prepend(element))
            .Select(element => element.Name),
    ];

    /// <summary>The declarations under which a child can stand in an element's place.</summary>
    public static IEnumerable<ElementDeclaration> Concrete(ElementDeclaration element) =>
        element.IsAbstract ? element.Substitutes : element.Substitutes.Prepend(element);

    /// <summary>cvc-wildcard, for one of its wildcards.</summary>
    public bool Admits(Wildcard wildcard, ExpandedName name) =>
        wildcard.AllowsName(name)
        && !(wildcard.ExcludesDefined && model.FindElement(name) is not null)
        && !(wildcard.ExcludesSiblings && Names.Contains(name));
}
