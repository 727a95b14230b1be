using SchemaGen.Datatypes.Values;
using SchemaGen.Parsing;

namespace SchemaGen.XPath;

/// <summary>
/// How an <see cref="XPathQuery"/> is read and evaluated. The defaults are safe for untrusted expressions and
/// documents.
/// </summary>
public sealed record XPathOptions
{
    /// <summary>
    /// The namespaces of the prefixes in the expression, besides <c>xs</c>, <c>xsi</c> and <c>fn</c>. The empty prefix
    /// gives the namespace of element names that have no prefix.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Namespaces { get; init; }

    /// <summary>
    /// The time zone of dates and times that have none, and of <c>current-dateTime()</c>. The default is UTC.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not whole minutes from -14:00 to +14:00.</exception>
    public TimeSpan ImplicitTimeZone { get; init => field = default(CalendarValue).WithOffset(value).Offset!.Value; }

    /// <summary>
    /// XPath 1.0 compatibility mode: where one value is needed, the first of a sequence is taken and converted as in
    /// XPath 1.0, and arithmetic is done in doubles. The default is false.
    /// </summary>
    public bool XPath1Compatibility { get; init; }

    /// <summary>
    /// How <c>doc()</c> reads. Its <see cref="ReadOptions.Resolver"/> opens the files, and by default opens none. Its
    /// <see cref="ReadOptions.BaseUri"/> is the static base URI, against which relative URIs are resolved.
    /// </summary>
    public ReadOptions Read { get; init => field = value ?? ReadOptions.Default; } = ReadOptions.Default;

    /// <summary>Bounds on nesting, work and memory.</summary>
    public XPathLimits Limits { get; init => field = value ?? XPathLimits.Default; } = XPathLimits.Default;
}
