using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SchemaGen.Binding;
using SchemaGen.Binding.Layout;
using SchemaGen.Generators.Analyzers.Sets;

namespace SchemaGen.Generators.Analyzers.Code;

/// <summary>
/// Tells whether any code of the project could set a member of an existing object.
/// It goes by names alone, so that nothing has to be bound, and a keystroke costs one walk over one file.
/// </summary>
internal static class ProjectEdits
{
    private static readonly ConditionalWeakTable<SyntaxTree, Names> Files = new();

    public static bool MaySet(Compilation compilation, GeneratedMember member, CancellationToken cancellationToken)
    {
        var items = member.Owner.Bound.Layout.Ordered.Contains(member.Bound.Member)
            ? member.Owner[member.Owner.Bound.Layout.Members.First(each => each.Kind == MemberKind.Items)]
            : null;
        return compilation.SyntaxTrees.Where(tree => !GeneratedSymbols.IsGenerated(tree))
            .Select(tree => Files.GetValue(tree, key => Scan(key, cancellationToken)))
            .Any(names => (member.IsList ? names.Used : names.Assigned).Contains(member.Name)
                || (items is not null && names.Used.Contains(items.Name))
                || names.Used.Contains(nameof(TypedElement.Xml))
                || names.Assigned.Contains(nameof(TypedElement.IsNil)));
    }

    private static Names Scan(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var names = new Names([], []);
        foreach (var name in tree.GetRoot(cancellationToken).DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            var use = (name.Parent as MemberAccessExpressionSyntax)?.Name == name
                || name.Parent is MemberBindingExpressionSyntax
                ? name.Parent!
                : name;
            bool isAssigned = use.Parent is ArgumentSyntax { Parent: TupleExpressionSyntax }
                || (use.Parent is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment
                    && assignment.Left == use);
            if (isAssigned)
                names.Assigned.Add(name.Identifier.ValueText);
            if (isAssigned || use != name || use.Parent is MemberAccessExpressionSyntax)
                names.Used.Add(name.Identifier.ValueText);
        }

        return names;
    }

    private sealed record Names(HashSet<string> Assigned, HashSet<string> Used);
}
