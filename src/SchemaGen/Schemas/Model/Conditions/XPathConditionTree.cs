using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Schemas.Model.Conditions;

/// <summary>
/// Builds the nodes that the XPath engine reads, and runs conditions on them. One budget covers all that it runs.
/// </summary>
internal sealed class XPathConditionTree : IConditionTree
{
    // A stream may bring ever new names, which must not pile up.
    private const int MostNames = 100_000;

    private static readonly TypeAnnotation Nilled = new(null, isNilled: true);

    private readonly Dictionary<TypeDefinition, TypeAnnotation> _annotations = [];
    private readonly Context _context;
    private NodeNames _names = new();
    private NodeTreeBuilder _builder;
    private NodeTree? _focus;
    private Datatype? _valueType;

    public XPathConditionTree(XPathLimits? limits)
    {
        _builder = new NodeTreeBuilder(_names);
        _context = new Context(limits);
    }

    public long Size => _builder.Size;

    public Fault? Limit { get; private set; }

    public void Clear()
    {
        if (_names.Count > MostNames)
            _builder = new NodeTreeBuilder(_names = new NodeNames());
        _builder.Clear();
    }

    public int StartElement(NameEntry name) => _builder.StartElement(name);

    public void Namespace(string prefix, string uri) => _builder.Namespace(prefix, uri);

    public void Attribute(NameEntry name, ReadOnlySpan<byte> value, SimpleTypeDefinition? type)
    {
        int node = _builder.Attribute(name, value);
        if (type is not null)
            _builder.Annotate(node, AnnotationOf(type));
    }

    public void Text(ReadOnlySpan<byte> text) => _builder.Text(text);

    public void EndElement(int node, TypeDefinition? type, bool isNil)
    {
        // The root of what a test sees has no type.
        _builder.End();
        if (type is not null && node > 0)
            _builder.Annotate(node, isNil ? Nilled : AnnotationOf(type));
    }

    public void Focus(int node, Datatype? valueType)
    {
        _focus = node == 0 ? _builder.Finish() : _builder.Subtree(node);
        _valueType = valueType;
        _context.Take(_focus);
    }

    public bool Holds(Condition condition, out Fault? error)
    {
        var program = ((XPathCondition)condition).Program;
        try
        {
            error = null;
            _context.SetVariable(XPathProgram.ValueSlot, program.UsesValue ? Value() : XdmValue.Empty);
            return _context.Holds(program.Expr, XdmValue.Node(_focus!, 0));
        }
        catch (SchemaGenException failure)
        {
            error = XPathErrors.FaultOf(failure);
            Limit ??= XPathErrors.IsLimit(error) ? error : null;
            return false;
        }
    }

    private XdmValue Value() =>
        _valueType is null
            ? XdmValue.Empty
            : SimpleValues.Of(_valueType, _focus!.StringValueOf(0), _focus.Namespaces.At(0));

    private TypeAnnotation AnnotationOf(TypeDefinition type)
    {
        if (!_annotations.TryGetValue(type, out var annotation))
        {
            var complex = type as ComplexTypeDefinition;
            var value = complex is null ? (SimpleTypeDefinition)type : complex.ValueType;
            _annotations[type] = annotation = new TypeAnnotation(
                value?.Datatype,
                complex?.ContentKind == ContentKind.ElementOnly,
                isEmpty: complex?.ContentKind == ContentKind.Empty);
        }

        return annotation;
    }

    private sealed class Context(XPathLimits? limits) : DynamicContext(limits)
    {
        /// <summary>Raises the limits by the size of a tree, without keeping it.</summary>
        public void Take(NodeTree tree) => Allow(tree);
    }
}
