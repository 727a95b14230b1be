using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Recognises generated classes and members by their symbols alone, and so those of other projects too.
/// </summary>
internal sealed class TypedObjects(INamedTypeSymbol typedElement)
{
    /// <summary>Null for a project that does not refer to the runtime.</summary>
    public static TypedObjects? Of(Compilation compilation) =>
        compilation.GetTypeByMetadataName(typeof(TypedElement).FullName) is { } type ? new(type) : null;

    /// <summary>A class, then its bases.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
            yield return type;
    }

    public bool IsTyped(ITypeSymbol? type) => Lineage(type).Contains(typedElement, SymbolEqualityComparer.Default);

    /// <summary>
    /// Whether the class is that of an element with simple content, such as an identifier or an amount.
    /// </summary>
    public bool HoldsValue(ITypeSymbol? type) =>
        IsTyped(type) && Lineage(type).SelectMany(each => each.GetMembers("op_Implicit")).Any(IsValueConversion);

    /// <summary>Whether an expression is a generated property, and not one from the user's part of the class.</summary>
    public bool IsMember(IOperation? operation) =>
        operation is IPropertyReferenceOperation { Property: { IsStatic: false, SetMethod: { } setter } property }
        && IsTyped(property.ContainingType)
        && MayBeGenerated(setter);

    // In another assembly, only an automatic property is known to be the user's.
    private static bool MayBeGenerated(IMethodSymbol method) => method.Locations is [{ SourceTree: { } tree }, ..]
        ? tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)
        : !method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");

    private bool IsValueConversion(ISymbol conversion) =>
        conversion is IMethodSymbol method && IsTyped(method.ReturnType) && MayBeGenerated(method);
}
