using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Where the local variables of one body are declared and used, its lambdas and local functions included.
/// Found on first use.
/// </summary>
internal sealed class LocalUses(IEnumerable<IOperation> blocks)
{
    private ILookup<ISymbol?, IOperation> Mentions => field ??= blocks.SelectMany(block => block.Descendants())
        .Where(operation => operation is ILocalReferenceOperation or IVariableDeclaratorOperation)
        .ToLookup(
            operation =>
                (ISymbol?)((operation as ILocalReferenceOperation)?.Local
                    ?? ((IVariableDeclaratorOperation)operation).Symbol),
            SymbolEqualityComparer.Default);

    public IEnumerable<IOperation> Of(ILocalSymbol local) => Mentions[local].OfType<ILocalReferenceOperation>();

    /// <summary>The value that a variable is declared with, if it never gets another.</summary>
    public IOperation? OnlyValueOf(ILocalSymbol local) => local.IsRef || Of(local).Any(IsWritten)
        ? null
        : Mentions[local].OfType<IVariableDeclaratorOperation>().FirstOrDefault()?.GetVariableInitializer()?.Value;

    private static bool IsWritten(IOperation use) => use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
        _ => use.Parent is ITupleOperation,
    };
}
