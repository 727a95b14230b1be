using System.Collections.Concurrent;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Tool.Files;

namespace SchemaGen.Tool.Documents;

/// <summary>
/// A document may read the files under its own folder, those under the allowed folders, and those that a catalog maps.
/// </summary>
internal sealed class FileAccessRules(ReadOptions read, string[] allowed, SchemaLoader catalogs)
{
    private readonly ConcurrentDictionary<string, ResourceResolver> _byFolder = new();

    public string? Encoding => read.Encoding;

    /// <summary>The documents of one folder get the same resolver.</summary>
    public ReadOptions OptionsFor(InputFile input) => read with
    {
        BaseUri = input.Path,
        Resolver = _byFolder.GetOrAdd(
            input.Folder ?? "",
            folder => catalogs.WithCatalogs(ResourceResolver.Files(folder == "" ? allowed : [folder, .. allowed]))),
    };
}
