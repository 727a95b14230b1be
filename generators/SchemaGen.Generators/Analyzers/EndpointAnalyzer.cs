using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the parameters of minimal APIs that ASP.NET Core would refuse at start-up: it finds the <c>TryParse</c> of a
/// document's class, which has another form than it wants.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EndpointAnalyzer : DiagnosticAnalyzer
{
    private const string MapMethods = "Microsoft.AspNetCore.Builder.EndpointRouteBuilderExtensions";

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
            if (start.Compilation.GetTypeByMetadataName(MapMethods) is { } mapMethods)
                start.RegisterOperationAction(creation => Analyze(creation, mapMethods), OperationKind.DelegateCreation);
        });
    }

    private static void Analyze(OperationAnalysisContext context, INamedTypeSymbol mapMethods)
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
        foreach (var parameter in handler?.Parameters.Where(CannotBind) ?? [])
        {
            var place = lambda is null ? creation.Syntax.GetLocation() : parameter.Locations[0];
            context.ReportDiagnostic(HostDiagnostics.Create(UsageErrors.CannotBind(parameter.Type.Name), place));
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
                "FromBodyAttribute" or "FromServicesAttribute" or "FromKeyedServicesAttribute" or "AsParametersAttribute");
    }
}
