using SchemaGen.Diagnostics;
using SchemaGen.Generators.Inputs;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Dtd;
using SchemaGen.Schemas.Planning;
using SchemaGen.Schemas.Xsd;

namespace SchemaGen.Generators.Model;

/// <summary>
/// A set after loading: its faults, its plan, and the shapes of its classes. The generator and the analyzers share one.
/// </summary>
internal sealed class CompiledSet
{
    private readonly List<XmlDiagnostic> _diagnostics;

    public CompiledSet(SetInput input, CancellationToken cancellationToken)
    {
        Input = input;
        _diagnostics = [.. input.Findings.Items.Select(finding => finding.ToDiagnostic())];
        bool hasGrammar = input.Entries.Items.Count > 0 && input.Settings.Origin != SetOrigin.Rules;
        if (!HasErrors(_diagnostics) && hasGrammar && Load(cancellationToken) is { } plan)
        {
            var ofNames = new List<XmlDiagnostic>();
            Prefixes = new PreferredPrefixes(input, plan);
            if (input.Settings.HasClasses)
                Shape = new ShapeBuilder(input, plan.Model, ofNames).Build(Prefixes.ByUri, cancellationToken);
            Plan = HasErrors(ofNames) ? null : plan;
            _diagnostics.AddRange(ofNames);
        }

        if (input.Settings.Origin == SetOrigin.Wsdl)
            _diagnostics = _diagnostics.ConvertAll(SpareTheBuild);
        if (input.Settings.Origin == SetOrigin.Rules)
            _diagnostics = _diagnostics.ConvertAll(CompiledRuleSet.AsWarning);
        Rules = input.Rules is null ? null : new CompiledRuleSet(input.Rules, cancellationToken);
        _diagnostics.AddRange(Rules?.Diagnostics ?? []);
    }

    public SetInput Input { get; }

    /// <summary>Null when no grammar is generated. After an error, it has only the entries that are sound.</summary>
    public SchemaPlan? Plan { get; }

    /// <summary>Null for a set without Schematron rules.</summary>
    public CompiledRuleSet? Rules { get; }

    public SetShape Shape { get; } = SetShape.Empty;

    public PreferredPrefixes Prefixes { get; } = null!;

    public IReadOnlyList<XmlDiagnostic> Diagnostics => _diagnostics;

    /// <summary>Whether it generates nothing, and yet has no error to say so.</summary>
    public bool FailsSoftly => Plan is null && Input.Settings.Origin == SetOrigin.Wsdl;

    private static bool HasErrors(List<XmlDiagnostic> diagnostics) =>
        diagnostics.Exists(diagnostic => diagnostic.Severity == XmlDiagnosticSeverity.Error);

    private static XmlDiagnosticSeverity SeverityOf(bool isAllowed) =>
        isAllowed ? XmlDiagnosticSeverity.Warning : XmlDiagnosticSeverity.Error;

    // A wildcard may have brought the file into a project that built without it, with warnings as errors too.
    private XmlDiagnostic SpareTheBuild(XmlDiagnostic diagnostic) => diagnostic.Severity == XmlDiagnosticSeverity.Error
        ? diagnostic.Fault.WithoutClasses(FileContent.NameOf(Input.Entries.Items[0]))
            .At(diagnostic.Location, severity: XmlDiagnosticSeverity.Warning)
        : diagnostic.Fault.At(
            diagnostic.Location, severity: Input.HasNeighbours && !Input.Settings.IsLenient
                ? XmlDiagnosticSeverity.Information
                : diagnostic.Severity);

    private SchemaPlan? Load(CancellationToken cancellationToken)
    {
        var options = new SchemaOptions
        {
            Resolver = SetResolver.For(Input),
            MaxElements = SetInput.MostElements,
            Version = Input.Settings.Version,
            Lenient = Input.Settings.IsLenient,
            AmbiguousContent = SeverityOf(Input.Settings.AllowsAmbiguousContent),
            InvalidRestriction = SeverityOf(Input.Settings.AllowsInvalidRestriction),
        };
        if (!Input.IsDtd)
            return LoadSchemas(options, cancellationToken);

        var entry = Input.EntryFiles.First().Content;
        var dtd = DtdLoader.Load(entry.Path, entry.Bytes, options, cancellationToken);
        _diagnostics.AddRange(new LoadFaults(Input).Explain(dtd.Diagnostics));
        return dtd.Plan;
    }

    private ModelPlan? LoadSchemas(SchemaOptions options, CancellationToken cancellationToken)
    {
        XsdLoadResult LoadFrom(IEnumerable<string> entries) => XsdLoader.Load(
            Input.EntryFiles.Where(file => entries.Contains(file.Path))
                .Select(file => SchemaSource.FromBytes(file.Path, file.Content.Bytes)),
            options,
            cancellationToken);

        var faults = new LoadFaults(Input);
        var loaded = LoadFrom(Input.Entries.Items);
        _diagnostics.AddRange(faults.Explain(loaded.Diagnostics));

        // The other entries keep their classes, or each use of one would add an error of the compiler's.
        if (loaded.Model is null
            && Input.Settings.Origin != SetOrigin.Wsdl
            && faults.SoundEntries(loaded.Diagnostics) is [_, ..] sound)
        {
            loaded = LoadFrom(sound);
        }

        return loaded.Model is null ? null : SchemaPlan.Build(loaded.Model);
    }
}
