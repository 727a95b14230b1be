using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Generators.Analyzers.Sets;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>Tells whether an expression gives a member a node. Null and an empty list give it none.</summary>
internal static class Presence
{
    public static Given Of(IOperation value, bool isList, LocalUses locals)
    {
        if (value.IsNull())
            return Given.No;
        if (!isList)
            return IsNeverNull(value, locals) ? Given.Yes : Given.Maybe;
        if (value.Items() is not { } items)
            return Given.Maybe;
        return items.Count == 0 ? Given.No
            : items.TrueForAll(item => item.Syntax is SpreadElementSyntax || item.Syntax.Parent is SpreadElementSyntax)
                ? Given.Maybe
            : Given.Yes;
    }

    // Code that has no nullable annotations promises nothing, so only what is declared to be there counts.
    private static bool IsNeverNull(IOperation value, LocalUses? locals) => value switch
    {
        { ConstantValue.HasValue: true } => value.ConstantValue.Value is not null,
        IConversionOperation { IsTryCast: false } conversion =>
            (conversion.OperatorMethod is null
                || GeneratedSymbols.IsGenerated(conversion.OperatorMethod)
                || IsPlainStruct(conversion.OperatorMethod.ReturnType))
            && IsNeverNull(conversion.Operand, locals),
        IObjectCreationOperation or IArrayCreationOperation or IInterpolatedStringOperation => true,
        { Type.IsValueType: true } => IsPlainStruct(value.Type),
        IParameterReferenceOperation reference =>
            reference.Parameter.NullableAnnotation == NullableAnnotation.NotAnnotated,
        IPropertyReferenceOperation reference =>
            reference.Property.NullableAnnotation == NullableAnnotation.NotAnnotated,
        IFieldReferenceOperation reference => reference.Field.NullableAnnotation == NullableAnnotation.NotAnnotated,
        IInvocationOperation call =>
            call.TargetMethod.OriginalDefinition
                is { ReturnNullableAnnotation: NullableAnnotation.NotAnnotated, ReturnType: not ITypeParameterSymbol },
        ILocalReferenceOperation reference =>
            locals?.OnlyValueOf(reference.Local) is { } only && IsNeverNull(only, null),
        _ => false,
    };

    private static bool IsPlainStruct(ITypeSymbol type) =>
        type is { IsValueType: true, OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T };
}
