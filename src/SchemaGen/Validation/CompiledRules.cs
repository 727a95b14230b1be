using System.ComponentModel;
using SchemaGen.Schemas.Planning.Tables;
using SchemaGen.Schemas.Schematron.Tables;
using SchemaGen.Tree;
using SchemaGen.Validation.Schematron;

namespace SchemaGen.Validation;

/// <summary>
/// Makes sets from the Schematron rules that the generator has parsed and checked. Only generated code calls it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CompiledRules
{
    /// <summary>A set that has the rules of one schema, and no grammar.</summary>
    /// <param name="layout">The version of the tables' layout.</param>
    /// <param name="strings">The names and texts that the tables refer to, one on each line.</param>
    /// <param name="rules">The patterns, rules and assertions, as numbers.</param>
    /// <param name="expressions">The syntax trees of their expressions, as numbers.</param>
    public static SchemaSet FromTables(int layout, ReadOnlySpan<byte> strings, int[] rules, int[] expressions)
    {
        if (layout > RuleTableReader.Layout)
            throw TableSet.LaterLayout();
        return new SchemaSet([], rules: [new TabledRules(new TableSet([], strings), rules, expressions)]);
    }

    /// <summary>
    /// A set that stands for rules which had errors at build time. It refuses every document, and says why.
    /// </summary>
    /// <param name="file">The name of their entry file.</param>
    public static SchemaSet Faulty(string file) => new([], rules: [new UnappliedRules(file)]);

    /// <summary>Reads its tables when it first meets a document.</summary>
    private sealed class TabledRules(TableSet strings, int[] rules, int[] expressions) : BusinessRules
    {
        private readonly object _gate = new();
        private RuleProgram? _program;

        public override void Check(DomNode node, bool isShallow, RuleLog log) =>
            (Volatile.Read(ref _program) ?? Read()).Check(node, isShallow, log);

        private RuleProgram Read()
        {
            lock (_gate)
                return _program ??= RuleProgram.OfGenerated(
                    new RuleTableReader(rules, expressions, strings.AllStrings()).ReadSchema());
        }
    }
}
