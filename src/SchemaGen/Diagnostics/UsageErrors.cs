using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>
/// Doubtful C# that only an analyzer sees.
/// A constant or a document that the library would refuse has the library's own code.
/// </summary>
internal static class UsageErrors
{
    public static readonly FaultKind Rivals = new("SG6001", "An object initializer sets two rivals of a choice");
    public static readonly FaultKind Incomplete = new("SG6002", "An object initializer leaves out a required member");
    public static readonly FaultKind Discarded = new("SG6003", "A ValidationResult is discarded");
    public static readonly FaultKind Unbindable = new("SG6065", "A minimal API cannot bind a generated class");

    private const int MostListed = 10;

    public static Fault RivalSet(string earlier, string later) =>
        Rivals.With(
            $"{Quote(earlier)} and {Quote(later)} are rivals of a choice, "
                + $"so setting {Quote(later)} removes {Quote(earlier)}; set only one of them");

    /// <summary>Each entry of <paramref name="missing"/> names the members of which one is needed.</summary>
    public static Fault MembersMissing(string type, IReadOnlyList<IEnumerable<string>> missing)
    {
        var phrases = missing.Take(MostListed).Select(names => names.Select(Quote).ToList())
            .Select(names => names.Count == 1 ? names[0] : "one of " + Alternatives(names));
        string rest = missing.Count > MostListed ? $" and {Number(missing.Count - MostListed)} more" : "";
        return Incomplete.With($"This {Quote(type)} will not be valid without {string.Join(" and ", phrases)}{rest}");
    }

    public static Fault ResultDiscarded(string method) => Discarded.With(
        $"{Quote(method)} does not throw on invalid XML, and its result is discarded; look at IsValid, "
            + "or call ThrowIfInvalid()");

    public static Fault CannotBind(string type) => Unbindable.With(
        $"A minimal API cannot bind {Quote(type)}, and the application will fail to start; "
            + "add the package SchemaGen.AspNetCore to "
        + $"the project that has the schema, or add it here and write XmlBody<{type}>; for JSON, write [FromBody]");

    public static Fault CannotBindForAot(string type) => Unbindable.With(
        $"ASP.NET Core's source generator for Native AOT cannot see {Quote(type)}, "
            + "which is generated in the same project; move the "
        + $"schema to a project of its own, or take an HttpRequest and call TryReadFromXmlAsync<{type}>() of "
        + "SchemaGen.AspNetCore");
}
