using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Paths;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Syntax;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Compiling;

/// <summary>Resolves sequence types, the targets of casts, and node tests.</summary>
internal sealed class TypeCompiler(XPathCompiler compiler, StaticContext context)
{
    /// <summary>How many types of the host were looked up so far.</summary>
    public int HostTypes { get; private set; }

    public static bool IsAbstract(ExpandedName type) =>
        type.NamespaceUri == XmlNamespaces.Xsd && type.LocalName is "anyAtomicType" or "NOTATION";

    public SequenceType Compile(XPathSyntax sequenceType)
    {
        var cardinality = (Cardinality)sequenceType.Number;
        if (sequenceType.Children is not [{ Kind: not XPathSyntaxKind.AnyItemTest } item])
            return new SequenceType("item()", StaticType.Item, cardinality);
        if (item.Kind != XPathSyntaxKind.TypeName)
            return new SequenceType(Spell(item), StaticType.Node, cardinality, null, CompileTest(item, Axis.Child));
        return item is { Uri: XmlNamespaces.Xsd, Text: "anyAtomicType" }
            ? new SequenceType("xs:anyAtomicType", StaticType.Atomic, cardinality)
            : SequenceType.Of(FindAtomic(item.Name) ?? throw NoAtomicType(item), cardinality);
    }

    public AtomicType CompileTarget(XPathSyntax typeName) => IsAbstract(typeName.Name)
        ? throw XPathErrors.AbstractTarget(NameOf(typeName)).ToException()
        : FindAtomic(typeName.Name) ?? throw NoAtomicType(typeName);

    public AtomicType? FindAtomic(ExpandedName name)
    {
        if (name.NamespaceUri == XmlNamespaces.Xsd && name.LocalName == "untypedAtomic")
            return AtomicType.Of(ValueKind.Untyped);
        var type = FindSimple(name);
        return type is { Variety: DatatypeVariety.Atomic } && AtomicType.KindOf(type) != ValueKind.Untyped
            ? AtomicType.Of(type)
            : null;
    }

    public NodeTest CompileTest(XPathSyntax test, Axis axis) => test.Kind switch
    {
        XPathSyntaxKind.AnyKindTest => NodeTest.Any,
        XPathSyntaxKind.NameTest when axis == Axis.Attribute => Named(test, NodeKind.Attribute),
        XPathSyntaxKind.NameTest => Named(test, axis == Axis.Namespace ? NodeKind.Namespace : NodeKind.Element),
        XPathSyntaxKind.TextTest => new NodeTest(NodeKind.Text),
        XPathSyntaxKind.CommentTest => new NodeTest(NodeKind.Comment),
        XPathSyntaxKind.InstructionTest => new NodeTest(NodeKind.ProcessingInstruction, KeyOf(test)),
        XPathSyntaxKind.DocumentTest =>
            test.Children is [var root]
                ? NodeTest.OfDocument(CompileTest(root, axis))
                : new NodeTest(NodeKind.Document),
        XPathSyntaxKind.ElementTest => Typed(test, NodeKind.Element),
        XPathSyntaxKind.AttributeTest => Typed(test, NodeKind.Attribute),
        _ => throw XPathErrors.NotInScope("declaration", NameOf(test)).ToException(),
    };

    private static string NameOf(XPathSyntax name) =>
        name.Uri == XmlNamespaces.Xsd ? "xs:" + name.Text : name.Name.ToString();

    private static SchemaGenException NoAtomicType(XPathSyntax name) =>
        XPathErrors.NoAtomicType(NameOf(name)).ToException();

    private static string Spell(XPathSyntax test) => test.Kind switch
    {
        XPathSyntaxKind.TextTest => "text()",
        XPathSyntaxKind.CommentTest => "comment()",
        XPathSyntaxKind.InstructionTest => $"processing-instruction({test.Text})",
        XPathSyntaxKind.DocumentTest => "document-node()",
        XPathSyntaxKind.ElementTest => $"element({test.Text})",
        XPathSyntaxKind.AttributeTest => $"attribute({test.Text})",
        _ => "node()",
    };

    private Datatype? FindSimple(ExpandedName name)
    {
        if (name.NamespaceUri == XmlNamespaces.Xsd && BuiltInKinds.FindIn11(name.LocalName) is { } kind)
            return Datatype.BuiltIn(kind, context.IsXsd11);
        HostTypes++;
        return context.FindSimpleType(name);
    }

    private NameKey? KeyOf(XPathSyntax test) => test.Text is null ? null : compiler.KeyOf(test.Name);

    private NodeTest Named(XPathSyntax test, NodeKind kind) =>
        (test.Uri is null) == (test.Text is null)
            ? new NodeTest(kind, KeyOf(test))
            : NodeTest.OfHalfName(kind, test.Uri, test.Text);

    private NodeTest Typed(XPathSyntax test, NodeKind kind)
    {
        if (test.Children is not [var type])
            return new NodeTest(kind, KeyOf(test));
        var simple = FindSimple(type.Name);
        bool isKnown = simple is not null
            || type is { Uri: XmlNamespaces.Xsd, Text: "anyType" or "untyped" or "untypedAtomic" };
        return isKnown || context.HasComplexType(type.Name)
            ? NodeTest.OfType(kind, KeyOf(test), type.Name, simple, allowsNil: test.Number == 1)
            : throw XPathErrors.NotInScope("type", NameOf(type)).ToException();
    }
}
