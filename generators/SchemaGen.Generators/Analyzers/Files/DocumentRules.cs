using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Generators.Model;
using SchemaGen.Parsing;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Analyzers.Files;

/// <summary>Checks a document of the project by Schematron rules. What they find is a warning at most.</summary>
internal static class DocumentRules
{
    private const int MostFindings = 100;
    private const string UnavailableDocument = "FODC0002";

    /// <summary>
    /// The findings of whichever set has the fewest. The program may well have a resolver, which a build has not.
    /// </summary>
    public static List<XmlDiagnostic> Check(FileContent document, IEnumerable<CompiledSet> owners)
    {
        var options =
            new ValidationOptions { MaxErrors = MostFindings, Read = new ReadOptions { BaseUri = document.Path } };
        List<XmlDiagnostic> FindingsOf(CompiledSet owner)
        {
            if (owner.Rules is not { Set.HasRules: true } rules || rules.Has(document.Path))
                return [];

            // Where there is a grammar, that reports a document which cannot be read.
            var result = rules.Set.Validate(document.Bytes, options);
            return !result.IsWellFormed && owner.Plan is not null
                ? []
                : [.. result.Diagnostics.Where(finding => finding.Rule != UnavailableDocument).Take(
                    MostFindings).Select(CompiledRuleSet.AsWarning)];
        }

        return owners.Select(FindingsOf).OrderBy(findings => findings.Count).FirstOrDefault() ?? [];
    }
}
