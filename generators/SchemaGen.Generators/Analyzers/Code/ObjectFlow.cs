using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Binding;
using SchemaGen.Generators.Analyzers.Sets;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>What becomes of a new object. A later value is a worse one for an analyzer that wants to be sure.</summary>
internal enum Fate
{
    /// <summary>It is only read, saved, or put in parents of which the same holds.</summary>
    Finished,

    /// <summary>Nothing refers to it any more but a parent, through which other code could find it.</summary>
    Reachable,

    /// <summary>It is edited, or handed to code that is out of sight.</summary>
    Touched,
}

/// <summary>
/// Follows one new object through the body in which it is made.
/// Any use that is not known to be harmless counts as an edit.
/// </summary>
internal sealed class ObjectFlow(GeneratedSymbols symbols, LocalUses locals)
{
    private const int MostDepth = 100;

    private readonly HashSet<ISymbol> _followed = new(SymbolEqualityComparer.Default);
    private int _depth;

    public Fate Of(IOperation creation) => Follow(creation, isParent: false);

    private static Fate Worst(Fate one, Fate other) => one > other ? one : other;

    private static Fate Unknown(bool isParent) => isParent ? Fate.Reachable : Fate.Touched;

    private static bool IsFresh(IOperation? value) =>
        value is IObjectCreationOperation
        || (value is IInvocationOperation { TargetMethod: { IsStatic: true } load }
            && GeneratedSymbols.IsGenerated(load));

    private static bool OnlyReads(IMethodSymbol method) =>
        method is { ContainingType: { Name: "Console", ContainingNamespace.Name: nameof(System) } } or
        {
            Name: nameof(TypedElement.Save) or nameof(TypedElement.SaveAsync) or nameof(TypedElement.Validate)
                or nameof(TypedElement.ToXml) or nameof(ToString),
            ContainingType: { SpecialType: SpecialType.System_Object } or { Name: nameof(TypedElement) },
        };

    /// <summary>The creation, or the member, whose initializer an implicit receiver belongs to.</summary>
    private static IOperation? Initialized(IOperation receiver)
    {
        var outer = receiver.Parent;
        while (outer is not (null or IObjectOrCollectionInitializerOperation))
            outer = outer.Parent;
        return outer?.Parent is IMemberInitializerOperation member ? member.InitializedMember : outer?.Parent;
    }

    private Fate Follow(IOperation value, bool isParent)
    {
        if (_depth == MostDepth)
            return Fate.Touched;
        _depth++;
        var fate = Step(value, isParent);
        _depth--;
        return fate;
    }

    private Fate Step(IOperation value, bool isParent) => value.Parent switch
    {
        IExpressionStatementOperation or IInterpolationOperation or IObjectOrCollectionInitializerOperation =>
            Fate.Finished,
        IConversionOperation { OperatorMethod: null } or IConditionalOperation or ICoalesceOperation
            or ISwitchExpressionArmOperation or ISwitchExpressionOperation
            or IArrayInitializerOperation or IArrayCreationOperation
            or { Syntax: CollectionExpressionSyntax, Kind: not OperationKind.Invalid } =>
                Follow(value.Parent, isParent),
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } =>
            FollowLocal(declarator.Symbol, isParent),
        ISimpleAssignmentOperation assignment =>
            assignment.Target == value
                ? Fate.Finished
                : Worst(Stored(assignment.Target, isParent), Follow(assignment, isParent)),
        IInvocationOperation call when OnlyReads(call.TargetMethod) => Fate.Finished,
        IArgumentOperation { Parent: IInvocationOperation call } =>
            OnlyReads(call.TargetMethod) ? Fate.Finished
                : call.AddedItem() == value ? Added(call.Instance!, isParent)
                : Unknown(isParent),
        IPropertyReferenceOperation reference
            when symbols.MemberOf(reference) is { } member && IsHarmless(reference, member, isParent) => Fate.Finished,
        _ => Unknown(isParent),
    };

    // A parent may be edited as long as its children are not taken out of it.
    private static bool IsHarmless(IOperation reference, GeneratedMember member, bool isParent) =>
        reference.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == reference => isParent,
            IInvocationOperation call when member.IsList => isParent && call.AddedItem() is not null,
            IPropertyReferenceOperation { Property.Name: "Count" } when member.IsList => true,
            ITupleOperation or IIncrementOrDecrementOperation or IInvalidOperation => false,
            _ => member is { IsList: false, Property.Value: not null },
        };

    private Fate FollowLocal(ILocalSymbol local, bool isParent) =>
        _followed.Add(local)
            ? locals.Of(local).Select(use => Follow(use, isParent)).DefaultIfEmpty().Max()
            : Fate.Finished;

    private Fate Stored(IOperation target, bool isParent) => target switch
    {
        IDiscardOperation => Fate.Finished,
        ILocalReferenceOperation { Local: { IsRef: false } local } => FollowLocal(local, isParent),
        IPropertyReferenceOperation { Instance: { } owner } when symbols.MemberOf(target) is not null =>
            FollowParent(owner),
        _ => Unknown(isParent),
    };

    private Fate Added(IOperation list, bool isParent)
    {
        var target = list is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
            ? Initialized(list)
            : list;
        if (target is IObjectCreationOperation && target.Items() is not null)
            return Follow(target, isParent);
        return target is IPropertyReferenceOperation ? Stored(target, isParent) : Unknown(isParent);
    }

    // Only a parent that is made or loaded here is known to have no other name.
    private Fate FollowParent(IOperation parent) => parent switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
            when Initialized(parent) is IObjectCreationOperation creation =>
            Follow(creation, isParent: true),
        ILocalReferenceOperation { Local: var local } when IsFresh(locals.OnlyValueOf(local)?.Bare()) =>
            FollowLocal(local, isParent: true),
        _ => Fate.Reachable,
    };
}
