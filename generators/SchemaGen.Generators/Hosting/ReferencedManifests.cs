using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using SchemaGen.Generators.Inputs;

namespace SchemaGen.Generators.Hosting;

/// <summary>
/// Finds out which classes a project's references have generated, without the project's own compilation.
/// </summary>
internal static class ReferencedManifests
{
    private static readonly ConditionalWeakTable<MetadataReference, EquatableArray<string>> Known = new();

    public static EquatableArray<string> Of(MetadataReference reference) =>
        Known.GetValue(reference, static key => new(Read(key)));

    /// <summary>In an order that does not depend on that of the references.</summary>
    public static EquatableArray<string> Join(IEnumerable<EquatableArray<string>> all) =>
        new(all.SelectMany(manifests => manifests.Items).Distinct().OrderBy(text => text, StringComparer.Ordinal));

    private static IEnumerable<string> Read(MetadataReference reference) => reference switch
    {
        // An IDE refers to another project by its compilation.
        CompilationReference project =>
            project.Compilation.Assembly.GetAttributes().Select(ManifestIn).OfType<string>(),
        PortableExecutableReference file => Read(file),
        _ => [],
    };

    private static string? ManifestIn(AttributeData attribute) =>
        attribute.AttributeClass?.Name == nameof(AssemblyMetadataAttribute)
        && attribute.ConstructorArguments
            is [{ Kind: TypedConstantKind.Primitive, Value: AssemblyManifests.Key }, { Kind: TypedConstantKind.Primitive, Value: string text }]
            ? text
            : null;

    private static List<string> Read(PortableExecutableReference file)
    {
        try
        {
            return file.GetMetadata() is AssemblyMetadata assembly
                ? AssemblyManifests.Read(assembly.GetModules()[0].GetMetadataReader())
                : [];
        }
        catch (Exception e) when (e is BadImageFormatException or IOException)
        {
            // The compiler reports a reference that cannot be read.
            return [];
        }
    }
}
