namespace SchemaGen.Tests.Project;

/// <summary>A file of the checkout. Its path starts there, and has forward slashes.</summary>
internal sealed record ProjectFile(string Path, string Text);

/// <summary>Reads the files of the checkout, without what a build has made.</summary>
internal static class Repository
{
    public static ProjectFile Read(string path) => new(path, File.ReadAllText(Path.Combine(Corpus.Checkout, path)).ReplaceLineEndings("\n"));

    public static List<ProjectFile> Files(string folder, string pattern)
    {
        var paths = Directory.EnumerateFiles(Path.Combine(Corpus.Checkout, folder), pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Corpus.Checkout, path).Replace('\\', '/'))
            .Where(path => !path.Split('/').Any(step => step is "bin" or "obj"))
            .ToList();
        Assert.NotEmpty(paths);
        return paths.ConvertAll(Read);
    }

    /// <summary>Unlike <c>Assert.Empty</c>, this shows every breach in full.</summary>
    public static void AssertNone(IEnumerable<string> breaches)
    {
        string listed = string.Join("\n", breaches);
        Assert.True(listed.Length == 0, listed);
    }
}
