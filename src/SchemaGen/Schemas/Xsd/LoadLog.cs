using SchemaGen.Diagnostics;

namespace SchemaGen.Schemas.Xsd;

/// <summary>Collects the diagnostics of one load, each once, and keeps the load within its budget.</summary>
internal sealed class LoadLog(SchemaOptions options, CancellationToken cancellation)
{
    /// <summary>The steps that it costs to put something into a hash table, or to keep it.</summary>
    public const long StepsPerEntry = 5;

    /// <summary>The steps that it costs to parse and keep one character of a pattern, and later to build it into an automaton.</summary>
    public const long StepsPerPatternCharacter = 100;

    private const int MostErrors = 1000;

    private readonly Dictionary<(XmlLocation, string), XmlDiagnostic> _diagnostics = [];
    private int _errors;
    private long _steps;

    public bool HasErrors => _errors > 0;

    /// <summary>Grows with each error, and each use of something that had one. What is built meanwhile is not checked further.</summary>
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

    /// <summary>Accounts for work that can grow faster than the text of the schema, and is where cancellation takes effect.</summary>
    public void Spend(long steps, XmlLocation location)
    {
        cancellation.ThrowIfCancellationRequested();
        PlaceOfWork = location;
        _steps += steps;
        if (_steps > options.MaxSteps)
            throw SchemaLimitErrors.TooManySteps(options.MaxSteps).ToException(location);
    }
}
