using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Binding;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Model;
using SchemaGen.Validation;
using SchemaGen.Validation.Rules;
using Compilation = Microsoft.CodeAnalysis.Compilation;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>
/// A compiled set, bound as it will be at run time but without its classes, so that the library's
/// own code judges the user's.
/// </summary>
internal sealed class BoundSet : SchemaBinding
{
    private static readonly ConditionalWeakTable<CompiledSet, BoundSet> Known = new();

    private BoundSet(CompiledSet compiled)
        : base(new SchemaSet([new RuleSet(compiled.Plan!)])) => Compiled = compiled;

    public CompiledSet Compiled { get; }

    /// <summary>
    /// The project's sets that have no errors. They are the same objects for as long as their files stay the same.
    /// </summary>
    public static List<BoundSet> Of(
        Compilation compilation, AnalyzerOptions options, CancellationToken cancellationToken) =>
        [
            .. SetCache.Of(compilation, options, cancellationToken)
                .Where(set => set.Plan is not null)
                .Select(set => Known.GetValue(set, static key => new(key))),
        ];

    protected override TypedElement? NewElement(int id) => null;

    protected override TypedElement? NewType(int id) => null;
}
