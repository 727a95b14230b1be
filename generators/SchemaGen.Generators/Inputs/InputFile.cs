using SchemaGen.Diagnostics;

namespace SchemaGen.Generators.Inputs;

/// <summary>A file of the project, with its item metadata.</summary>
internal sealed record InputFile(FileContent Content, FileMetadata Metadata)
{
    public string Path => Content.Path;

    /// <summary>Where a fault in the metadata is shown, since the project file is out of a generator's sight.</summary>
    public XmlLocation Start => new(Path, 1, 1);

    public bool IsOnlyReferredTo => Metadata.Generate == "none";
}

/// <summary>The item metadata of one file; null where it is not given. Keywords are in lower case.</summary>
internal sealed record FileMetadata(string? Set, string? Namespace, string? Roots, string? Generate, string? Accessibility, string? Numbers, string? Warnings)
{
    public string? XsdVersion { get; init; }

    public string? Phase { get; init; }

    public static FileMetadata None { get; } = From(_ => null);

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
            XsdVersion = Get("XsdVersion")?.ToLowerInvariant(),
        };
    }
}
