using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding;
using SchemaGen.Datatypes;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Finds the constants that an expression may hand to a setter, through the conversions that keep their value.
/// </summary>
internal sealed class Constants(GeneratedSymbols symbols)
{
    /// <summary>The expression itself or, where it chooses, each of its outcomes.</summary>
    public static IEnumerable<IOperation> Outcomes(IOperation value)
    {
        var open = new Stack<IOperation>([value]);
        while (open.TryPop(out var next))
        {
            IEnumerable<IOperation>? branches = next.ConstantValue.HasValue ? null : next.Bare() switch
            {
                IConditionalOperation { WhenFalse: { } otherwise, Condition.ConstantValue.HasValue: false } choice =>
                    [otherwise, choice.WhenTrue],
                ICoalesceOperation choice => [choice.WhenNull],
                ISwitchExpressionOperation choice => choice.Arms.Select(arm => arm.Value),
                _ => null,
            };
            if (branches is null)
                yield return next;
            foreach (var branch in branches ?? [])
                open.Push(branch);
        }
    }

    /// <summary>The value in the form that <see cref="ValueJudge"/> takes; null unless all of it is constant.</summary>
    public object? ValueOf(IOperation value) => value switch
    {
        { ConstantValue.HasValue: true } => value.ConstantValue.Value,
        IConversionOperation { OperatorMethod: null, Conversion.IsImplicit: true } conversion =>
            ValueOf(conversion.Operand),
        IConversionOperation { OperatorMethod: { } method } conversion when KeepsValue(method) =>
            ValueOf(conversion.Operand),
        IConversionOperation { OperatorMethod: { } method } conversion => InUnion(method, conversion.Operand),
        IInvocationOperation { Arguments: [var only] } call => InUnion(call.TargetMethod, only.Value),
        _
            when value.Items()?.ConvertAll(item =>
                item.Syntax is SpreadElementSyntax ? null : ValueOf(item)) is { } items
                && !items.Contains(null) => items,
        _ => null,
    };

    private static bool KeepsValue(IMethodSymbol conversion) => conversion is
    {
        Name: WellKnownMemberNames.ImplicitConversionName,
        ContainingType: { Name: nameof(Nillable<>) or nameof(XsdDecimal), ContainingAssembly.Name: nameof(SchemaGen) }
            or { Name: nameof(BigInteger) },
    };

    // A union's conversions and From methods each make one member;
    // a conversion has the parameter type of that member's method.
    private UnionConstant? InUnion(IMethodSymbol method, IOperation operand)
    {
        if (symbols.Find(method.ContainingType) is not (_, UnionShape union)
            || !GeneratedSymbols.IsGenerated(method)
            || ValueOf(operand) is not { } value)
        {
            return null;
        }

        int index = union.Cases.FindIndex(member => method.MethodKind != MethodKind.Conversion
            ? member.FactoryName == method.Name
            : method.ContainingType.GetMembers(member.FactoryName).OfType<IMethodSymbol>()
                .Any(factory =>
                    factory.Parameters is [var only]
                    && SymbolEqualityComparer.Default.Equals(only.Type, method.Parameters[0].Type)));
        return index < 0 ? null : new UnionConstant(index, value);
    }
}
