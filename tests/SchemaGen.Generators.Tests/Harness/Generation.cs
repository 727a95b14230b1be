using System.Reflection;
using System.Runtime.ExceptionServices;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Binding;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Tests.Harness;

/// <summary>One run of the generator: its files and diagnostics and, on request, the compiled and loaded result.</summary>
public sealed class Generation
{
    private static readonly MetadataReference[] References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(SchemaSet).Assembly.Location), MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)];

    private readonly TestProject _project;
    private readonly Compilation _before;
    private readonly AssemblyLoadContext _context = new(null);
    private Compilation _after;
    private MetadataReference _image;
    private Type[] _schemaClasses;

    internal Generation(TestProject project)
    {
        _project = project;
        _context.Resolving += (_, name) => project.Libraries.Find(library => library.Assembly.GetName().Name == name.Name)?.Assembly;
        _before = Compile(project.Libraries.Count == 0 ? "Generated" : "Dependent", project.Code.Select(code => CSharpSyntaxTree.ParseText(code, TestProject.Language)));
        var result = project.NewDriver().RunGeneratorsAndUpdateCompilation(_before, out _after, out _).GetRunResult().Results.Single();
        if (result.Exception is { } crash)
            ExceptionDispatchInfo.Throw(crash);
        Sources = result.GeneratedSources.ToDictionary(source => source.HintName, source => source.SourceText.ToString());
        GeneratorDiagnostics = result.Diagnostics;
    }

    /// <summary>The generated text, by file name.</summary>
    public IReadOnlyDictionary<string, string> Sources { get; }

    public IReadOnlyList<Diagnostic> GeneratorDiagnostics { get; }

    /// <summary>What the analyzers say about the project's own files.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => field ??= _before
        .WithAnalyzers([.. GeneratorHost.NewAnalyzers()], new AnalyzerOptions(_project.Files, _project))
        .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    /// <summary>What they say about its C# too, which needs the generated code beside it.</summary>
    public IReadOnlyList<Diagnostic> AllDiagnostics => _after
        .WithAnalyzers([.. GeneratorHost.NewAnalyzers()], new AnalyzerOptions(_project.Files, _project))
        .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    /// <summary>The compiled project. The test fails on any warning.</summary>
    public Assembly Assembly => field ??= Build();

    private MetadataReference Image => Assembly is null ? null : _image;

    /// <summary>The generated validator of a set; of the only one, when no name is given.</summary>
    public SchemaSet Schema(string set = null) => (SchemaSet)SchemaClass(set).GetProperty("Instance").GetValue(null);

    public Type SchemaClass(string set = null) =>
        (_schemaClasses ??= [.. Assembly.GetTypes().Where(type => type is { IsAbstract: true, IsSealed: true } && type.GetProperty("Instance") is not null)])
            .Single(type => set is null || type.Name == set + "Schema");

    /// <summary>Loads and validates a document, whichever root it has.</summary>
    public TypedElement Load(XmlSource source, string set = null) => (TypedElement)SchemaClass(set)
        .GetMethod("Load", [typeof(XmlSource), typeof(ValidationOptions), typeof(bool)]).Invoke(null, BindingFlags.DoNotWrapExceptions, null, [source, null, true], null);

    /// <summary>The full names of the generated public types.</summary>
    public string[] TypeNames() => [.. Assembly.ExportedTypes.Select(type => type.FullName).Order(StringComparer.Ordinal)];

    /// <summary>The names of the properties or constants that a type declares, in their order.</summary>
    public string[] MembersOf(string fullName) => Assembly.GetType(fullName, throwOnError: true) is var type && type.IsEnum
        ? Enum.GetNames(type)
        : [.. type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Select(property => property.Name)];

    /// <summary>Compiles statements as a user of the generated code, and runs them. They may use xunit's Assert, and <c>args</c>.</summary>
    public void Run(string statements, params string[] args)
    {
        _ = Assembly;
        const string Usings = """
            global using System; global using System.IO; global using System.Linq; global using System.Text; global using Xunit;
            global using SchemaGen.Binding; global using SchemaGen.Datatypes; global using SchemaGen.Diagnostics; global using SchemaGen.Tree;
            """;
        var program = Compile($"User{Guid.NewGuid():N}", [CSharpSyntaxTree.ParseText(Usings), CSharpSyntaxTree.ParseText(statements)]).AddReferences(_image);
        program = program.WithOptions(program.Options.WithOutputKind(OutputKind.ConsoleApplication).WithNullableContextOptions(NullableContextOptions.Annotations));
        LoadImage(Emit(program)).EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [args], null);
    }

    private CSharpCompilation Compile(string name, IEnumerable<SyntaxTree> trees) => CSharpCompilation.Create(
        name, trees, [.. References, .. _project.Libraries.Select(library => library.Image)], new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable));

    private static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var faults = compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning && diagnostic.Id != "CS1701").Take(10);
        string report = string.Join("\n", faults.Select(fault => $"{fault}\n    {fault.Location.SourceTree?.GetText().Lines[fault.Location.GetLineSpan().StartLinePosition.Line]}"));
        Assert.True(report.Length == 0, report);
        return image.ToArray();
    }

    private Assembly Build()
    {
        Assert.True(GeneratorDiagnostics.Count == 0, string.Join("\n", GeneratorDiagnostics));
        byte[] image = Emit(_after);

        // The syntax trees of a large vocabulary take far more memory than its image.
        (_image, _after) = (MetadataReference.CreateFromImage(image), null);
        return LoadImage(image);
    }

    private Assembly LoadImage(byte[] image) => _context.LoadFromStream(new MemoryStream(image));
}
