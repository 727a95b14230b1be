using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>Recognises the shapes of C# expressions that several analyzers ask about.</summary>
internal static class Expressions
{
    /// <summary>
    /// What stands behind the conversions that the language makes by itself, such as to a nullable or a base type.
    /// </summary>
    public static IOperation Bare(this IOperation operation)
    {
        while (operation is IConversionOperation { OperatorMethod: null, Conversion.IsImplicit: true } conversion)
            operation = conversion.Operand;
        return operation;
    }

    public static bool IsNull(this IOperation operation) => operation.ConstantValue is { HasValue: true, Value: null }
        || operation.Bare().ConstantValue is { HasValue: true, Value: null }
        || operation is IDefaultValueOperation { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T }
        || operation
            is IConversionOperation { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, Operand.Syntax: LiteralExpressionSyntax, Operand: IDefaultValueOperation };

    /// <summary>The value given for a parameter, or its default; null if there is no such parameter.</summary>
    public static IOperation? Argument(this IInvocationOperation call, string parameter) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter)?.Value;

    /// <summary>The item that a call of Add or Insert puts in a collection.</summary>
    public static IOperation? AddedItem(this IInvocationOperation call) =>
        call is { TargetMethod.Name: "Add" or "Insert", Instance: not null, Arguments.Length: 1 or 2 }
            ? call.Argument("item")
            : null;

    /// <summary>
    /// The items written out in a collection expression, an array or a list with an initializer;
    /// null for other expressions.
    /// </summary>
    public static List<IOperation>? Items(this IOperation collection) => collection.Bare() switch
    {
        IArrayCreationOperation { Initializer: { } initializer } => [.. initializer.ElementValues],
        IObjectCreationOperation { Initializer: { } initializer, Arguments.Length: 0 } creation
            when IsList(creation.Type) => Items(initializer),
        IObjectOrCollectionInitializerOperation initializer =>
            [.. initializer.Initializers.Select(entry => (entry as IInvocationOperation)?.AddedItem() ?? entry)],

        // The oldest compiler that hosts us has no interface for this operation.
        { Syntax: CollectionExpressionSyntax } written => [.. written.ChildOperations],
        _ => null,
    };

    /// <summary>
    /// Whether the code stands in a lambda that a test hands to Assert.Throws or its like, and so is meant to fail.
    /// </summary>
    public static bool IsMeantToThrow(this IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IDelegateCreationOperation { Parent: IArgumentOperation { Parent: IInvocationOperation call } }
                && ExpectsException(call))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsList(ITypeSymbol? type) =>
        type is { MetadataName: "List`1", ContainingNamespace.Name: "Generic" };

    // Assert.Throws, Should.Throw, Assert.Catch, Record.Exception, Assert.That(..., Throws...),
    // and Invoking(...).Should().Throw().
    private static bool ExpectsException(IInvocationOperation call) =>
        call.TargetMethod is { Name: "Catch" or "CatchAsync" or "That" or "Invoking" or "Awaiting" }
            or { ContainingType.Name: "Record" }
        || (call.TargetMethod.Name.Contains("Throw") && !call.TargetMethod.Name.Contains("Not"));
}
