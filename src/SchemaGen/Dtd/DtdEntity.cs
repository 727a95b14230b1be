namespace SchemaGen.Dtd;

/// <summary>An entity declaration: general or parameter, and internal, external or unparsed.</summary>
public sealed class DtdEntity : DtdDeclaration
{
    internal DtdEntity(
        string name, bool isParameter, string? value, string? publicId, string? systemId, string? notationName)
    {
        Name = name;
        IsParameter = isParameter;
        Value = value;
        PublicId = publicId;
        SystemId = systemId;
        NotationName = notationName;
    }

    /// <summary>The name, without <c>&amp;</c> or <c>%</c>.</summary>
    public string Name { get; }

    /// <summary>True for an entity that is used inside the DTD, as <c>%name;</c>.</summary>
    public bool IsParameter { get; }

    /// <summary>
    /// The replacement text of an internal entity, which is read as markup where it is used; null for an external one.
    /// </summary>
    public string? Value { get; }

    /// <summary>The public identifier, with its whitespace normalised, if there is one.</summary>
    public string? PublicId { get; }

    /// <summary>The system identifier as written; null for an internal entity.</summary>
    public string? SystemId { get; }

    /// <summary>The notation of an unparsed entity; null for a parsed one.</summary>
    public string? NotationName { get; }

    /// <summary>An entity with the given replacement text.</summary>
    public static DtdEntity Internal(string name, string value, bool isParameter = false) =>
        new(DtdText.Name(name, nameof(name)), isParameter, DtdText.Characters(value, nameof(value)), null, null, null);

    /// <summary>An entity whose text lies in another file.</summary>
    public static DtdEntity External(string name, string systemId, string? publicId = null, bool isParameter = false) =>
        Located(name, isParameter, systemId, publicId, null);

    /// <summary>An entity that is not XML, such as an image, for attributes of type ENTITY to name.</summary>
    public static DtdEntity Unparsed(string name, string systemId, string notationName, string? publicId = null) =>
        Located(name, isParameter: false, systemId, publicId, DtdText.Name(notationName, nameof(notationName)));

    /// <inheritdoc/>
    public override string ToString()
    {
        string definition = Value is null
            ? DtdText.ExternalId(PublicId, SystemId)
            : " " + DtdText.Literal(Value, "&%\r");
        return $"<!ENTITY {(IsParameter ? "% " : "")}{Name}{definition}{(NotationName is null ? "" : $" NDATA {NotationName}")}>";
    }

    private static DtdEntity Located(
        string name, bool isParameter, string systemId, string? publicId, string? notationName) => new(
            DtdText.Name(name, nameof(name)),
            isParameter,
            null,
            DtdText.PublicId(publicId, nameof(publicId)),
            DtdText.SystemId(systemId ?? throw new ArgumentNullException(nameof(systemId)), nameof(systemId)),
            notationName);
}
