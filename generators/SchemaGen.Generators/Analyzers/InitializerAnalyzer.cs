using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding.Layout;
using SchemaGen.Diagnostics;
using SchemaGen.Generators.Analyzers.Code;
using SchemaGen.Generators.Analyzers.Sets;
using SchemaGen.Generators.Hosting;

namespace SchemaGen.Generators.Analyzers;

/// <summary>
/// Shows the object initializers that set two rivals of a choice, or leave an object without a member that it needs.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class InitializerAnalyzer : DiagnosticAnalyzer
{
    /// <summary>
    /// The property in which the code fix finds the assignments to add, with an empty line between two.
    /// </summary>
    private const string Assignments = nameof(Assignments);

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(
            HostDiagnostics.Describe(UsageErrors.Rivals), HostDiagnostics.Describe(UsageErrors.Incomplete));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (GeneratedSymbols.Of(start.Compilation, start.Options, start.CancellationToken) is not { } symbols)
                return;
            start.RegisterOperationBlockStartAction(body =>
            {
                var locals = new LocalUses(body.OperationBlocks);
                body.RegisterOperationAction(
                    initializer => Analyze(initializer, symbols, locals), OperationKind.ObjectOrCollectionInitializer);
            });
        });
    }

    private static void Analyze(OperationAnalysisContext context, GeneratedSymbols symbols, LocalUses locals)
    {
        var initializer = (IObjectOrCollectionInitializerOperation)context.Operation;
        if (symbols.ClassOf(initializer.Type) is not { } owner || initializer.Syntax.ContainsDiagnostics)
            return;

        var entries = new List<Entry>();
        foreach (var operation in initializer.Initializers)
        {
            var (target, value) = operation switch
            {
                ISimpleAssignmentOperation assignment => (assignment.Target, assignment.Value),
                IMemberInitializerOperation nested => (nested.InitializedMember, nested.Initializer),
                _ => (operation, operation),
            };
            if (symbols.MemberOf(target) is { } member)
            {
                entries.Add(new Entry(
                    owner[member.Property.Member], Presence.Of(value, member.IsList, locals), target.Syntax));
            }
        }

        ReportRivals(
            context, entries.FindAll(entry => entry is { Given: Given.Yes, Member.Bound.Positions.Length: > 0 }));

        // Anything else that is set, such as IsNil or a property of the user's own, may complete the object.
        if (entries.Count == initializer.Initializers.Length
            && initializer.Parent is IObjectCreationOperation creation
            && StartsEmpty(creation))
        {
            ReportMissing(context, creation, owner, entries, new ObjectFlow(symbols, locals));
        }
    }

    private static void ReportRivals(OperationAnalysisContext context, List<Entry> entries)
    {
        foreach (var later in entries.Where(entry =>
            Array.TrueForAll(entry.Member.Bound.Positions, place => place.HasRivals)))
        {
            if (entries.TakeWhile(entry => entry != later).LastOrDefault(
                entry =>
                    Placement.AreRivals(later.Member.Bound.Positions, entry.Member.Bound.Positions)) is { } earlier)
            {
                context.ReportDiagnostic(
                    HostDiagnostics.Create(
                        UsageErrors.RivalSet(earlier.Member.Name, later.Member.Name), later.Name.GetLocation()));
            }
        }
    }

    private static bool StartsEmpty(IObjectCreationOperation creation)
    {
        for (var type = creation.Type as INamedTypeSymbol;
            type is not null && GeneratedSymbols.IsGenerated(type);
            type = type.BaseType)
        {
            if (type.InstanceConstructors.Any(constructor =>
                !constructor.IsImplicitlyDeclared && !GeneratedSymbols.IsGenerated(constructor)))
            {
                return false;
            }
        }

        return true;
    }

    private static void ReportMissing(
        OperationAnalysisContext context,
        IOperation creation,
        GeneratedClass owner,
        List<Entry> entries,
        ObjectFlow flow)
    {
        var given = entries.GroupBy(entry => entry.Member.Bound.Member)
            .ToDictionary(same => same.Key, same => same.Max(entry => entry.Given));
        var needs = new Requirements(owner, given).Unmet();
        if (needs.Count == 0 || flow.Of(creation) is var fate && fate == Fate.Touched || creation.IsMeantToThrow())
            return;
        if (fate == Fate.Reachable)
        {
            needs.RemoveAll(need =>
                need.Alternatives.Exists(member =>
                    ProjectEdits.MaySet(context.Compilation, owner[member], context.CancellationToken)));
        }

        if (needs.Count == 0)
            return;

        var fault = UsageErrors.MembersMissing(
            owner.Shape.Name, needs.ConvertAll(need => need.Alternatives.Select(member => owner[member].Name)));
        var unset = needs.ConvertAll(need =>
            need with { Cheapest = need.Cheapest.FindAll(member => !given.ContainsKey(member)) });
        string assignments = string.Join("\n\n", new Placeholders().Assign(owner, unset));
        var properties = ImmutableDictionary<string, string?>.Empty.Add(Assignments, assignments);
        var location = (creation.Syntax as ObjectCreationExpressionSyntax)?.Type.GetLocation()
            ?? creation.Syntax.GetFirstToken().GetLocation();
        context.ReportDiagnostic(HostDiagnostics.Create(fault, location, properties: properties));
    }

    private sealed record Entry(GeneratedMember Member, Given Given, SyntaxNode Name);
}
