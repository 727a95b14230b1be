namespace SchemaGen.Tree;

/// <summary>
/// Which canonical form is written. The default is Canonical XML 1.0 without comments, as in XML Signature.
/// </summary>
public sealed record CanonicalOptions
{
    /// <summary>
    /// Writes Exclusive Canonical XML 1.0. An element then declares only the prefixes that its names use, and inherits
    /// no
    /// <c>xml:</c> attributes, so its form does not depend on the document around it.
    /// </summary>
    public bool Exclusive { get; init; }

    /// <summary>Keeps the comments, as the algorithms that end in <c>#WithComments</c> do.</summary>
    public bool WithComments { get; init; }

    /// <summary>
    /// For the exclusive form: the prefixes that are declared even where no name uses them, with <c>#default</c> for
    /// the default namespace. This is a signature's <c>InclusiveNamespaces PrefixList</c>.
    /// </summary>
    public IReadOnlyList<string>? InclusivePrefixes { get; init; }
}
