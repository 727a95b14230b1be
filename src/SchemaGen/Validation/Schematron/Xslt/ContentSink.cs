using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>Takes what instructions make. A node is built only where it can be seen as one.</summary>
internal abstract class ContentSink
{
    public abstract void Add(XdmValue items);

    /// <summary>Takes a new text node with this value.</summary>
    public abstract void AddText(XdmValue text);

    public virtual void AddCopies(XdmValue items) => Add(items);
}

/// <summary>Collects a sequence. With <paramref name="atomizes"/>, text is added as its value.</summary>
internal sealed class SequenceSink(RuleRun run, bool atomizes) : ContentSink
{
    private SequenceBuilder _items = new(run);

    public XdmValue ToValue() => _items.ToValue();

    public override void Add(XdmValue items) => _items.Add(items);

    public override void AddText(XdmValue text)
    {
        // A tree cannot hold the empty text node that XSLT allows here.
        if (atomizes || text.Text.IsEmpty)
        {
            Add(text.AsText(ValueKind.Untyped));
            return;
        }

        var node = new TreeSink(run);
        node.AddText(text);
        Add(node.Finish());
    }

    public override void AddCopies(XdmValue items)
    {
        foreach (var item in items)
            Add(item.IsNode && !atomizes ? TreeSink.CopyOf(run, item) : item);
    }
}

/// <summary>
/// Constructs simple content (XSLT 2.0, 5.7.2): adjacent text is joined, and a separator stands between the rest.
/// </summary>
internal sealed class SimpleContentSink(RuleRun run, XdmValue separator) : ContentSink
{
    private XdmValue _first;
    private ByteBuffer? _joined;
    private bool _endsInText;

    public XdmValue ToValue()
    {
        if (_joined is null)
            return _first.IsEmpty ? XdmValue.EmptyString : _first;
        byte[] text = TextBuilder.Allocate(run, _joined.Length);
        _joined.Span.CopyTo(text);
        return XdmValue.String(text);
    }

    public override void Add(XdmValue items)
    {
        foreach (var item in items)
        {
            run.Spend(1);
            if (item.IsNode && item.Tree.KindOf(item.NodeIndex) == NodeKind.Text)
                AddText(run.StringOf(item));
            else
                Append(run.StringOf(item), isText: false);
        }
    }

    public override void AddText(XdmValue text)
    {
        if (!text.Text.IsEmpty)
            Append(text, isText: true);
    }

    private void Append(XdmValue text, bool isText)
    {
        var between = isText && _endsInText ? default : separator.Text;
        _endsInText = isText;
        if (_first.IsEmpty)
        {
            _first = text;
            return;
        }

        // The buffer doubles, and is then copied.
        run.Allocate(3 * ((long)between.Length + text.Text.Length + (_joined is null ? _first.Text.Length : 0)));
        if (_joined is null)
            (_joined = new ByteBuffer()).Append(_first.Text);
        _joined.Append(between);
        _joined.Append(text.Text);
    }
}
