using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the parameters of minimal APIs that ASP.NET Core cannot bind. At start-up it refuses the <c>TryParse</c> of a
/// document's class, which has another form than it wants. For Native AOT it uses a source generator, which cannot see
/// what another generator makes in the same project.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndpointAnalyzer : DiagnosticAnalyzer
{
    private const string MapMethods = "Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions";
    private const string BindingGenerator = "Microsoft.AspNetCore.Http.RequestDelegateGenerator";

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(HostDiagnostics.Describe(UsageErrors.Unbindable));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(MapMethods) is not { } mapMethods)
                return;
            bool isAot = start.Compilation.SyntaxTrees.Any(tree => tree.FilePath.Contains(BindingGenerator));
            start.RegisterOperationAction(
                creation => Analyze(creation, mapMethods, isAot), OperationKind.DelegateCreation);
        });
    }

    private static void Analyze(OperationAnalysisContext context, INamedTypeSymbol mapMethods, bool isAot)
    {
        var creation = (IDelegateCreationOperation)context.Operation;
        var argument = creation.Parent is IConversionOperation conversion ? conversion.Parent : creation.Parent;
        if (argument?.Parent is not IInvocationOperation call
            || !SymbolEqualityComparer.Default.Equals(call.TargetMethod.ContainingType, mapMethods))
        {
            return;
        }

        var lambda = creation.Target as IAnonymousFunctionOperation;
        var handler = lambda?.Symbol ?? (creation.Target as IMethodReferenceOperation)?.Method;
        foreach (var parameter in handler?.Parameters ?? ImmutableArray<IParameterSymbol>.Empty)
        {
            var place = lambda is null ? creation.Syntax.GetLocation() : parameter.Locations[0];
            var type = parameter.Type is INamedTypeSymbol { Name: "XmlBody", TypeArguments.Length: 1 } wrapper
                ? wrapper.TypeArguments[0]
                : parameter.Type;
            if (isAot && type.IsReferenceType && GeneratedSymbols.IsGenerated(type))
                context.ReportDiagnostic(HostDiagnostics.Create(UsageErrors.CannotBindForAot(type.Name), place));
            else if (CannotBind(parameter))
                context.ReportDiagnostic(HostDiagnostics.Create(UsageErrors.CannotBind(type.Name), place));
        }
    }

    private static bool CannotBind(IParameterSymbol parameter)
    {
        var lineage = new List<ITypeSymbol>();
        for (var type = parameter.Type; type is not null; type = type.BaseType)
            lineage.Add(type);

        var parsers = lineage.SelectMany(type => type.GetMembers("TryParse")).OfType<IMethodSymbol>().ToList();
        return lineage.Exists(type => type.ToDisplayString() == typeof(TypedElement).FullName)
            && parsers.Count > 0
            && parsers.TrueForAll(parser => parser.Parameters.Length > 3)
            && lineage.TrueForAll(type => type.GetMembers("BindAsync").IsEmpty)
            && !parameter.Type.AllInterfaces.Any(face => face.Name is "IBindableFromHttpContext" or "IParsable")
            && !parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name is
                "FromBodyAttribute" or "FromServicesAttribute" or "FromKeyedServicesAttribute"
                    or "AsParametersAttribute");
    }
}
