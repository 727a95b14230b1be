using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SchemaGen.Generators.Tests.Harness;

/// <summary>Loads the generator as a compiler does: in a context of its own, with the netstandard2.0 runtime that is packed beside it.</summary>
public sealed class GeneratorHost : AssemblyLoadContext
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "generator");

    public static Assembly Assembly { get; } = new GeneratorHost().LoadFromAssemblyName(new AssemblyName("SchemaGen.Generators"));

    public static ISourceGenerator NewGenerator() => Instances<IIncrementalGenerator>().Single().AsSourceGenerator();

    public static IEnumerable<DiagnosticAnalyzer> NewAnalyzers() => Instances<DiagnosticAnalyzer>();

    protected override Assembly Load(AssemblyName assemblyName) =>
        Path.Combine(Folder, assemblyName.Name + ".dll") is var path && File.Exists(path) ? LoadFromAssemblyPath(path) : null;

    private static IEnumerable<T> Instances<T>() => Assembly.ExportedTypes.Where(typeof(T).IsAssignableFrom).Select(Activator.CreateInstance).Cast<T>();
}
