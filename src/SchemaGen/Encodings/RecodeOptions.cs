namespace SchemaGen.Encodings;

/// <summary>What a <see cref="Recoder"/> does with a character that the target encoding lacks.</summary>
public enum UnmappableAction
{
    /// <summary>Stops, with an exception or the status InvalidData.</summary>
    Fail,

    /// <summary>Writes <see cref="RecodeOptions.Replacement"/> in its place.</summary>
    Replace,

    /// <summary>Leaves it out.</summary>
    Skip,

    /// <summary>
    /// Writes an XML character reference such as <c>&amp;#x20AC;</c>, without looking at whether the place allows one.
    /// </summary>
    CharacterReference,
}

/// <summary>
/// The choices of a <see cref="Recoder"/>. Bytes that are invalid in the source encoding are always an error.
/// </summary>
public sealed record RecodeOptions
{
    /// <summary>Where the two names are looked up; null for <see cref="EncodingRegistry.Default"/>.</summary>
    public EncodingRegistry? Encodings { get; init; }

    /// <summary>What becomes of a character that the target lacks. By default it is an error.</summary>
    public UnmappableAction Unmappable { get; init; }

    /// <summary>The text for <see cref="UnmappableAction.Replace"/>, which the target must be able to hold.</summary>
    public string Replacement { get; init; } = "?";

    /// <summary>
    /// Whether Unicode output begins with a byte order mark.
    /// Unless it is set, "UTF-16" and "UTF-32" get one, and the others do not.
    /// </summary>
    public bool? ByteOrderMark { get; init; }
}
