using System.Collections.Concurrent;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Resources;
using SchemaGen.Schemas;
using SchemaGen.Validation;

namespace SchemaGen.Conformance.Tests.Schemas;

/// <summary>Runs cases of a W3C XML Schema test suite through the interpreter, by the public API alone.</summary>
internal sealed class XsdSuite(string folder, XsdVersion version)
{
    public static void AssertAreListed(IReadOnlyDictionary<string, string> misses, IEnumerable<string> listed)
    {
        string[] surprises =
        [
            .. misses.Where(miss => !listed.Contains(miss.Key)).Select(miss => $"{miss.Key}: {miss.Value}").Order(StringComparer.Ordinal),
            .. listed.Except(misses.Keys).Select(id => $"{id}: is listed, but passes"),
        ];
        Assert.True(surprises.Length == 0, string.Join('\n', surprises));
    }

    /// <summary>What went wrong, by the id of the case.</summary>
    public async Task<IReadOnlyDictionary<string, string>> MissesAmong(List<Dictionary<string, string>> cases)
    {
        Assert.NotEmpty(cases);
        var misses = new ConcurrentDictionary<string, string>();
        await Task.Run(() => Parallel.ForEach(cases.GroupBy(row => row["schemas"]), group => Run(group, misses)))
            .WaitAsync(TimeSpan.FromMinutes(5));
        return misses;
    }

    private void Run(IGrouping<string, Dictionary<string, string>> cases, ConcurrentDictionary<string, string> misses)
    {
        var read = new ReadOptions { Resolver = ResourceResolver.Files(Corpus.PathOf(folder)) };
        var options = new ValidationOptions { UseSchemaLocationHints = true, Read = read };
        var paths = cases.Key.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(path => Corpus.PathOf(folder, path));
        bool isLoaded = SchemaSet.TryLoad(paths, out var set, out var schemaFaults, new SchemaOptions { Version = version });
        foreach (var row in cases)
        {
            bool hasDocument = row["document"].Length > 0;
            var diagnostics = isLoaded && hasDocument
                ? set.ValidateFile(Corpus.PathOf(folder, row["document"]), options).Diagnostics
                : schemaFaults;
            var error = diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

            // A document whose schema is refused has not been judged, so it is a miss whatever was expected of it.
            if ((hasDocument && !isLoaded) || (error is null) != (row["expected"] == "valid"))
                misses[row["id"]] = error?.ToString() ?? $"{(hasDocument ? row["document"] : cases.Key)} is accepted";
        }
    }
}
