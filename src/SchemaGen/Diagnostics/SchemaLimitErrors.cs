using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Schemas that are too large to load. Each of these ends the load.</summary>
internal static class SchemaLimitErrors
{
    public static readonly FaultKind TooDeepKind =
        new("SG2090", "A schema's groups or derivations are nested too deeply");
    public static readonly FaultKind TooLargeKind = new("SG2091", "A content model is too large");
    public static readonly FaultKind TooManyFilesKind = new("SG2092", "A schema has too many files, or too much text");
    public static readonly FaultKind TooManyStepsKind = new("SG2093", "A schema takes too much work to check");
    public static readonly FaultKind TooManyErrorsKind = new("SG2094", "A schema has too many errors to list");

    public static Fault TooDeep(int limit) =>
        TooDeepKind.With(
            $"Groups, derivations or substitutions are nested more than {Number(limit)} deep; "
                + "SchemaOptions.MaxDepth sets this limit");

    public static Fault OutOfStack() =>
        TooDeepKind.With(
            "Definitions are nested too deeply for this thread's stack; "
                + "lower SchemaOptions.MaxDepth or use a larger stack");

    public static Fault TooManyParticles(int limit) => TooLargeKind.With(
        $"With its groups written out, this content model has more than {Number(limit)} particles; "
            + "SchemaOptions.MaxParticles sets this limit");

    public static Fault TooManyFiles(int limit) =>
        TooManyFilesKind.With(
            $"The schema has more than {Number(limit)} files; SchemaOptions.MaxFiles sets this limit");

    public static Fault TooManyElements(int limit) =>
        TooManyFilesKind.With(
            $"The schema's files have more than {Number(limit)} elements; SchemaOptions.MaxElements sets this limit");

    public static Fault TooManySteps(long limit) =>
        TooManyStepsKind.With(
            $"Checking the schema takes more than {Number(limit)} steps; SchemaOptions.MaxSteps sets this limit");

    public static Fault TooManyErrors(int count) =>
        TooManyErrorsKind.With($"Loading stopped after {Number(count)} errors");
}
