using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the constants for which a generated member would throw:
/// those that break its facets or differ from its fixed value.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ConstantAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => HostDiagnostics.OfLibrary;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (GeneratedSymbols.Of(start.Compilation, start.Options, start.CancellationToken) is not { } symbols)
                return;
            start.RegisterOperationAction(
                each => new Site(each, symbols).Assignment(),
                OperationKind.SimpleAssignment,
                OperationKind.CoalesceAssignment);
            start.RegisterOperationAction(each => new Site(each, symbols).Addition(), OperationKind.Invocation);
            start.RegisterOperationAction(each => new Site(each, symbols).Conversion(), OperationKind.Conversion);
        });
    }

    private readonly struct Site(OperationAnalysisContext context, GeneratedSymbols symbols)
    {
        public void Assignment()
        {
            var assignment = (IAssignmentOperation)context.Operation;
            if (assignment.Target is IPropertyReferenceOperation { Property.IsIndexer: true } indexer)
            {
                if (symbols.MemberOf(indexer.Instance) is { IsList: true } list)
                    Check(list, assignment.Value, isNew: false);
            }
            else if (symbols.MemberOf(assignment.Target) is { } member)
            {
                foreach (var value in member.IsList ? assignment.Value.Items() ?? [] : [assignment.Value])
                    Check(member, value, isNew: assignment.Parent?.Parent is IObjectCreationOperation);
            }
        }

        public void Addition()
        {
            var call = (IInvocationOperation)context.Operation;
            var receiver =
                call.Parent is IObjectOrCollectionInitializerOperation { Parent: IMemberInitializerOperation outer }
                    ? outer.InitializedMember
                    : call.Instance;
            if (call.AddedItem() is { } item && symbols.MemberOf(receiver) is { IsList: true } list)
                Check(list, item, isNew: false);
        }

        // A class that holds a value can be made from one.
        public void Conversion()
        {
            if (context.Operation is IConversionOperation { OperatorMethod: { } method } conversion
                && symbols.ClassOf(method.ContainingType) is { Shape.Content: { } content } made
                && GeneratedSymbols.IsGenerated(method))
            {
                Check(new GeneratedMember(made, content), conversion.Operand, isNew: true);
            }
        }

        private void Check(GeneratedMember member, IOperation value, bool isNew)
        {
            foreach (var outcome in member.Property.Value is null ? [] : Constants.Outcomes(value))
            {
                if (!outcome.Syntax.ContainsDiagnostics
                    && new Constants(symbols).ValueOf(outcome) is { } constant
                    && ValueJudge.Explain(member, constant, isNew) is { } fault
                    && !outcome.IsMeantToThrow())
                {
                    context.ReportDiagnostic(HostDiagnostics.Create(fault, outcome.Syntax.GetLocation()));
                }
            }
        }
    }
}
