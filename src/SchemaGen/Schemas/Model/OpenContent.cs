namespace SchemaGen.Schemas.Model;

/// <summary>Where the elements of open content may stand.</summary>
public enum OpenContentMode
{
    /// <summary>Before, between and after those of the content model.</summary>
    Interleave,

    /// <summary>Only after those of the content model.</summary>
    Suffix,
}

/// <summary>The elements that a complex type of XML Schema 1.1 allows besides those of its content model.</summary>
public sealed class OpenContent
{
    internal OpenContent(OpenContentMode mode, Wildcard wildcard)
    {
        Mode = mode;
        Wildcard = wildcard;
    }

    /// <summary>Where they may stand.</summary>
    public OpenContentMode Mode { get; }

    /// <summary>Which they are. It takes only those children that the content model cannot take.</summary>
    public Wildcard Wildcard { get; }
}
