using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>A generated enum, and the set's static class, which has its conversions.</summary>
internal sealed record GeneratedEnum(ITypeSymbol Type, INamedTypeSymbol SchemaClass)
{
    /// <summary>Null unless all its values are numbers.</summary>
    public IMethodSymbol? ToNumber => SchemaClass.GetMembers(nameof(ToNumber)).OfType<IMethodSymbol>()
        .FirstOrDefault(
            method => method.Parameters is [var value] && SymbolEqualityComparer.Default.Equals(value.Type, Type));

    public IEnumerable<IFieldSymbol> Constants =>
        Type.GetMembers().OfType<IFieldSymbol>().Where(each => each.HasConstantValue);

    public IFieldSymbol? Constant(string name) => Type.GetMembers(name).OfType<IFieldSymbol>().FirstOrDefault();
}

/// <summary>
/// Finds generated enums by the <c>ToXml</c> method that each has, and so those of other projects too.
/// </summary>
internal sealed class GeneratedEnums(INamedTypeSymbol schemaSet)
{
    private readonly ConcurrentDictionary<IAssemblySymbol, ILookup<ISymbol?, GeneratedEnum>> _known =
        new(SymbolEqualityComparer.Default);

    /// <summary>Null for a project that does not refer to the runtime.</summary>
    public static GeneratedEnums? Of(Compilation compilation) =>
        compilation.GetTypeByMetadataName(typeof(SchemaSet).FullName) is { } type ? new(type) : null;

    public GeneratedEnum? Find(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Enum, ContainingAssembly: { } assembly }
            ? _known.GetOrAdd(assembly, Collect)[type].FirstOrDefault()
            : null;

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    private ILookup<ISymbol?, GeneratedEnum> Collect(IAssemblySymbol assembly)
    {
        bool usesRuntime = assembly.Modules.SelectMany(module => module.ReferencedAssemblySymbols)
            .Contains(schemaSet.ContainingAssembly, SymbolEqualityComparer.Default);
        var enums =
            from schemaClass in usesRuntime ? TypesIn(assembly.GlobalNamespace).Where(IsSchemaClass) : []
            from method in schemaClass.GetMembers("ToXml").OfType<IMethodSymbol>()
            where method.IsExtensionMethod
            select new GeneratedEnum(method.Parameters[0].Type, schemaClass);
        return enums.ToLookup(each => (ISymbol?)each.Type, SymbolEqualityComparer.Default);
    }

    private bool IsSchemaClass(INamedTypeSymbol type) =>
        type.Name.EndsWith("Schema", StringComparison.Ordinal)
        && type.GetMembers("Instance") is [IPropertySymbol instance]
        && SymbolEqualityComparer.Default.Equals(instance.Type, schemaSet);
}
