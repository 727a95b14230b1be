using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Model;

/// <summary>The faults that show only when all sets of a project are seen together.</summary>
internal static class ProjectFaults
{
    public static IEnumerable<XmlDiagnostic> Of(IReadOnlyList<CompiledSet> sets) =>
        SharedNames(sets).Concat(UnknownRoots([.. sets.Where(set => set.Input.Settings.Origin != SetOrigin.Rules)]));

    private static IEnumerable<XmlDiagnostic> SharedNames(IEnumerable<CompiledSet> sets) => sets
        .SelectMany(set => set.Shape.Types.Select(type => (Set: set, type.FullName)))
        .GroupBy(entry => entry.FullName, entry => entry.Set)
        .Where(same => same.Count() > 1)
        .GroupBy(same => same.Last())
        .Select(
            ofSet => GeneratorErrors.GeneratedTwice(ofSet.First().Key, ofSet.First().First().Input.Settings.Name)
                .At(ofSet.Key.Input.Location));

    private static IEnumerable<XmlDiagnostic> UnknownRoots(IReadOnlyList<CompiledSet> sets)
    {
        var sharing = sets.Where(set => set.Input.SharesRoots).ToList();
        if (sharing.Count == 0 || sets.Any(set => set.Plan is null))
            yield break;

        var elements = sets.SelectMany(set => set.Plan!.Model.Elements).Select(element => element.Name).ToList();
        foreach (var users in sharing.SelectMany(
            set => set.Input.Settings.Roots.Items, (set, root) => (set.Input, Root: root)).GroupBy(use => use.Root))
        {
            if (elements.Exists(element => SetSettings.Names(users.Key, element)))
                continue;
            var input = users.First().Input;
            var fault = GeneratorErrors.NoSuchRoot(
                users.Key, Spelling.Nearest(users.Key, elements.Select(element => element.LocalName)));
            yield return fault.At(
                input.Location, severity: input.Settings.Origin == SetOrigin.Wsdl
                    ? XmlDiagnosticSeverity.Warning
                    : XmlDiagnosticSeverity.Error);
        }
    }
}
