using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Hosting;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the calls that validate something and ignore the verdict, as if an invalid document would throw.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DiscardedResultAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(HostDiagnostics.Describe(UsageErrors.Discarded));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(typeof(ValidationResult).FullName) is { } result)
            {
                start.RegisterOperationAction(
                    statement => Analyze(statement, result), OperationKind.ExpressionStatement);
            }
        });
    }

    // Only the library's methods are known to do nothing else with the verdict.
    private static void Analyze(OperationAnalysisContext context, INamedTypeSymbol result)
    {
        var discarded = ((IExpressionStatementOperation)context.Operation).Operation;
        if (SymbolEqualityComparer.Default.Equals(discarded.Type, result)
            && CallIn(discarded) is { } call
            && SymbolEqualityComparer.Default.Equals(call.TargetMethod.ContainingAssembly, result.ContainingAssembly)
            && call.Argument("options") is { } options
            && !MayHaveEffect(options)
            && !AsksForSchemaInfo(call)
            && !call.IsMeantToThrow())
        {
            context.ReportDiagnostic(
                HostDiagnostics.Create(
                    UsageErrors.ResultDiscarded(call.TargetMethod.Name), discarded.Syntax.GetLocation()));
        }
    }

    private static IInvocationOperation? CallIn(IOperation? expression) => expression switch
    {
        IAwaitOperation awaited => CallIn(awaited.Operation),
        IConditionalAccessOperation access => CallIn(access.WhenNotNull),
        IInvocationOperation { TargetMethod.Name: nameof(Task.ConfigureAwait) } configured =>
            CallIn(configured.Instance),
        _ => expression as IInvocationOperation,
    };

    private static bool MayHaveEffect(IOperation options) =>
        !options.IsNull() && (options.Bare() is not IObjectCreationOperation creation
            || creation.Descendants().Any(part =>
                part is IPropertyReferenceOperation
                {
                    Property.Name: nameof(ValidationOptions.OnDiagnostic)
                    or nameof(ValidationOptions.AddDefaults)
                }));

    // Validating a tree also gives its elements their types.
    private static bool AsksForSchemaInfo(IOperation operation)
    {
        while (operation.Parent is not null)
            operation = operation.Parent;
        return operation.Descendants().Any(other =>
            other is IInvocationOperation { TargetMethod.Name: nameof(SchemaInfoExtensions.GetSchemaInfo) });
    }
}
