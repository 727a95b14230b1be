using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Schemas.Xsd.Composition;
using SchemaGen.Schemas.Xsd.Constraints;

namespace SchemaGen.Schemas.Xsd;

/// <summary>A file that a load has read. A chameleon include appears once for each namespace that it was given.</summary>
internal sealed record SchemaFile(string? Location, string TargetNamespace);

/// <param name="Model">Null after an error.</param>
/// <param name="Diagnostics">Errors and warnings, by file and line.</param>
/// <param name="Files">By location.</param>
internal sealed record XsdLoadResult(SchemaModel? Model, IReadOnlyList<XmlDiagnostic> Diagnostics, IReadOnlyList<SchemaFile> Files);

/// <summary>Turns XML Schema 1.0 documents into a model: reads them, composes them, builds their components, and checks those.</summary>
internal static class XsdLoader
{
    /// <summary>Reports bad input in its result. Throws only on cancellation.</summary>
    public static XsdLoadResult Load(IEnumerable<SchemaSource> entries, SchemaOptions options, CancellationToken cancellation)
    {
        var log = new LoadLog(options, cancellation);
        var collector = new DocumentCollector(options, log);
        SchemaModel? model = null;
        try
        {
            collector.Collect(entries);
            var compilation = new SchemaCompilation(new DefinitionTable(collector.Documents, collector.Gaps, log), options, log);
            model = compilation.Build();
            ComponentChecker.Check(compilation);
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

        SchemaFile[] files = [.. collector.Documents.Select(document => new SchemaFile(document.Location, document.TargetNamespace))];
        return new XsdLoadResult(log.HasErrors ? null : model, log.Diagnostics, files);
    }
}
