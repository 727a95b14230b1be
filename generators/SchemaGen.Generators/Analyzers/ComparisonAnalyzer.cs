using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>Shows the comparisons of typed objects that compile, but are false for equal values.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ComparisonAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(HostDiagnostics.Describe(ValueSemanticsErrors.ComparedByIdentity));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (TypedObjects.Of(start.Compilation) is not { } typed)
                return;
            start.RegisterOperationAction(comparison => AnalyzeOperator(comparison, typed), OperationKind.Binary);
            start.RegisterOperationAction(call => AnalyzeEquals(call, typed), OperationKind.Invocation);
        });
    }

    private static void AnalyzeOperator(OperationAnalysisContext context, TypedObjects typed)
    {
        var comparison = (IBinaryOperation)context.Operation;
        bool isEquality = comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals;
        if (!isEquality || comparison.OperatorMethod is not null)
            return;

        var left = AsWritten(comparison.LeftOperand);
        var right = AsWritten(comparison.RightOperand);
        if (typed.IsTyped(left.Type) && typed.IsTyped(right.Type) && MeansValues(left, right, typed))
            Report(context, comparison.OperatorKind == BinaryOperatorKind.Equals ? "==" : "!=", left, right, typed);
    }

    private static void AnalyzeEquals(OperationAnalysisContext context, TypedObjects typed)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.TargetMethod is not { Name: nameof(Equals), ContainingType.SpecialType: SpecialType.System_Object }
            || call.Arguments.IsEmpty)
        {
            return;
        }

        var left = AsWritten(call.Instance ?? call.Arguments[0].Value);
        var right = AsWritten(call.Arguments.Last().Value);
        if (typed.IsTyped(left.Type) && !OverridesEquals(left.Type) && MeansValues(left, right, typed))
            Report(context, nameof(Equals), left, right, typed);
    }

    // A cast to object that is written out asks for identity.
    private static IOperation AsWritten(IOperation operand) =>
        operand is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion
            ? conversion.Operand
            : operand;

    // Which of a list's lines a variable is can be a fair question. But two parents never share a child.
    private static bool MeansValues(IOperation left, IOperation right, TypedObjects typed)
    {
        if (left.IsNull() || right.IsNull())
            return false;
        if (left is IInstanceReferenceOperation || right is IInstanceReferenceOperation)
            return false;
        return typed.HoldsValue(left.Type) || typed.HoldsValue(right.Type) || (IsChild(left) && IsChild(right));

        bool IsChild(IOperation operand) =>
            operand is IConditionalAccessOperation access ? IsChild(access.WhenNotNull) : typed.IsMember(operand);
    }

    private static bool OverridesEquals(ITypeSymbol? type) =>
        TypedObjects.Lineage(type).SelectMany(each => each.GetMembers(nameof(Equals))).Any(method => method.IsOverride);

    private static void Report(
        OperationAnalysisContext context, string comparison, IOperation left, IOperation right, TypedObjects typed)
    {
        string call = $"({Replacements.TextOf(left)}).ValueEquals({Replacements.TextOf(right)})";

        // What follows ?. is no expression that could be replaced by itself.
        bool canFix = typed.IsTyped(right.Type)
            && context.Operation.Syntax.Parent is not ConditionalAccessExpressionSyntax;
        var fix = Replacements.Of(!canFix ? null : comparison == "!=" ? "!" + call : call, import: "SchemaGen.Binding");
        var fault = ValueSemanticsErrors.IdentityCompared(comparison, left.Type!.Name);
        context.ReportDiagnostic(
            HostDiagnostics.Create(fault, context.Operation.Syntax.GetLocation(), properties: fix));
    }
}
