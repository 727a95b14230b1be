namespace SchemaGen.Dtd;

/// <summary>What an element type may hold.</summary>
public enum DtdContentKind
{
    /// <summary><c>EMPTY</c>: nothing at all, not even a comment.</summary>
    Empty,

    /// <summary><c>ANY</c>: text and any declared elements.</summary>
    Any,

    /// <summary><c>(#PCDATA | a | b)*</c>: text and the listed elements, in any order.</summary>
    Mixed,

    /// <summary>Elements as the content model orders them, with whitespace between.</summary>
    Children,
}

/// <summary>An element type declaration: <c>&lt;!ELEMENT name content&gt;</c>.</summary>
public sealed class DtdElement : DtdDeclaration
{
    /// <summary>Declares an element type.</summary>
    /// <param name="name">The name as documents write it, prefix included.</param>
    /// <param name="contentKind">What it may hold.</param>
    /// <param name="content">
    /// The model of children; for mixed content, a choice of names, or null for text alone; otherwise null.
    /// </param>
    public DtdElement(string name, DtdContentKind contentKind, DtdParticle? content = null)
    {
        Name = DtdText.Name(name, nameof(name));
        ContentKind = contentKind;
        Content = (contentKind, content) switch
        {
            (DtdContentKind.Empty or DtdContentKind.Any, null) => null,
            (DtdContentKind.Mixed, null) => new DtdParticle(DtdParticleKind.Choice, null, [], DtdOccurrence.ZeroOrMore),
            (DtdContentKind.Mixed, { Kind: DtdParticleKind.Choice })
                when content.Items.All(item => item is { Name: not null, Occurrence: DtdOccurrence.Once }) =>
                new DtdParticle(DtdParticleKind.Choice, null, content.Items, DtdOccurrence.ZeroOrMore),
            (DtdContentKind.Children, { Kind: DtdParticleKind.Element }) => DtdParticle.Sequence([content]),
            (DtdContentKind.Children, { Items.Count: > 0 }) => content,
            _ => throw new ArgumentException(
                "Children need a content model, mixed content takes a choice of names, and the others take none.",
                nameof(content)),
        };
    }

    /// <summary>The name as documents write it, prefix included.</summary>
    public string Name { get; }

    /// <summary>Which of the four forms the content has.</summary>
    public DtdContentKind ContentKind { get; }

    /// <summary>
    /// A group: the model of children, or a repeated choice of the names (perhaps none) in mixed content.
    /// Null for EMPTY and ANY.
    /// </summary>
    public DtdParticle? Content { get; }

    /// <inheritdoc/>
    public override string ToString() => $"<!ELEMENT {Name} " + ContentKind switch
    {
        DtdContentKind.Empty => "EMPTY>",
        DtdContentKind.Any => "ANY>",
        DtdContentKind.Mixed =>
            Content!.Items.Count == 0 ? "(#PCDATA)>" : $"(#PCDATA | {string.Join(" | ", Content.Items)})*>",
        _ => $"{Content}>",
    };
}
