using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Finds, within one body, where the typed object in a local variable is copied and where it is edited. An object is
/// copied when it is added or assigned while it has a parent. In doubt it is taken to have none.
/// </summary>
internal sealed class Copies(TypedObjects typed, LocalUses locals)
{
    // The methods of LINQ that give items of their source, and not new objects.
    private static readonly HashSet<string> Selections =
    [
        "First", "FirstOrDefault", "Last", "LastOrDefault", "Single", "SingleOrDefault", "ElementAt", "MinBy", "MaxBy",
        "Where", "OfType", "Cast", "Skip", "Take", "OrderBy", "OrderByDescending", "ThenBy", "Reverse",
        "ToList", "ToArray",
    ];

    private static readonly HashSet<string> Removals = ["Remove", "RemoveAt", "Clear"];

    /// <summary>The generated member in which this use of a variable puts its object; null for any other use.</summary>
    public IPropertyReferenceOperation? TargetOf(IOperation use)
    {
        while (use.Parent is IConversionOperation { OperatorMethod: null } or { Syntax: CollectionExpressionSyntax })
            use = use.Parent;

        var target = use.Parent switch
        {
            ISimpleAssignmentOperation assignment when assignment.Value == use => ListOrMember(assignment.Target),
            IArgumentOperation { Parent: IInvocationOperation call } when call.AddedItem() == use => ListOf(call),
            _ => null,
        };
        return typed.IsMember(target) ? (IPropertyReferenceOperation)target! : null;
    }

    /// <summary>
    /// The first edit in the statements that follow, unless the object serves as a template for further copies.
    /// </summary>
    public IOperation? FirstEditAfter(ILocalReferenceOperation use)
    {
        if (BlockOf(use) is not { } block || IsInLoopOverSameObject(use))
            return null;

        var later = locals.Of(use.Local).Where(other => other.Syntax.SpanStart > use.Syntax.SpanStart).ToList();
        int lastCopy =
            later.Where(other => TargetOf(other) is not null).Append(use).Max(other => other.Syntax.SpanStart);
        return later.Where(other => other.Syntax.SpanStart > lastCopy && block.Syntax.Span.Contains(other.Syntax.Span))
            .Select(EditThrough)
            .FirstOrDefault(edit => edit is not null);
    }

    /// <summary>
    /// Whether the object certainly has a parent when <paramref name="use"/> puts it in <paramref name="target"/>.
    /// </summary>
    public bool HasParent(ILocalReferenceOperation use, IPropertyReferenceOperation target)
    {
        if ((locals.OnlyValueOf(use.Local) ?? CollectionOf(use)) is not { } value)
            return false;

        var origin = OriginOf(value);
        var member = (origin as IPropertyReferenceOperation)?.Property;
        if (Between(value, use).Any(operation => MayDetach(operation, member)))
            return false;

        // A member that is assigned what it already has keeps it.
        if (origin is not null)
        {
            return target.Parent is not IAssignmentOperation
                || !origin.Syntax.IsEquivalentTo(target.Syntax, topLevel: false);
        }

        return locals.Of(use.Local).Any(other => ComesFirst(other, use) && TargetOf(other) is not null);
    }

    private static IOperation? ListOrMember(IOperation target) =>
        target is IPropertyReferenceOperation { Property.IsIndexer: true } item ? item.Instance : target;

    // In "Line = { a }" the list is named by the initializer around the call.
    private static IOperation? ListOf(IInvocationOperation call) =>
        call.Parent?.Parent is IMemberInitializerOperation member ? member.InitializedMember : call.Instance;

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
            yield return outer;
    }

    /// <summary>The block that runs a use whenever it runs; null for a use in a lambda or a lone branch.</summary>
    private static IOperation? BlockOf(IOperation use)
    {
        var statement = Ancestors(use).FirstOrDefault(
            outer => outer is IAnonymousFunctionOperation || outer.Syntax is StatementSyntax);
        return statement?.Parent is IBlockOperation or ISwitchCaseOperation ? statement.Parent : null;
    }

    private static bool ComesFirst(IOperation earlier, IOperation later) =>
        earlier.Syntax.SpanStart < later.Syntax.SpanStart
        && BlockOf(earlier)?.Syntax.Span.Contains(later.Syntax.Span) == true;

    private static bool IsInLoopOverSameObject(ILocalReferenceOperation use) =>
        Ancestors(use)
            .OfType<ILoopOperation>()
            .Any(loop => !loop.Syntax.Span.Contains(use.Local.Locations[0].SourceSpan));

    private static IOperation? CollectionOf(ILocalReferenceOperation use) =>
        Ancestors(use).OfType<IForEachLoopOperation>()
            .FirstOrDefault(loop => loop.Locals.Contains(use.Local, SymbolEqualityComparer.Default))?.Collection;

    private static IEnumerable<IOperation> Between(IOperation first, IOperation last) =>
        Ancestors(last).Last().Descendants()
            .Where(operation => operation.Syntax.SpanStart >= first.Syntax.Span.End)
            .Where(operation => operation.Syntax.Span.End <= last.Syntax.SpanStart);

    private static bool MayDetach(IOperation operation, IPropertySymbol? origin) => operation switch
    {
        IInvocationOperation call => Removals.Contains(call.TargetMethod.Name),
        IAssignmentOperation assignment => ListOrMember(assignment.Target) is IPropertyReferenceOperation target
            && (SymbolEqualityComparer.Default.Equals(target.Property, origin) || assignment.Value.IsNull()),
        _ => false,
    };

    /// <summary>The member that a value is taken from, or the call that loads it as the root of a document.</summary>
    private IOperation? OriginOf(IOperation? value)
    {
        while (value is not null && !typed.IsMember(value) && !IsLoad(value))
        {
            value = value switch
            {
                IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
                IPropertyReferenceOperation { Property.IsIndexer: true } item => item.Instance,
                IInvocationOperation { TargetMethod.ContainingType.Name: nameof(Enumerable) } query
                    when Selections.Contains(query.TargetMethod.Name) => query.Argument("source"),
                _ => null,
            };
        }

        return value;
    }

    private bool IsLoad(IOperation value) =>
        value is IInvocationOperation { TargetMethod: { IsStatic: true, Name: "Load" or "Parse" } method } call
        && typed.IsTyped(method.ContainingType)
        && call.Argument("validate") is not null;

    /// <summary>The assignment or call that edits the object, or something in it, by way of this use.</summary>
    private IOperation? EditThrough(IOperation use)
    {
        var part = use;
        while (part.Parent is IPropertyReferenceOperation inner && (typed.IsMember(inner) || inner.Property.IsIndexer))
            part = inner;
        if (part == use)
            return null;

        return part.Parent switch
        {
            IAssignmentOperation assignment when assignment.Target == part => assignment,
            IIncrementOrDecrementOperation change => change,
            IInvocationOperation call when call.AddedItem() is not null || Removals.Contains(call.TargetMethod.Name) =>
                part.Type?.TypeKind == TypeKind.Interface ? call : null,
            _ => null,
        };
    }
}
