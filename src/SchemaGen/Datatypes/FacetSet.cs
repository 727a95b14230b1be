namespace SchemaGen.Datatypes;

/// <summary>
/// The facets in force for a datatype: its own, and those of its bases that it does not replace with narrower ones.
/// </summary>
internal sealed class FacetSet
{
    private readonly Facet?[] _latest = new Facet?[FacetKinds.Count];

    public FacetSet(FacetSet? inherited, IReadOnlyList<Facet> own)
    {
        if (inherited is not null)
        {
            Array.Copy(inherited._latest, _latest, _latest.Length);
            Lower = inherited.Lower;
            Upper = inherited.Upper;
            Enumeration = inherited.Enumeration;
            PatternSteps = inherited.PatternSteps;
            Assertions = inherited.Assertions;
        }

        List<Facet>? values = null, patterns = null;
        for (int i = 0; i < own.Count; i++)
        {
            var facet = _latest[(int)own[i].Kind] = own[i];
            if (facet.Kind == FacetKind.Enumeration)
                (values ??= []).Add(facet);
            else if (facet.Kind == FacetKind.Pattern)
                (patterns ??= []).Add(facet);
            else if (facet.Kind is FacetKind.MinInclusive or FacetKind.MinExclusive)
                Lower = facet;
            else if (facet.Kind is FacetKind.MaxInclusive or FacetKind.MaxExclusive)
                Upper = facet;
        }

        Enumeration = values ?? Enumeration;
        if (this[FacetKind.Assertion] != inherited?[FacetKind.Assertion])
            Assertions = [.. Assertions, .. own.Where(facet => facet.Kind == FacetKind.Assertion)];
        if (patterns is not null)
        {
            var steps = new Facet[PatternSteps.Length + 1][];
            Array.Copy(PatternSteps, steps, PatternSteps.Length);
            steps[steps.Length - 1] = patterns.ToArray();
            PatternSteps = steps;
        }
    }

    /// <summary>The minInclusive or minExclusive facet that was stated last.</summary>
    public Facet? Lower { get; }

    /// <summary>The maxInclusive or maxExclusive facet that was stated last.</summary>
    public Facet? Upper { get; }

    /// <summary>The values of the last derivation step that lists any.</summary>
    public IReadOnlyList<Facet>? Enumeration { get; }

    /// <summary>
    /// The patterns of each derivation step, base first. A text must match one pattern of every step.
    /// </summary>
    public Facet[][] PatternSteps { get; } = [];

    /// <summary>The assertions of all derivation steps, base first.</summary>
    public Facet[] Assertions { get; } = [];

    /// <summary>
    /// True when a time zone is required, false when one is prohibited, and null when either will do.
    /// </summary>
    public bool? NeedsZone => this[FacetKind.ExplicitTimezone]?.Value.Trim() switch
    {
        "required" => true,
        "prohibited" => false,
        _ => null,
    };

    public Facet? Length => this[FacetKind.Length];

    public Facet? MinLength => this[FacetKind.MinLength];

    public Facet? MaxLength => this[FacetKind.MaxLength];

    public Facet? TotalDigits => this[FacetKind.TotalDigits];

    public Facet? FractionDigits => this[FacetKind.FractionDigits];

    /// <summary>The least length that the length facets allow together.</summary>
    public int Shortest => (Length ?? MinLength)?.Count ?? 0;

    /// <summary>
    /// The greatest length that the length facets allow together; <see cref="int.MaxValue"/> for any.
    /// </summary>
    public int Longest => (Length ?? MaxLength)?.Count ?? int.MaxValue;

    /// <summary>The facet of this kind that was stated last.</summary>
    public Facet? this[FacetKind kind] => _latest[(int)kind];
}
