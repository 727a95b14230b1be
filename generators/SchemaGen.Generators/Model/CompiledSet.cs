using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Model;

/// <summary>A set after loading: its faults, its plan, and the shapes of its classes. The generator and the analyzers share one.</summary>
internal sealed class CompiledSet
{
    private readonly List<XmlDiagnostic> _diagnostics;

    public CompiledSet(SetInput input, CancellationToken cancellationToken)
    {
        Input = input;
        _diagnostics = [.. input.Findings.Items.Select(finding => finding.ToDiagnostic())];
        if (HasErrors || input.Entries.Items.Count == 0 || Load(cancellationToken) is not { } plan)
            return;

        Prefixes = new PreferredPrefixes(input, plan);
        if (input.Settings.HasClasses)
            Shape = new ShapeBuilder(input, plan.Model, _diagnostics).Build(Prefixes.ByUri, cancellationToken);
        Plan = HasErrors ? null : plan;
    }

    public SetInput Input { get; }

    /// <summary>Null after an error, when nothing is generated.</summary>
    public SchemaPlan? Plan { get; }

    public SetShape Shape { get; } = SetShape.Empty;

    public PreferredPrefixes Prefixes { get; } = null!;

    public IReadOnlyList<XmlDiagnostic> Diagnostics => _diagnostics;

    private bool HasErrors => _diagnostics.Exists(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

    /// <summary>The faults of sets that share a C# namespace and a name in it.</summary>
    public static IEnumerable<XmlDiagnostic> Clashes(IEnumerable<CompiledSet> sets) => sets
        .SelectMany(set => set.Shape.Types.Select(type => (Set: set, type.FullName)))
        .GroupBy(entry => entry.FullName, entry => entry.Set)
        .Where(same => same.Count() > 1)
        .GroupBy(same => same.Last())
        .Select(ofSet => GeneratorErrors.GeneratedTwice(ofSet.First().Key, ofSet.First().First().Input.Settings.Name).At(ofSet.Key.Input.Location));

    private static XmlDiagnosticSeverity SeverityOf(bool isAllowed) => isAllowed ? XmlDiagnosticSeverity.Warning : XmlDiagnosticSeverity.Error;

    private SchemaPlan? Load(CancellationToken cancellationToken)
    {
        var entries = Input.EntryFiles.Select(file => file.Content).ToList();
        var options = new SchemaOptions
        {
            Resolver = SetResolver.For(Input),

            // A build cannot raise it, and vocabularies with long code lists pass the library's default.
            MaxElements = 600_000,
            Lenient = Input.Settings.IsLenient,
            AmbiguousContent = SeverityOf(Input.Settings.AllowsAmbiguousContent),
            InvalidRestriction = SeverityOf(Input.Settings.AllowsInvalidRestriction),
        };

        if (Input.IsDtd)
        {
            var dtd = DtdLoader.Load(entries[0].Path, entries[0].Bytes, options, cancellationToken);
            _diagnostics.AddRange(dtd.Diagnostics);
            return dtd.Plan;
        }

        var xsd = XsdLoader.Load(entries.Select(file => SchemaSource.FromBytes(file.Path, file.Bytes)), options, cancellationToken);
        _diagnostics.AddRange(xsd.Diagnostics);
        return xsd.Model is null ? null : SchemaPlan.Build(xsd.Model);
    }
}
