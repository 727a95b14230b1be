using SchemaGen.Diagnostics;

namespace SchemaGen.Schemas.Xsd;

/// <summary>Collects the diagnostics of one load, each once, and keeps the load within its budget.</summary>
internal sealed class LoadLog(SchemaOptions options, CancellationToken cancellation)
{
    /// <summary>The steps that it costs to put something into a hash table, or to keep it.</summary>
    public const long StepsPerEntry = 5;

    /// <summary>
    /// The steps that it costs to parse and keep one character of a pattern, and later to build it into an automaton.
    /// </summary>
    public const long StepsPerPatternCharacter = 100;

    private const int MostErrors = 1000;

    private readonly Dictionary<(XmlLocation, string), XmlDiagnostic> _diagnostics = [];
    private int _errors;
    private long _steps;

    public bool IsLenient => options.Lenient;

    /// <summary>Whether the files are read as XML Schema 1.1.</summary>
    public bool Is11 { get; init; }

    /// <summary>Whether a <c>vc:</c> attribute keeps something from XML Schema 1.0 that 1.1 would see.</summary>
    public bool HasPartsFor11 { get; set; }

    public bool HasErrors => _errors > 0;

    /// <summary>
    /// Grows with each error, and each use of something that had one. What is built meanwhile is not checked further.
    /// </summary>
    public int Taints { get; private set; }

    /// <summary>In the order of files and lines, which does not depend on the order of the work.</summary>
    public IReadOnlyList<XmlDiagnostic> Diagnostics =>
    [
        .. _diagnostics.Values.OrderBy(d => d.File, StringComparer.Ordinal).ThenBy(d => d.Line).ThenBy(d => d.Column)
            .ThenBy(d => d.Message, StringComparer.Ordinal),
    ];

    /// <summary>Where the latest steps were spent.</summary>
    public XmlLocation PlaceOfWork { get; private set; }

    public void Taint() => Taints++;

    public void Error(XmlLocation location, Fault fault) => Report(location, fault, XmlDiagnosticSeverity.Error);

    /// <summary>
    /// Reports a fault that <see cref="SchemaOptions.Lenient"/> lowers. The caller goes on in a way that leaves the
    /// model sound.
    /// </summary>
    /// <param name="location">Where the schema has it.</param>
    /// <param name="fault">The broken rule.</param>
    /// <param name="outcome">What a lenient load does about it, unless that is to use the schema as written.</param>
    /// <param name="severity">What an option for this rule alone says.</param>
    public void Breach(
        XmlLocation location,
        Fault fault,
        string? outcome = null,
        XmlDiagnosticSeverity severity = XmlDiagnosticSeverity.Error)
    {
        if (options.Lenient || severity != XmlDiagnosticSeverity.Error)
            Report(location, fault.WithOutcome(outcome), XmlDiagnosticSeverity.Warning);
        else
            Error(location, fault.WithAdvice());
    }

    public void Report(XmlLocation location, Fault fault, XmlDiagnosticSeverity severity)
    {
        Add(fault.At(location, severity: severity));
        if (_errors >= MostErrors)
            throw SchemaLimitErrors.TooManyErrors(MostErrors).ToException(location);
    }

    public void Add(XmlDiagnostic diagnostic)
    {
        bool isNew = _diagnostics.TryAdd((diagnostic.Location, diagnostic.Message), diagnostic);
        if (diagnostic.Severity != XmlDiagnosticSeverity.Error)
            return;
        Taint();
        if (isNew)
            _errors++;
    }

    /// <summary>
    /// Accounts for work that can grow faster than the text of the schema, and is where cancellation takes effect.
    /// </summary>
    public void Spend(long steps, XmlLocation location)
    {
        cancellation.ThrowIfCancellationRequested();
        PlaceOfWork = location;
        _steps += steps;
        if (_steps > options.MaxSteps)
            throw SchemaLimitErrors.TooManySteps(options.MaxSteps).ToException(location);
    }
}
