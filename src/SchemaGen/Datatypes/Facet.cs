using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes;

/// <summary>
/// One constraint in the restriction of a simple type, such as a maximum, a pattern or an enumerated value.
/// </summary>
public sealed class Facet
{
    private byte[]? _utf8;

    internal Facet(
        FacetKind kind,
        string value,
        bool isFixed = false,
        XmlLocation location = default,
        string? documentation = null,
        PrefixBindings? prefixes = null,
        Pattern? pattern = null)
    {
        Kind = kind;
        Value = value;
        IsFixed = isFixed;
        Location = location;
        Documentation = documentation;
        Prefixes = prefixes ?? PrefixBindings.None;
        Pattern = pattern;
    }

    /// <summary>What the facet constrains.</summary>
    public FacetKind Kind { get; }

    /// <summary>The <c>value</c> attribute as the schema spells it; for an assertion, its <c>test</c>.</summary>
    public string Value { get; }

    /// <summary>True when derived types may not give the facet another value.</summary>
    public bool IsFixed { get; }

    /// <summary>Where the schema states the facet; unknown for those of built-in types.</summary>
    public XmlLocation Location { get; }

    /// <summary>The text of the facet's <c>xs:documentation</c>, or null without any.</summary>
    public string? Documentation { get; }

    /// <summary>The bindings that QNames in the value need.</summary>
    internal PrefixBindings Prefixes { get; }

    /// <summary>
    /// The compiled form of a pattern facet: given by generated code, or set when the facet joins a datatype.
    /// </summary>
    internal Pattern? Pattern { get; set; }

    /// <summary>What runs the test of an assertion facet.</summary>
    internal IValueTest? Test { get; init; }

    internal byte[] Utf8 => _utf8 ??= Encoding.UTF8.GetBytes(Value);

    internal ReadOnlySpan<byte> Trimmed => XmlChars.Trim(Utf8);

    internal string Name => FacetKinds.NameOf(Kind);

    internal bool IsExclusive => Kind is FacetKind.MinExclusive or FacetKind.MaxExclusive;

    /// <summary>
    /// The value of a length or digits facet.
    /// No text is longer than <see cref="int.MaxValue"/>, so larger ones stop there.
    /// </summary>
    internal int Count => DecimalText.Of(Trimmed).ToCount();

    /// <summary>The facet as <c>maxLength 35</c>.</summary>
    public override string ToString() => $"{Name} {Value}";
}
