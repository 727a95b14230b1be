using System.Runtime.CompilerServices;
using SchemaGen.Datatypes;
using SchemaGen.Text;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Evaluation.Paths;

/// <summary>A test of a node's kind and name, and perhaps of more (XPath 2.0, 3.2.1.2).</summary>
/// <param name="kind">Null for any.</param>
/// <param name="name">Null for any.</param>
/// <param name="refinement">The rest of the test, for what is rare: half a name, a type, a document's element.</param>
internal sealed class NodeTest(NodeKind? kind, NameKey? name = null, Func<NodeTree, int, bool>? refinement = null)
{
    private readonly int _kinds = kind is { } only ? 1 << (int)only : ~(1 << (int)NodeKind.Declaration);

    public static NodeTest Any { get; } = new(null);

    public NodeKind? Kind => kind;

    public NameKey? Name => name;

    /// <summary>True when kind and name are all that it tests.</summary>
    public bool IsPlain => refinement is null;

    /// <summary><c>*:local</c> or <c>prefix:*</c>.</summary>
    public static NodeTest OfHalfName(NodeKind kind, string? uri, string? localName) => new(kind, null, (tree, node) =>
        tree.NameIdOf(node) != 0
        && (uri is null ? tree.NameOf(node).LocalName == localName : tree.NameOf(node).NamespaceUri == uri));

    /// <summary><c>document-node(element(...))</c>.</summary>
    public static NodeTest OfDocument(NodeTest root) => new(NodeKind.Document, null, (tree, node) =>
    {
        int elements = 0;
        for (int child = tree.FirstChildOf(node); child < tree.EndOf(node); child = tree.EndOf(child))
        {
            if (tree.KindOf(child) == NodeKind.Text || (tree.KindOf(child) == NodeKind.Element && ++elements > 1))
                return false;
        }

        return elements == 1 && root.Matches(tree, tree.FirstElementOf(node));
    });

    /// <summary>
    /// <c>element(name, type)</c> or <c>attribute(name, type)</c>; a simple type comes with its datatype.
    /// </summary>
    public static NodeTest OfType(NodeKind kind, NameKey? name, ExpandedName type, Datatype? simple, bool allowsNil)
    {
        string? builtIn = type.NamespaceUri == XmlNamespaces.Xsd ? type.LocalName : null;
        bool fitsUntyped = kind == NodeKind.Element
            ? builtIn is "anyType" or "untyped"
            : builtIn is "anyType" or "anySimpleType" or "anyAtomicType" or "untypedAtomic";
        return new NodeTest(kind, name, (tree, node) => tree.AnnotationOf(node) is not { } annotation
            ? fitsUntyped
            : (allowsNil || !annotation.IsNilled)
                && (builtIn == "anyType" || annotation.DerivesFrom(type) || HasSimple(annotation)));

        bool HasSimple(TypeAnnotation annotation) => builtIn == "anyAtomicType"
            ? annotation.SimpleContent is { Variety: DatatypeVariety.Atomic, Kind: not BuiltInKind.AnySimpleType }
            : simple is not null && AtomicType.Derives(annotation.SimpleContent, simple);
    }

    /// <summary>
    /// The test for a step of a pattern, where <c>node()</c> means only what the child or attribute axis has.
    /// </summary>
    public NodeTest OnAxis(Axis axis) => axis == Axis.Attribute
        ? kind == NodeKind.Attribute ? this : new(NodeKind.Attribute, null, Matches)
        : kind is not null
            ? this
            : new(null, null, (tree, node) => tree.KindOf(node) is > NodeKind.Document and < NodeKind.Attribute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(NodeTree tree, int node)
    {
        ref var record = ref tree.Records[node];
        return ((_kinds >> (int)record.Kind) & 1) != 0
            && (name is null || record.Name == tree.Names.IdOf(name))
            && (refinement is null || refinement(tree, node));
    }
}
