using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// The includes and imports that brought nothing. By itself that is no error (src-include, src-import), so each is a
/// warning until a reference needs what the file would have held. It is then one error, however many references fail.
/// </summary>
internal sealed class MissingFiles(LoadLog log)
{
    private readonly Dictionary<string, List<Gap>> _byNamespace = [];
    private readonly HashSet<string?> _explained = [];

    /// <param name="reference">The include or import.</param>
    /// <param name="namespaceUri">The namespace that it was to add to.</param>
    /// <param name="reason">Why its location cannot be read; null when it has none.</param>
    public void Add(XsdNode reference, string namespaceUri, string? reason)
    {
        _byNamespace.TryAdd(namespaceUri, []);
        _byNamespace[namespaceUri].Add(new Gap(reference, reason));
    }

    /// <summary>
    /// Notes that an error has already said why a part of this namespace is absent; null when it may be any.
    /// </summary>
    public void AddExplained(string? namespaceUri) => _explained.Add(namespaceUri);

    /// <summary>Reports the files whose absence explains why a name is unknown; false when there are none.</summary>
    public bool TryBlame(string kind, ExpandedName name, XmlLocation use, bool isNamespaceLoaded)
    {
        log.Taint();
        if (_explained.Contains(name.NamespaceUri) || _explained.Contains(null))
            return true;

        var gaps = _byNamespace.GetValueOrDefault(name.NamespaceUri) ?? [];
        gaps = gaps.Exists(gap => gap.Reason is not null) || isNamespaceLoaded
            ? gaps.FindAll(gap => gap.Reason is not null)
            : gaps;
        foreach (var gap in gaps.GroupBy(gap => gap.Reference["schemaLocation"]).Select(same => same.First()))
        {
            var fault = SchemaReferenceErrors.NeededFileMissing(
                gap.Reference["schemaLocation"], gap.Reason, kind, name.NamespaceUri, name.LocalName, use);
            log.Error(gap.Reference.LocationOf("schemaLocation"), fault);
        }

        return gaps.Count > 0 && _explained.Add(name.NamespaceUri);
    }

    /// <summary>An import whose namespace came from elsewhere has lost nothing, and gets no warning.</summary>
    public void WarnOfHarmless(IEnumerable<SchemaDocument> documents)
    {
        var loaded = documents.Select(document => document.TargetNamespace)
            .Concat([XmlNamespaces.Xml, XmlNamespaces.Xsd, XmlNamespaces.Xsi])
            .ToHashSet();
        foreach (var (uri, gaps) in _byNamespace.Where(pair => !_explained.Contains(pair.Key)))
        {
            foreach (var (reference, reason) in gaps.Where(gap =>
                gap.Reason is not null && (gap.Reference.Tag != "import" || !loaded.Contains(uri))))
            {
                var fault = SchemaReferenceErrors.UnusedFileMissing(reference["schemaLocation"]!, reason!);
                log.Report(reference.LocationOf("schemaLocation"), fault, XmlDiagnosticSeverity.Warning);
            }
        }
    }

    private sealed record Gap(XsdNode Reference, string? Reason);
}
