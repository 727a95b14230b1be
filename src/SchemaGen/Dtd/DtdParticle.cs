using System.Text;

namespace SchemaGen.Dtd;

/// <summary>The three forms of a part of a content model.</summary>
public enum DtdParticleKind
{
    /// <summary>One element, by name.</summary>
    Element,

    /// <summary><c>(a, b)</c>: all items, in order.</summary>
    Sequence,

    /// <summary><c>(a | b)</c>: one of the items.</summary>
    Choice,
}

/// <summary>How often a part of a content model may occur.</summary>
public enum DtdOccurrence
{
    /// <summary>Exactly once; written without a mark.</summary>
    Once,

    /// <summary><c>?</c>: once or not at all.</summary>
    Optional,

    /// <summary><c>*</c>: any number of times.</summary>
    ZeroOrMore,

    /// <summary><c>+</c>: at least once.</summary>
    OneOrMore,
}

/// <summary>A content model or a part of one. Groups nest at most 512 deep.</summary>
public sealed class DtdParticle
{
    private const int DeepestNesting = 512;
    private readonly int _nesting;

    internal DtdParticle(DtdParticleKind kind, string? name, IReadOnlyList<DtdParticle> items, DtdOccurrence occurrence)
    {
        Kind = kind;
        Name = name;
        Items = items;
        Occurrence = occurrence;
        foreach (var item in items)
            _nesting = Math.Max(_nesting, item._nesting + 1);
    }

    /// <summary>Whether this is a name or a group.</summary>
    public DtdParticleKind Kind { get; }

    /// <summary>The element's name; null for a group.</summary>
    public string? Name { get; }

    /// <summary>The parts of a group; empty for an element.</summary>
    public IReadOnlyList<DtdParticle> Items { get; }

    /// <summary>The mark after the name or the closing parenthesis.</summary>
    public DtdOccurrence Occurrence { get; }

    /// <summary>A particle that matches one element type.</summary>
    public static DtdParticle Element(string name, DtdOccurrence occurrence = DtdOccurrence.Once) =>
        new(DtdParticleKind.Element, DtdText.Name(name, nameof(name)), [], occurrence);

    /// <summary>A group that matches all of one or more items, in order.</summary>
    public static DtdParticle Sequence(IEnumerable<DtdParticle> items, DtdOccurrence occurrence = DtdOccurrence.Once) =>
        Group(DtdParticleKind.Sequence, items, occurrence);

    /// <summary>A group that matches one of one or more items.</summary>
    public static DtdParticle Choice(IEnumerable<DtdParticle> items, DtdOccurrence occurrence = DtdOccurrence.Once) =>
        Group(DtdParticleKind.Choice, items, occurrence);

    /// <summary>The particle as a DTD writes it, such as <c>(title, line+)</c>.</summary>
    public override string ToString() => AppendTo(new StringBuilder()).ToString();

    private static DtdParticle Group(DtdParticleKind kind, IEnumerable<DtdParticle> items, DtdOccurrence occurrence)
    {
        DtdParticle[] copy = [.. items ?? throw new ArgumentNullException(nameof(items))];
        return copy.Length > 0
            && Array.TrueForAll(
                copy, item => item is { _nesting: < DeepestNesting } and ({ Name: not null } or { Items.Count: > 0 }))
            ? new DtdParticle(kind, null, Array.AsReadOnly(copy), occurrence)
            : throw new ArgumentException(
                "A group needs at least one item, none of them null, empty or nested too deep.", nameof(items));
    }

    private StringBuilder AppendTo(StringBuilder text)
    {
        text.Append(Name ?? "(");
        for (int i = 0; i < Items.Count; i++)
            Items[i].AppendTo(text.Append(i == 0 ? "" : Kind == DtdParticleKind.Choice ? " | " : ", "));
        return text.Append(Name is null ? ")" : "")
            .Append(
                Occurrence switch
                {
                    DtdOccurrence.Optional => "?",
                    DtdOccurrence.ZeroOrMore => "*",
                    DtdOccurrence.OneOrMore => "+",
                    _ => "",
                });
    }
}
