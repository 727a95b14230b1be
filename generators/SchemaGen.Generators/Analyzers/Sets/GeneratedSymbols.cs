using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Generators.Model;

namespace SchemaGen.Generators.Analyzers.Sets;

/// <summary>The way back from the symbols of one compilation to the schemas that they were generated from.</summary>
internal sealed class GeneratedSymbols(List<BoundSet> sets, IAssemblySymbol assembly)
{
    private static readonly string GeneratorName = typeof(SchemaGenerator).FullName;
    private static readonly SymbolDisplayFormat FullName =
        new(typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces);

    private readonly ConcurrentDictionary<ITypeSymbol, (BoundSet Set, TypeShape Shape)?> _types =
        new(SymbolEqualityComparer.Default);
    private readonly bool _usesLibraries = sets.Exists(set => set.Compiled.Shape.ExternalTypes.Count > 0);

    /// <summary>Null for a project that generates nothing, where there is nothing to analyze.</summary>
    public static GeneratedSymbols? Of(
        Compilation compilation, AnalyzerOptions options, CancellationToken cancellationToken) =>
        BoundSet.Of(compilation, options, cancellationToken) is { Count: > 0 } sets
            ? new(sets, compilation.Assembly)
            : null;

    /// <summary>Every host files a generator's output under the generator's name.</summary>
    public static bool IsGenerated(SyntaxTree? tree) => tree?.FilePath.Contains(GeneratorName) == true;

    /// <summary>False for what the user has added to a partial class.</summary>
    public static bool IsGenerated(ISymbol symbol) =>
        symbol.Locations.Any(location => IsGenerated(location.SourceTree));

    /// <summary>The set that a generated type belongs to, and the type's shape.</summary>
    public (BoundSet Set, TypeShape Shape)? Find(ITypeSymbol? type) =>
        IsOwn(type) || (_usesLibraries && type is INamedTypeSymbol { IsGenericType: false })
            ? _types.GetOrAdd(type!, LookUp)
            : null;

    public GeneratedClass? ClassOf(ITypeSymbol? type) =>
        Find(type) is (var set, ClassShape shape) ? new(set, shape) : null;

    /// <summary>The set for which this is the static <c>…Schema</c> class.</summary>
    public BoundSet? SetOf(ITypeSymbol type) => IsOwn(type)
        ? sets.Find(set =>
            set.Compiled.Input.Settings is var settings
            && $"{settings.Namespace}.{settings.SchemaClass}" == type.ToDisplayString(FullName))
        : null;

    /// <summary>The generated property that an expression refers to, as the class of its receiver has it.</summary>
    public GeneratedMember? MemberOf(IOperation? operation) =>
        operation is IPropertyReferenceOperation { Property: var symbol } reference
        && ClassOf(symbol.ContainingType) is { } declaring
        && declaring.Shape.Properties.Find(candidate => candidate.Name == symbol.Name) is { } property
            ? new(ClassOf(reference.Instance?.Type) ?? declaring, property)
            : null;

    private bool IsOwn(ITypeSymbol? type) =>
        type is INamedTypeSymbol { IsGenericType: false }
        && SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, assembly);

    private (BoundSet, TypeShape)? LookUp(ITypeSymbol type)
    {
        string name = type.ToDisplayString(FullName);
        bool Has(BoundSet set) => set.Compiled.Shape.Find(name) is { } shape
            && (IsOwn(type) ? IsGenerated(type) : shape.External is not null);
        return sets.Find(Has) is { } owner ? (owner, owner.Compiled.Shape.Find(name)!) : null;
    }
}
