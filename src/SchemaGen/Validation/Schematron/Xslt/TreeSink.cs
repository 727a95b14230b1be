using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>Constructs complex content (XSLT 2.0, 5.7.1) as a temporary tree.</summary>
internal sealed class TreeSink : ContentSink
{
    private const int BytesPerTree = 400;

    // A record, and the room that an array which doubles leaves beside it.
    private const int BytesPerNode = 100;

    private readonly RuleRun _run;
    private readonly NodeTreeBuilder _builder;
    private List<(NameEntry Name, XdmValue Value)>? _attributes;
    private int _openElements;
    private bool _isInTag;
    private bool _endsInAtomic;

    public TreeSink(RuleRun run)
    {
        run.AllocateTree(BytesPerTree);
        _run = run;
        _builder = new NodeTreeBuilder(run.TemporaryNames, capacity: 2);
    }

    /// <summary>The sink itself if it builds a tree; else a new one, for a node that has no parent.</summary>
    public static TreeSink In(RuleRun run, ContentSink sink) => sink as TreeSink ?? new TreeSink(run);

    public static XdmValue CopyOf(RuleRun run, XdmValue node)
    {
        var copy = new TreeSink(run);
        bool isDocument = node.Tree.KindOf(node.NodeIndex) == NodeKind.Document;
        if (isDocument)
            copy.StartDocument();
        copy.Add(node);
        if (isDocument)
            copy.EndDocument();
        return copy.Finish();
    }

    /// <summary>Hands the new node to a sink that <see cref="In"/> made this one for.</summary>
    public void Deliver(ContentSink sink)
    {
        if (sink != this)
            sink.Add(Finish());
    }

    public XdmValue Finish() => _builder.Count == 0 ? XdmValue.Empty : XdmValue.Node(_builder.Finish(), 0);

    public void StartDocument() => _builder.StartDocument();

    public void EndDocument() => _builder.End();

    public void StartElement(NameEntry name)
    {
        StartChild(0);
        _builder.StartElement(name);
        _openElements++;
        _isInTag = true;
    }

    public void EndElement()
    {
        CloseTag();
        _builder.End();
        _openElements--;
    }

    public void AddAttribute(NameEntry name, XdmValue value)
    {
        _run.AllocateTree(BytesPerNode + (3L * value.Text.Length));
        _endsInAtomic = false;
        if (_isInTag)
        {
            _attributes ??= [];
            _run.Spend(_attributes.Count);
            _attributes.RemoveAll(attribute => attribute.Name.Expanded == name.Expanded);
            _attributes.Add((name, value));
        }
        else if (_builder.Count == 0)
        {
            _builder.Attribute(name, value.Text);
        }
        else if (_openElements == 0)
        {
            // A message or a property is a document here, where other processors have an element.
            AddText(value);
        }
        else
        {
            throw XsltErrors.LateAttribute(name.QualifiedName).ToException();
        }
    }

    public void AddComment(XdmValue text)
    {
        StartChild(text.Text.Length);
        _builder.Comment(text.Text);
    }

    public override void AddText(XdmValue text)
    {
        _endsInAtomic = false;
        if (text.Text.IsEmpty)
            return;
        CloseTag();
        _run.AllocateTree(8 + (3L * text.Text.Length));
        _builder.Text(text.Text);
    }

    public override void Add(XdmValue items)
    {
        foreach (var item in items)
        {
            _run.Spend(1);
            if (item.IsNode)
            {
                AddNode(item.Tree, item.NodeIndex);
                continue;
            }

            if (_endsInAtomic)
                AddText(XdmValue.String(" "));
            AddText(_run.StringOf(item));
            _endsInAtomic = true;
        }
    }

    private void AddNode(NodeTree tree, int node)
    {
        switch (tree.KindOf(node))
        {
            case NodeKind.Attribute:
                AddAttribute(tree.NameOf(node), XdmValue.String(tree.StringValueOf(node)));
                break;
            case NodeKind.Namespace:
                break;
            default:
                long bytes = 0;
                for (int at = node; at < tree.EndOf(node); at++)
                {
                    bytes += (BytesPerNode / 3) + (tree.KindOf(at) > NodeKind.Element ? tree.StringValueOf(
                        at).Count : 0);
                }

                StartChild(bytes);
                _builder.Copy(tree, node);
                break;
        }
    }

    private void StartChild(long bytes)
    {
        CloseTag();
        _run.AllocateTree((2 * BytesPerNode) + (3 * bytes));
    }

    private void CloseTag()
    {
        foreach (var (name, value) in _attributes ?? [])
            _builder.Attribute(name, value.Text);
        _attributes?.Clear();
        _isInTag = false;
        _endsInAtomic = false;
    }
}
