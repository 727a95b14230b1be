using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Inputs;

/// <summary>A file of the project, with its item metadata.</summary>
internal sealed record InputFile(FileContent Content, FileMetadata Metadata)
{
    public string Path => Content.Path;

    /// <summary>Where a fault in the metadata is shown, since the project file is out of a generator's sight.</summary>
    public XmlLocation Start => new(Path, 1, 1);

    public bool IsOnlyReferredTo => Metadata.Generate is "none" or "external";

    /// <summary>Whether the project says that a referenced assembly has its classes.</summary>
    public bool IsExternal => Metadata.Generate == "external";

    /// <summary>
    /// A copy in the very namespace of a library's classes would only hide them, so such a file uses them too.
    /// </summary>
    public bool MayBeExternal => IsExternal || Metadata is { Generate: "none", Namespace: not null };
}

/// <summary>The item metadata of one file; null where it is not given. Keywords are in lower case.</summary>
internal sealed record FileMetadata(
    string? Set,
    string? Namespace,
    string? Roots,
    string? Generate,
    string? Accessibility,
    string? Numbers,
    string? Warnings)
{
    public string? XsdVersion { get; init; }

    public string? Phase { get; init; }

    public static FileMetadata None { get; } = From(_ => null);

    public string? Interfaces { get; init; }

    public static FileMetadata From(Func<string, string?> lookUp)
    {
        string? Get(string name) => lookUp("SchemaGen" + name)?.Trim() is { Length: > 0 } value ? value : null;

        return new(
            Get("Set"),
            Get("Namespace"),
            Get("Roots"),
            Get("Generate")?.ToLowerInvariant(),
            Get("Accessibility")?.ToLowerInvariant(),
            Get("Numbers")?.ToLowerInvariant(),
            Get("Warnings"))
        {
            Phase = Get("Phase"),
            Interfaces = Get("Interfaces"),
            XsdVersion = Get("XsdVersion")?.ToLowerInvariant(),
        };
    }
}
