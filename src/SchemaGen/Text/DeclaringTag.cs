namespace SchemaGen.Text;

/// <summary>
/// A start tag with namespace declarations that was found well-formed: its names in their order, and what it binds.
/// </summary>
internal sealed class DeclaringTag(NameEntry element, DeclaringTag.Part[] attributes, DeclaringTag? other)
{
    public readonly NameEntry Element = element;
    public readonly Part[] Attributes = attributes;

    /// <summary>An earlier tag whose element is written alike.</summary>
    public readonly DeclaringTag? Other = other;

    /// <summary>How many tags there are from this one on.</summary>
    public readonly int Count = 1 + (other?.Count ?? 0);

    /// <summary>An attribute. Only a declaration has a prefix that it binds, and a namespace.</summary>
    internal readonly record struct Part(NameEntry Name, Symbol? Prefix, Symbol? Uri);
}
