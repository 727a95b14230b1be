using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding.Content;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Analyzers.Files;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Hosting;
using SchemaGen.Generators.Model;
using SchemaGen.Tree;
using SchemaGen.Validation;

namespace SchemaGen.Generators.Analyzers;

/// <summary>Shows, inside a constant string, the faults for which a generated Parse method would throw.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ParseAnalyzer : DiagnosticAnalyzer
{
    private static readonly ValidationOptions Options = new() { MaxErrors = 100 };

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => HostDiagnostics.OfLibrary;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (GeneratedSymbols.Of(start.Compilation, start.Options, start.CancellationToken) is { } symbols)
                start.RegisterOperationAction(call => Analyze(call, symbols), OperationKind.Invocation);
        });
    }

    // Options can bring a resolver, other limits and further schemas, so a call that has some is not judged.
    private static void Analyze(OperationAnalysisContext context, GeneratedSymbols symbols)
    {
        if (context.Operation
            is not IInvocationOperation { TargetMethod: { Name: "Parse", IsStatic: true } method } call
            || !GeneratedSymbols.IsGenerated(method)
            || call.Argument(
                "xml") is not { ConstantValue.Value: string xml, Syntax.ContainsDiagnostics: false } argument
            || call.Argument("options")?.IsNull() != true
            || call.IsMeantToThrow())
        {
            return;
        }

        var root = symbols.ClassOf(method.ContainingType);
        if ((root?.Set ?? symbols.SetOf(method.ContainingType)) is not { } set)
            return;

        var text = new MarkupText(xml);
        foreach (var fault in FaultsOf(
            xml, set, root?.Shape, validate: call.Argument("validate")?.ConstantValue.Value is true))
        {
            var location = Location.Create(
                argument.Syntax.SyntaxTree,
                StringSource.Locate(argument, text.SpanAt(fault.File is null ? fault.Location : default)));
            context.ReportDiagnostic(HostDiagnostics.Create(fault.Fault, location));
        }
    }

    private static IReadOnlyList<XmlDiagnostic> FaultsOf(string xml, BoundSet set, ClassShape? expected, bool validate)
    {
        try
        {
            using var builder = TreeBuilder.FromString(xml, null);
            DomDocument? document;
            if (!validate)
            {
                set.SupplyDtd(builder.Reader);
                document = builder.ReadToEnd();
            }
            else if (set.Set.Validate(builder, Options, out document) is { IsValid: false } result)
            {
                return result.Diagnostics;
            }

            return expected is null || MayBe(document!.Root, set, expected)
                ? []
                :
                [
                    BindingErrors.WrongRoot(document.Root.Name.ToString(), expected.Element!.Name.ToString())
                        .At(document.Root.Location),
                ];
        }
        catch (SchemaGenException illFormed)
        {
            return illFormed.Diagnostics;
        }
    }

    // A class also loads the elements whose classes derive from it.
    private static bool MayBe(DomElement root, BoundSet set, ClassShape expected) =>
        XsiAttributes.TryGetType(root, out _)
            || (set.Global(root.NameEntry)?.Declaration is { } found
                && (found == expected.Element || (expected.IsTypeClass
                    ? found.Type.DerivesFrom(expected.Definition)
                    : set.Compiled.Shape.ElementClasses.Any(entry =>
                        entry.Key == found && entry.Value.Lineage.Contains(expected)))));
}
