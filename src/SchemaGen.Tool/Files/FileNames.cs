using System.Collections.Concurrent;
using Microsoft.Extensions.FileSystemGlobbing;

namespace SchemaGen.Tool.Files;

/// <summary>
/// Turns the names and patterns of a call into full paths, and full paths back into the names by
/// which the user knows them.
/// </summary>
internal sealed class FileNames(string folder)
{
    private readonly ConcurrentDictionary<string, string> _typed = new();

    /// <summary>
    /// The path that stands for standard input, so that its relative references start at the working folder.
    /// </summary>
    public string StandardInput { get; } = Path.Combine(folder, "<stdin>");

    public string Folder => folder;

    public string Full(string name)
    {
        if (name.Length == 0)
            throw new UsageException("A file's name is empty");
        string path = Path.GetFullPath(name, folder);
        _typed.TryAdd(path, name);
        return path;
    }

    /// <summary>As it was typed; else relative, if it lies in the working folder; else whole.</summary>
    public string Shown(string path) => _typed.GetValueOrDefault(path) ?? Within(path) ?? path;

    /// <summary>The path from the working folder, or null for a file outside it.</summary>
    public string? Within(string path) =>
        Path.IsPathFullyQualified(path) && Path.GetRelativePath(folder, path) is var relative
        && !Path.IsPathRooted(relative)
        && !relative.StartsWith($"..{Path.DirectorySeparatorChar}", StringComparison.Ordinal)
            ? relative
            : null;

    /// <summary>
    /// The files of documents, each once, in the order of the call; a pattern's matches are sorted.
    /// <c>-</c> is standard input.
    /// </summary>
    public List<string> Documents(IEnumerable<string> names) =>
        [.. names.SelectMany(name => name is "-" or "/dev/stdin" ? [StandardInput] : Expand(name, "xml")).Distinct()];

    /// <summary>As <see cref="Documents"/>, for files that must have a folder.</summary>
    public List<string> Schemas(IEnumerable<string> names) =>
        [
            .. names.SelectMany(name =>
                name is "-"
                    ? throw new UsageException("A schema cannot come from standard input")
                    : Expand(name, "xsd"))
                .Distinct(),
        ];

    /// <summary>The file that <c>--output</c> names, or null for standard output.</summary>
    public string? Output(string? name) =>
        name is null or "-" ? null
            : Directory.Exists(Full(name))
                ? throw new UsageException($"--output takes a file, and '{name}' is a folder")
            : Full(name);

    private List<string> Expand(string name, string usualExtension)
    {
        string path = Full(name);
        if (Directory.Exists(path))
        {
            throw new UsageException(
                $"'{name}' is a folder; for the files in it, give a pattern such as "
                    + $"\"{name.TrimEnd('/', '\\')}/**/*.{usualExtension}\"");
        }

        int star = name.IndexOf('*');
        if (star < 0 || (path.Contains('*') && File.Exists(path)))
            return [path];

        string start = name[..(name.LastIndexOfAny(['/', Path.DirectorySeparatorChar], star) + 1)];
        string root = Path.GetFullPath(start + ".", folder);
        var matcher = new Matcher(
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
        try
        {
            matcher.AddInclude(name[start.Length..]);
        }
        catch (ArgumentException)
        {
            throw new UsageException($"In the pattern '{name}', '..' can only stand before the first '*'");
        }

        List<string> matches =
        [
            .. matcher.GetResultsInFullPath(root)
                .Order(StringComparer.Ordinal)
                .Select(match => Full(start + Path.GetRelativePath(root, match))),
        ];
        return matches.Count > 0 ? matches : throw new UsageException($"No file matches '{name}'");
    }
}
