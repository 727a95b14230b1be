using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>Shows an edit that was meant for an object in its new place, where only a copy of it has arrived.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CopyAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(HostDiagnostics.Describe(ValueSemanticsErrors.EditAfterCopy));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (TypedObjects.Of(start.Compilation) is not { } typed)
                return;
            start.RegisterOperationBlockStartAction(body =>
            {
                var copies = new Copies(typed, new LocalUses(body.OperationBlocks));
                body.RegisterOperationAction(use => Analyze(use, typed, copies), OperationKind.LocalReference);
            });
        });
    }

    private static void Analyze(OperationAnalysisContext context, TypedObjects typed, Copies copies)
    {
        var use = (ILocalReferenceOperation)context.Operation;
        if (!typed.IsTyped(use.Type) || copies.TargetOf(use) is not { } target)
            return;
        if (copies.FirstEditAfter(use) is not { } edit || !copies.HasParent(use, target) || edit.IsMeantToThrow())
            return;

        var fault = ValueSemanticsErrors.OriginalEdited(use.Local.Name, target.Syntax.ToString());
        context.ReportDiagnostic(HostDiagnostics.Create(fault, edit.Syntax.GetLocation()));
    }
}
