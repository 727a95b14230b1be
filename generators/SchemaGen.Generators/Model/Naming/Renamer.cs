using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Model.Naming;

/// <summary>Applies a set's names files to the names that the rule chose.</summary>
internal sealed class Renamer(IReadOnlyList<Rename> renames, List<XmlDiagnostic> diagnostics)
{
    private readonly Dictionary<TypeShape, List<Rename>> _partRenames = [];

    /// <summary>
    /// The child namespaces that the files give, by URI. An empty name puts the types in the set's own namespace.
    /// </summary>
    public Dictionary<string, string> Namespaces(IReadOnlyCollection<string> uris)
    {
        var names = new Dictionary<string, string>();
        foreach (var rename in renames.Where(rename => rename.Kind == RenameKind.Namespace))
        {
            if (uris.Contains(rename.From))
                names[rename.From] = rename.To!;
            else
                ReportIdle(rename, uris);
        }

        return names;
    }

    public void RenameTypes(IReadOnlyList<TypeShape> types, Func<TypeShape, NameScope> scopeOf)
    {
        var byName = types.ToLookup(type => type.Name);
        var changes = new List<(NamedShape, NameScope, Rename)>();
        foreach (var rename in renames.Where(rename => rename.Kind == RenameKind.Type))
        {
            string simpleName = rename.From.Substring(rename.From.LastIndexOf('.') + 1);
            switch (byName[simpleName]
                .Where(type => $".{type.FullName}".EndsWith($".{rename.From}", StringComparison.Ordinal))
                .ToList())
            {
                case []:
                    ReportIdle(rename, byName.Select(group => group.Key));
                    break;
                case [var type]:
                    _partRenames[type] = [.. _partRenames.GetValueOrDefault(type) ?? [], .. rename.Parts.Items];
                    if (rename.To is not null)
                        changes.Add((type, scopeOf(type), rename));
                    break;
                case [var first, ..]:
                    diagnostics.Add(GeneratorErrors.RenamesSeveral(rename.From, first.FullName).At(rename.Location));
                    break;
            }
        }

        Apply(changes);
    }

    public void RenameParts(TypeShape type, NameScope scope)
    {
        var changes = new List<(NamedShape, NameScope, Rename)>();
        foreach (var rename in _partRenames.GetValueOrDefault(type) ?? [])
        {
            if (type.Parts.FirstOrDefault(part => part.Name == rename.From) is { } part)
                changes.Add((part, scope, rename));
            else
                ReportIdle(rename, type.Parts.Select(other => other.Name));
        }

        Apply(changes);
    }

    // All old names are given up first, so that two names can be swapped.
    private void Apply(List<(NamedShape Shape, NameScope Scope, Rename Rename)> changes)
    {
        changes.ForEach(change => change.Scope.Release(change.Shape.Name));
        foreach (var (shape, scope, rename) in changes)
        {
            if (scope.IsTaken(rename.To!))
                diagnostics.Add(GeneratorErrors.NameInUse(rename.To!).At(rename.Location));
            shape.Name = scope.Take(rename.To!);
        }
    }

    private void ReportIdle(Rename rename, IEnumerable<string> known) => diagnostics.Add(
        GeneratorErrors.NothingToRename(rename.From, Spelling.Nearest(rename.From, known))
            .At(rename.Location, severity: XmlDiagnosticSeverity.Warning));
}
