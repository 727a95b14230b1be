using SchemaGen.Datatypes.Values;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Validation.Engine;
using SchemaGen.XPath;

namespace SchemaGen.Validation;

/// <summary>How a document is read and validated.</summary>
public sealed record ValidationOptions
{
    internal static ValidationOptions Default { get; } = new();

    /// <summary>For an element that is about to become a document.</summary>
    internal static ValidationOptions AsDocument { get; } = new() { IsDocument = true };

    /// <summary>Whether each IDREF of an element must find its ID within that element.</summary>
    internal bool IsDocument { get; private init; }

    /// <summary>How the document is read: its resolver, limits and encoding. Null for the defaults.</summary>
    public ReadOptions? Read { get; init; }

    /// <summary>
    /// Whether <c>xsi:schemaLocation</c> and <c>xsi:noNamespaceSchemaLocation</c> add schemas for the namespaces that
    /// the set lacks. They are opened through the resolver of <see cref="Read"/>, so a document reads no file unless
    /// that allows it.
    /// </summary>
    public bool UseSchemaLocationHints
    {
        get => NewHints is not null;
        init => NewHints = value ? static run => new SchemaHints(run) : null;
    }

    /// <summary>
    /// Whether a tree gets the default values of its absent attributes and empty elements written into it.
    /// </summary>
    public bool AddDefaults { get; init; }

    /// <summary>
    /// The number of validity errors after which only well-formedness is checked, and the result says that it
    /// <see cref="ValidationResult.IsTruncated"/>. The default of 10,000 bounds the time and memory that a bad document
    /// can take. The list ends sooner when its errors have huge paths, or each needs a search among thousands of names.
    /// </summary>
    public int MaxErrors
    {
        get;
        init => field = value > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxErrors), value, "At least one error must be allowed.");
    } = 10_000;

    /// <summary>
    /// Whether the set's Schematron rules are left out, so that only its grammar is checked. Validation that never has
    /// the whole document, such as that of streamed records, refuses a set with rules unless this is set.
    /// </summary>
    public bool SkipRules { get; init; }

    /// <summary>
    /// Whether <see cref="ValidationResult.ToSvrl"/> lists each Schematron rule that fired, and not only those that
    /// found something. That takes memory for every node that a rule matches.
    /// </summary>
    public bool RecordFiredRules { get; init; }

    /// <summary>
    /// Bounds on the work of Schematron rules on one document.
    /// Null takes those that the set was loaded with, or the defaults.
    /// </summary>
    public XPathLimits? XPathLimits { get; init; }

    /// <summary>
    /// The offset from UTC that Schematron rules assume for a date or time that has none, and use for today's date.
    /// The default is zero.
    /// </summary>
    public TimeSpan ImplicitTimeZone { get; init => field = default(CalendarValue).WithOffset(value).Offset!.Value; }

    /// <summary>Called with each diagnostic as it is found. The result lists them too.</summary>
    public Action<XmlDiagnostic>? OnDiagnostic { get; init; }

    /// <summary>
    /// Only the option's setter refers to the hints, so that trimming drops the schema compiler
    /// from a program that never sets it.
    /// </summary>
    internal Func<ValidationRun, SchemaHints>? NewHints { get; private init; }
}
