using SchemaGen.Diagnostics;
using SchemaGen.Schemas;
using SchemaGen.Schemas.Schematron;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Tree;

namespace SchemaGen.Validation.Schematron;

/// <summary>Reads Schematron schemas and compiles their expressions, for a loaded set and for the generator.</summary>
internal static class RuleSetLoader
{
    /// <summary>Gives no programs if there is an error among the diagnostics.</summary>
    public static (List<RuleProgram> Programs, IReadOnlyList<XmlDiagnostic> Diagnostics) Load(
        IEnumerable<Func<DomElement>> entries, SchemaOptions options, CancellationToken cancellation)
    {
        var log = new LoadLog(options, cancellation);
        var programs = new List<RuleProgram>();
        try
        {
            var schemas = SchematronLoader.Load([.. entries.Select(read => read())], options, log);

            // After a fault in the markup, most faults in names would only follow from it.
            if (!log.HasErrors)
                programs = schemas.ConvertAll(schema => RuleProgram.Compile(schema, log, options.XPathLimits));
        }
        catch (SchemaGenException failure)
        {
            foreach (var diagnostic in failure.Diagnostics)
                log.Add(diagnostic.Location == default ? diagnostic.Fault.At(log.PlaceOfWork) : diagnostic);
        }

        return (log.HasErrors ? [] : programs, log.Diagnostics);
    }
}
