using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation;

/// <summary>The typed values and string values of nodes (Data Model, 6).</summary>
internal static class Atomization
{
    public static XdmValue OfNode(DynamicContext context, NodeTree tree, int node)
    {
        if (tree.AnnotationOf(node) is { } annotation)
            return OfTypedNode(context, tree, node, annotation);
        bool isString = tree.KindOf(node) is NodeKind.Comment or NodeKind.ProcessingInstruction or NodeKind.Namespace;
        return TextOf(context, tree, node, isString ? ValueKind.String : ValueKind.Untyped);
    }

    public static XdmValue OfMany(DynamicContext context, XdmValue items)
    {
        if (!HasNodes(context, items))
            return items;
        var values = new SequenceBuilder(context, items.Count);
        foreach (var item in items)
            values.Add(context.Atomize(item));
        return values.ToValue();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static XdmValue TextOf(DynamicContext context, NodeTree tree, int node, ValueKind kind) =>
        tree.HasPlainValue(node) ? tree.PlainValueOf(node, kind) : XdmValue.OfText(kind, Join(context, tree, node));

    private static ArraySegment<byte> Join(DynamicContext context, NodeTree tree, int node)
    {
        context.Spend(tree.EndOf(node) - node);
        var text = tree.StringValueOf(node);
        context.Allocate(text.Count);
        return text;
    }

    private static bool HasNodes(DynamicContext context, XdmValue items)
    {
        if (items.WholeList is IntegerRange)
            return false;
        context.Spend(items.Count);
        foreach (var item in items)
        {
            if (item.IsNode)
                return true;
        }

        return false;
    }

    private static XdmValue OfTypedNode(DynamicContext context, NodeTree tree, int node, TypeAnnotation annotation)
    {
        if (annotation.IsNilled || annotation.IsEmpty)
            return XdmValue.Empty;
        if (annotation.IsElementOnly)
            throw XPathErrors.NoTypedValue(tree.NameOf(node).QualifiedName).ToException();

        var text = TextOf(context, tree, node, ValueKind.Untyped);
        if (annotation.SimpleContent is not { } type)
            return text;
        context.Spend(16 + text.Text.Length);
        return SimpleValues.Of(type, text.Text, type.HasQNames ? tree.Namespaces.At(node) : Text.PrefixBindings.None);
    }
}
