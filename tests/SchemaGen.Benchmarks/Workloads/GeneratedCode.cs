using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SchemaGen.Generators.Tests.Harness;
using SchemaGen.Validation;
using SourceFile = (string Path, byte[] Bytes, System.Collections.Generic.IReadOnlyDictionary<string, string> Metadata);

namespace SchemaGen.Benchmarks.Workloads;

/// <summary>What the generator makes of a workload's schema, compiled with optimisation as a user's release build is.</summary>
internal sealed class GeneratedCode
{
    public const string SchemaClass = "Bench.BenchSchema";

    public GeneratedCode(Workload workload)
        : this(workload.Entries, workload.HasClasses)
    {
    }

    public GeneratedCode(IEnumerable<string> entries, bool hasClasses)
    {
        var metadata = new Dictionary<string, string> { ["SchemaGenSet"] = "Bench", ["SchemaGenNamespace"] = "Bench", ["SchemaGenGenerate"] = hasClasses ? "all" : "validator" };
        SourceFile[] files = [.. entries.Select(path => (path, File.ReadAllBytes(path), (IReadOnlyDictionary<string, string>)metadata))];
        Action<string, bool> report = (message, isError) => _ = isError ? throw new InvalidOperationException(message) : 0;
        var sources = (IReadOnlyDictionary<string, string>)GeneratorHost.Assembly.GetType("SchemaGen.Generators.SchemaProject").GetMethod("Generate")
            .Invoke(null, [files, null, report, CancellationToken.None]);

        Assembly = Compile([.. sources.Values]);
        Schema = (SchemaSet)Assembly.GetType(SchemaClass).GetProperty("Instance").GetValue(null);
    }

    public Assembly Assembly { get; }

    public SchemaSet Schema { get; }

    /// <summary>Compiles and loads sources. The result is kept beside this program, under the hash of its text.</summary>
    public static Assembly Compile(string[] sources, params Assembly[] references)
    {
        string name = "Bench" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat([.. sources, .. references.Select(reference => reference.FullName)]))))[..16];
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "compiled")).FullName, name + ".dll");
        if (!File.Exists(path))
        {
            var compilation = CSharpCompilation.Create(
                name,
                sources.Select(source => CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(preprocessorSymbols: ["NET7_0_OR_GREATER"]))),
                [.. Net100.References.All, .. references.Append(typeof(SchemaSet).Assembly).Select(reference => MetadataReference.CreateFromFile(reference.Location))],
                new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));
            using var image = new MemoryStream();
            if (compilation.Emit(image) is { Success: false } failure)
                throw new InvalidOperationException(string.Join("\n", failure.Diagnostics.Where(fault => fault.Severity == DiagnosticSeverity.Error).Take(10)));
            File.WriteAllBytes(path, image.ToArray());
        }

        return AssemblyLoadContext.Default.LoadFromAssemblyPath(path);
    }
}
