using SchemaGen.Text;

namespace SchemaGen.Schemas.Model;

/// <summary>Binds an element's name to a type, globally or within one content model.</summary>
public sealed class ElementDeclaration : ParticleTerm
{
    private TypeDefinition? _type;
    private IReadOnlyList<ElementDeclaration>? _substitutes;

    internal ElementDeclaration(ExpandedName name) => Name = name;

    /// <summary>
    /// The element's name. A DTD knows no namespaces: there the local name is the whole name, any prefix included.
    /// </summary>
    public ExpandedName Name { get; }

    /// <summary>The declared type. A document may name a derived one with <c>xsi:type</c>.</summary>
    public TypeDefinition Type
    {
        get => _type ??= DeferredType!();
        internal set => _type = value;
    }

    /// <summary>Whether it is declared at the top of a schema, and so can be a document's root.</summary>
    public bool IsGlobal { get; internal set; }

    /// <summary>Whether only members of its substitution group may appear in its place.</summary>
    public bool IsAbstract { get; internal set; }

    /// <summary>Whether <c>xsi:nil</c> is allowed.</summary>
    public bool IsNillable { get; internal set; }

    /// <summary>The value of the element when it is present and empty; null for none.</summary>
    public ValueConstraint? ValueConstraint { get; internal set; }

    /// <summary>The kinds of stand-in that documents may not use for it.</summary>
    public DerivationMethods Block { get; internal set; }

    /// <summary>The ways in which the types of its substitution group's members may not derive from its own.</summary>
    public DerivationMethods Final { get; internal set; }

    /// <summary>The element whose substitution group it joins; null for none. Of several, the first.</summary>
    public ElementDeclaration? SubstitutionHead => SubstitutionHeads.Count > 0 ? SubstitutionHeads[0] : null;

    /// <summary>The elements whose substitution groups it joins. Only XML Schema 1.1 allows more than one.</summary>
    public IReadOnlyList<ElementDeclaration> SubstitutionHeads { get; internal set; } = [];

    /// <summary>
    /// The types that its attributes can give it in place of <see cref="Type"/>. The first whose test is true applies.
    /// </summary>
    public IReadOnlyList<TypeAlternative> Alternatives { get; internal set; } = [];

    /// <summary>
    /// The other elements that may appear in its place (cos-equiv-class):
    /// transitive, without abstract or blocked ones, ordered by name.
    /// </summary>
    public IReadOnlyList<ElementDeclaration> Substitutes
    {
        get => _substitutes ??= DeferredSubstitutes?.Invoke() ?? [];
        internal set => _substitutes = value;
    }

    /// <summary>The keys, key references and uniqueness rules whose scope is this element.</summary>
    public IReadOnlyList<IdentityConstraint> IdentityConstraints { get; internal set; } = [];

    /// <summary>Its number in the plan of its set.</summary>
    internal int Id { get; set; } = -1;

    // These let a generated set make a type or a group on first use.
    internal Func<TypeDefinition>? DeferredType { get; set; }

    internal Func<IReadOnlyList<ElementDeclaration>>? DeferredSubstitutes { get; set; }

    /// <summary>
    /// Its substitutes as the checks on a schema count them. In XML Schema 1.1 they include the abstract ones.
    /// </summary>
    internal IReadOnlyList<ElementDeclaration> GroupMembers { get; set; } = [];

    /// <summary>The element's expanded name.</summary>
    public override string ToString() => Name.ToString();

    /// <summary>Its heads, their heads and so on, each once, the nearest first.</summary>
    internal List<ElementDeclaration> AllHeads()
    {
        var seen = new HashSet<ElementDeclaration>();
        List<ElementDeclaration> heads = [.. SubstitutionHeads.Where(seen.Add)];
        for (int i = 0; i < heads.Count; i++)
            heads.AddRange(heads[i].SubstitutionHeads.Where(seen.Add));
        return heads;
    }
}
