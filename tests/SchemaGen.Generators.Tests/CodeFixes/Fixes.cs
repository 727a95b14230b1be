using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generators.Tests.Analyzers;

namespace SchemaGen.Generators.Tests.CodeFixes;

/// <summary>Applies the code fixes as an editor does.</summary>
public static class Fixes
{
    private static readonly CodeFixProvider[] Providers =
    [
        .. AssemblyLoadContext.GetLoadContext(GeneratorHost.Assembly).LoadFromAssemblyName(new("SchemaGen.CodeFixes"))
            .ExportedTypes.Select(Activator.CreateInstance).Cast<CodeFixProvider>(),
    ];

    /// <summary>The program after the fix of its only diagnostic; null if none is offered.</summary>
    public static async Task<string> Fixed(Analysis analysis, string program)
    {
        using var workspace = new AdhocWorkspace();
        var project = workspace.AddProject("App", LanguageNames.CSharp)
            .WithParseOptions(Analysis.Language)
            .WithCompilationOptions(analysis.Generated.Options)
            .WithMetadataReferences(analysis.Generated.References);
        foreach (var (index, tree) in analysis.Generated.SyntaxTrees.Index())
            project = project.AddDocument($"{index}.cs", await tree.GetTextAsync()).Project;
        var document = project.AddDocument("Program.cs", SourceText.From(program));

        var diagnostic = Assert.Single(analysis.Diagnostics(program));
        var provider = Assert.Single(Providers, each => each.FixableDiagnosticIds.Contains(diagnostic.Id));
        var actions = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        if (actions.Count == 0)
            return null;

        var change = (ApplyChangesOperation)(await Assert.Single(actions).GetOperationsAsync(default)).Single();
        return (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();
    }
}
