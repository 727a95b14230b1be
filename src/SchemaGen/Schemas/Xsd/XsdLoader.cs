using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Constraints;

namespace SchemaGen.Schemas.Xsd;

/// <summary>
/// A file that a load has read. A chameleon include appears once for each namespace that it was given.
/// </summary>
internal sealed record SchemaFile(string? Location, string TargetNamespace);

/// <param name="Model">Null after an error.</param>
/// <param name="Diagnostics">Errors and warnings, by file and line.</param>
/// <param name="Files">By location.</param>
internal sealed record XsdLoadResult(
    SchemaModel? Model, IReadOnlyList<XmlDiagnostic> Diagnostics, IReadOnlyList<SchemaFile> Files);

/// <summary>
/// Turns XML Schema documents into a model: reads them, composes them, builds their components, and checks those.
/// </summary>
internal static class XsdLoader
{
    /// <summary>Reports bad input in its result. Throws only on cancellation.</summary>
    public static XsdLoadResult Load(
        IEnumerable<SchemaSource> entries, SchemaOptions options, CancellationToken cancellation)
    {
        SchemaSource[] sources = [.. entries];
        var log = new LoadLog(options, cancellation) { Is11 = options.Version == XsdVersion.Xsd11 };
        var result = Load(sources, options, log);
        if (options.Version != XsdVersion.Auto || !NeedsVersion11(result, log))
            return result;

        // A set that loads as 1.0, with some file ignored, must not stop loading for the faults of that file.
        var as11 = Load(sources, options, new LoadLog(options, cancellation) { Is11 = true });
        return as11.Model is null && result.Model is not null ? result : as11;
    }

    private static bool NeedsVersion11(XsdLoadResult as10, LoadLog log)
    {
        if (as10.Diagnostics.Any(diagnostic => diagnostic.Fault.Kind == SchemaSyntaxErrors.Version11Kind))
            return true;

        bool isFileIgnored = as10.Diagnostics.Any(diagnostic =>
            diagnostic.Fault.Kind == SchemaSyntaxErrors.IgnoredFileKind);
        return log.HasPartsFor11 && (as10.Model is null || isFileIgnored);
    }

    private static XsdLoadResult Load(SchemaSource[] entries, SchemaOptions options, LoadLog log)
    {
        var collector = new DocumentCollector(options, log);
        SchemaModel? model = null;
        try
        {
            collector.Collect(entries);
            var compilation = new SchemaCompilation(
                new DefinitionTable(collector.Documents, collector.Gaps, log), options, log);
            foreach (var document in collector.Documents)
                compilation.AttributeSets.GroupNamedBy(document.Root);
            model = compilation.Build();
            ComponentChecker.Check(compilation, model);
            collector.Gaps.WarnOfHarmless(collector.Documents);
        }
        catch (SchemaGenException limit)
        {
            foreach (var diagnostic in limit.Diagnostics)
                log.Add(diagnostic);
        }
        catch (InsufficientExecutionStackException)
        {
            log.Add(SchemaLimitErrors.OutOfStack().At(log.PlaceOfWork));
        }

        SchemaFile[] files =
        [
            .. collector.Documents.Select(document => new SchemaFile(document.Location, document.TargetNamespace)),
        ];
        return new XsdLoadResult(log.HasErrors ? null : model, log.Diagnostics, files);
    }
}
