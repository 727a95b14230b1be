using SchemaGen.Catalogs;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Tool.Reports;
using SchemaGen.Validation;

namespace SchemaGen.Tool.Documents;

/// <summary>Loads the catalogs and the schemas that the call names, and collects their faults.</summary>
internal sealed class SchemaLoader
{
    private readonly List<XmlCatalog> _catalogs = [];
    private readonly Invocation _run;

    public SchemaLoader(SchemaOptions options, string[] catalogs, Invocation run)
    {
        Options = options;
        _run = run;
        foreach (string catalog in catalogs)
            AddCatalog(catalog, isRequired: true);

        // The variable is set for other programs too, which pass over a catalog that is not there.
        foreach (string catalog in Split(run.Shell.CatalogFiles?.Trim() ?? ""))
            AddCatalog(catalog, isRequired: false);
    }

    public SchemaOptions Options { get; }

    public List<Finding> Findings { get; } = [];

    /// <summary>Puts the catalogs in front of a resolver, the first of them foremost.</summary>
    public ResourceResolver WithCatalogs(ResourceResolver resolver) =>
        Enumerable.Reverse(_catalogs).Aggregate(resolver, (inner, catalog) => inner.WithCatalog(catalog));

    /// <summary>
    /// The user chose these schemas, so they may read any local file. Null after an error, in a catalog too.
    /// </summary>
    public SchemaSet? Load(List<string> paths) =>
        Findings.Exists(finding => finding.IsError) ? null : _run.Progress.While("Loading the schema", () =>
        {
            SchemaSet.TryLoad(
                paths,
                out var set,
                out var diagnostics,
                Options with { Resolver = WithCatalogs(ResourceResolver.AnyLocalFile) });
            Findings.AddRange(diagnostics.Select(diagnostic => Finding.Of(diagnostic)));
            return set;
        });

    // As in libxml2, spaces separate the entries; but one path with a space in it is meant as it stands.
    private string[] Split(string variable) =>
        File.Exists(Path.Combine(_run.Shell.Folder, variable))
            ? [variable]
            : variable.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private void AddCatalog(string name, bool isRequired)
    {
        bool isUri = name.StartsWith("file:", StringComparison.OrdinalIgnoreCase) || name.Contains("://");
        if (XmlCatalog.TryLoad(isUri ? name : _run.Names.Full(name), out var catalog, out var diagnostics))
            _catalogs.Add(catalog);
        Findings.AddRange(diagnostics.Select(diagnostic => Finding.Of(diagnostic))
            .Select(finding =>
                isRequired
                    ? finding
                    : finding with { IsError = false, Message = $"{finding.Message} (from XML_CATALOG_FILES)" }));
    }
}
