namespace SchemaGen.Schemas.Model;

/// <summary>What an element of a complex type may hold.</summary>
public enum ContentKind
{
    /// <summary>Nothing, not even whitespace.</summary>
    Empty,

    /// <summary>A value of a simple type.</summary>
    Simple,

    /// <summary>Elements, with nothing but whitespace between them.</summary>
    ElementOnly,

    /// <summary>Elements and text.</summary>
    Mixed,
}

/// <summary>The type of an element that may have attributes or child elements.</summary>
public sealed class ComplexTypeDefinition : TypeDefinition
{
    private Particle? _particle;

    internal ComplexTypeDefinition()
    {
    }

    /// <summary>Whether a document must name a derived type with <c>xsi:type</c>.</summary>
    public bool IsAbstract { get; internal set; }

    /// <summary>The ways of derivation by which no other type may stand in for this one.</summary>
    public DerivationMethods Block { get; internal set; }

    /// <summary>Whether the content is nothing, a value, elements, or elements and text.</summary>
    public ContentKind ContentKind { get; internal set; }

    /// <summary>The type of the value when the content is simple; otherwise null.</summary>
    public SimpleTypeDefinition? ValueType { get; internal set; }

    /// <summary>
    /// The whole content model; null when no child element is allowed. An extension that adds elements has a sequence
    /// of two: its base's particle, and its own. One that adds none has its base's particle. In XML Schema 1.1, an
    /// all-group that extends another is one group with the members of both.
    /// </summary>
    public Particle? Particle
    {
        get => _particle ??= DeferredParticle?.Invoke();
        internal set => _particle = value;
    }

    /// <summary>The declared attributes, inherited ones first. Prohibited ones are left out.</summary>
    public IReadOnlyList<AttributeUse> Attributes { get; internal set; } = [];

    /// <summary>Which undeclared attributes are allowed; null for none.</summary>
    public Wildcard? AttributeWildcard { get; internal set; }

    /// <summary>
    /// The elements that are allowed besides those of <see cref="Particle"/>;
    /// null for none, as always in XML Schema 1.0.
    /// </summary>
    public OpenContent? OpenContent { get; internal set; }

    /// <summary>The tests that each element of the type must pass, inherited ones first.</summary>
    public IReadOnlyList<Assertion> Assertions { get; internal set; } = [];

    /// <summary>The assertions that it does not inherit.</summary>
    internal IEnumerable<Assertion> OwnAssertions =>
        Assertions.Skip((BaseType as ComplexTypeDefinition)?.Assertions.Count ?? 0);

    /// <summary>Lets a generated set make the particle on first use. Gives the same object each time.</summary>
    internal Func<Particle>? DeferredParticle { get; set; }
}
