using SchemaGen.Encodings;
using SchemaGen.Resources;

namespace SchemaGen.Parsing;

/// <summary>
/// How a document is read. The defaults are safe for untrusted input. One instance can serve many threads.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>Opens the external DTD subset, external entities and inclusions. The default opens nothing.</summary>
    public ResourceResolver Resolver { get; init => field = value ?? ResourceResolver.None; } = ResourceResolver.None;

    /// <summary>
    /// Whether names are resolved by Namespaces in XML.
    /// When false, a colon is a letter like any other. The default is true.
    /// </summary>
    public bool Namespaces { get; init; } = true;

    /// <summary>Bounds on depth, size and expansion.</summary>
    public ReadLimits Limits { get; init => field = value ?? ReadLimits.Default; } = ReadLimits.Default;

    /// <summary>
    /// The name of an encoding that overrides the document's declaration. A byte order mark still comes first.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>Where the names of encodings are looked up; null for <see cref="EncodingRegistry.Default"/>.</summary>
    public EncodingRegistry? Encodings { get; init; }

    /// <summary>
    /// Whether references to declared entities in content are replaced by their text (the default) or kept as
    /// <see cref="XmlTokenKind.EntityReference"/>.
    /// Character references, the five predefined entities and attribute values are always expanded.
    /// </summary>
    public bool ExpandEntities { get; init; } = true;

    /// <summary>
    /// The path or URI of input that is not read from a path:
    /// the base of its references, and the file that diagnostics name.
    /// </summary>
    public string? BaseUri { get; init; }

    internal static ReadOptions Default { get; } = new();

    internal InputRole Role { get; init; }

    /// <summary>
    /// Reads with the scalar twin of the sweep and the general tokenizer alone, to which tests compare the vector path.
    /// </summary>
    internal bool IsScalar { get; init; }
}
