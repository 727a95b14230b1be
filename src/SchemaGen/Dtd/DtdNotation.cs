namespace SchemaGen.Dtd;

/// <summary>A notation declaration, which names a format that is not XML.</summary>
public sealed class DtdNotation : DtdDeclaration
{
    /// <summary>Declares a notation, which needs at least one of the two identifiers.</summary>
    public DtdNotation(string name, string? systemId, string? publicId = null)
    {
        Name = DtdText.Name(name, nameof(name));
        PublicId = DtdText.PublicId(publicId, nameof(publicId));
        SystemId = DtdText.SystemId(systemId, nameof(systemId));
        if (publicId is null && systemId is null)
            throw new ArgumentException("A notation needs a system or a public identifier.", nameof(systemId));
    }

    /// <summary>The name by which unparsed entities and NOTATION attributes refer to it.</summary>
    public string Name { get; }

    /// <summary>The public identifier, with its whitespace normalised, if there is one.</summary>
    public string? PublicId { get; }

    /// <summary>The system identifier as written, if there is one.</summary>
    public string? SystemId { get; }

    /// <inheritdoc/>
    public override string ToString() => $"<!NOTATION {Name}{DtdText.ExternalId(PublicId, SystemId)}>";
}
