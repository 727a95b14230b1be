using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;

namespace SchemaGen.Generators.Emit.Rules;

/// <summary>
/// Names a set's files from the folder that holds them all, so that no path of the build machine gets into generated
/// code.
/// </summary>
internal static class SchemaFileNames
{
    public static Func<string, string> For(SchemaPlan plan) => For(
        Enumerable.Range(0, plan.ElementCount).Select(id => (SchemaComponent)plan.ElementAt(id))
            .Concat(Enumerable.Range(0, plan.TypeCount).Select(plan.TypeAt))
            .Concat(plan.Model.Attributes)
            .Select(component => component.Location.File)
            .Concat(plan.Dtd?.Locations ?? []));

    public static Func<string, string> For(IEnumerable<string?> locations)
    {
        string[] files =
        [
            .. locations.OfType<string>().Distinct().Select(Slashed).Where(file => file.IndexOf('/') >= 0),
        ];
        string root = files.FirstOrDefault() ?? "";
        root = root.Substring(0, root.LastIndexOf('/') + 1);
        while (!files.All(file => file.StartsWith(root, StringComparison.Ordinal)))
            root = root.Substring(0, root.TrimEnd('/').LastIndexOf('/') + 1);

        return location =>
            Slashed(location) is var file && root.Length > 0 && file.StartsWith(root, StringComparison.Ordinal)
            ? file.Substring(root.Length)
            : file.Substring(file.LastIndexOf('/') + 1);
    }

    private static string Slashed(string path) => path.Replace('\\', '/');
}
