using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Schemas.Xsd;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron.Compiling;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath;

namespace SchemaGen.Validation.Schematron;

/// <summary>
/// The rules of one schema, ready to run. Those of a generated set are compiled when a document first reaches them.
/// </summary>
internal sealed class RuleProgram : BusinessRules
{
    private readonly XPathLimits? _limits;
    private RuleRun? _idle;

    private RuleProgram(SchematronSchema schema, LoadLog? log, XPathLimits? limits)
    {
        Schema = schema;
        _limits = limits;
        Compiler = new RuleCompiler(schema, log);
        var numbers = Enumerable.Range(0, schema.Patterns.Length)
            .ToLookup(number => schema.Patterns[number].Documents is null);
        OnInstance = new PatternGroup(Compiler, [.. numbers[true]]);
        OnOthers = [.. numbers[false].Select(number => new PatternGroup(Compiler, [number]))];
    }

    public SchematronSchema Schema { get; }

    public RuleCompiler Compiler { get; }

    /// <summary>The patterns that check the instance itself.</summary>
    public PatternGroup OnInstance { get; }

    /// <summary>Each pattern that has <c>documents</c>.</summary>
    public PatternGroup[] OnOthers { get; }

    /// <summary>For a schema that has been checked at build time.</summary>
    public static RuleProgram OfGenerated(SchematronSchema schema) => new(schema, null, null);

    /// <summary>Compiles everything, and reports the static errors to the log.</summary>
    public static RuleProgram Compile(SchematronSchema schema, LoadLog log, XPathLimits? limits)
    {
        var program = new RuleProgram(schema, log, limits);
        program.Compiler.Declarations.CompileAll();
        foreach (var group in program.OnOthers.Append(program.OnInstance))
            group.CompileAll();
        program.Compiler.EndLoad();
        return program;
    }

    public override void Check(DomNode node, bool isShallow, RuleLog log)
    {
        var limits = log.Options.XPathLimits ?? _limits;
        var run = Interlocked.Exchange(ref _idle, null) is { } idle && ReferenceEquals(idle.GivenLimits, limits)
            ? idle
            : new RuleRun(Compiler, limits);
        try
        {
            new DocumentCheck(this, run, log).Run(node, isShallow);
        }
        catch (SchemaGenException failure) when (!log.IsInCallback)
        {
            log.Report(
                XPathErrors.FaultOf(failure).At(node.Location, schemaLocation: new XmlLocation(Schema.File, 0, 0)));
        }

        run.Finish();
        _idle = run;
    }
}
