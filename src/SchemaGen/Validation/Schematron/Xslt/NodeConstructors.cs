using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Validation.Schematron.Running;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Nodes;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>The string that some instructions give. A null separator is empty.</summary>
internal sealed class SimpleContent(Instruction content, Expr? separator)
{
    public XdmValue Evaluate(RuleRun run, XdmValue focus)
    {
        run.Spend(separator?.Weight ?? 0);
        var sink = new SimpleContentSink(run, separator?.Evaluate(run, focus) ?? XdmValue.EmptyString);
        content.Run(run, focus, sink);
        return sink.ToValue();
    }
}

/// <summary>The name of a new element or attribute.</summary>
/// <param name="name">Gives the QName.</param>
/// <param name="uri">Gives the namespace, unless there are <paramref name="prefixes"/>.</param>
/// <param name="prefixes">Those in scope, as <c>p=uri</c> on each line.</param>
/// <param name="isAttribute">Whether a name without a prefix has no namespace.</param>
internal sealed class ComputedName(Expr name, Expr uri, string? prefixes, bool isAttribute)
{
    private const int BytesPerName = 512;

    private NameEntry? _constant;

    public NameEntry Evaluate(RuleRun run, XdmValue focus)
    {
        if (_constant is { } known)
            return known;

        run.Spend(name.Weight + uri.Weight + (prefixes?.Length ?? 0));
        string qualifiedName = name.Evaluate(run, focus).ToString().Trim();
        if (!XmlNames.TrySplit(qualifiedName, out string prefix, out string localName)
            || qualifiedName == "xmlns"
            || prefix == "xmlns")
        {
            throw XsltErrors.BadName(qualifiedName).ToException();
        }

        string namespaceUri = prefixes is null ? uri.Evaluate(run, focus).ToString() : Resolve(prefix);
        if (namespaceUri == XmlNamespaces.Xmlns)
            throw XsltErrors.BadName(qualifiedName).ToException();
        run.AllocateTree(BytesPerName + (4L * (qualifiedName.Length + namespaceUri.Length)));
        var entry = NameEntry.Detached(namespaceUri.Length == 0 ? localName : qualifiedName, namespaceUri);
        _constant = name is Constant && uri is Constant ? entry : null;
        return entry;
    }

    private string Resolve(string prefix)
    {
        if (prefix.Length == 0 && isAttribute)
            return "";
        string? binding = prefixes!.Split('\n')
            .LastOrDefault(line => line.StartsWith(prefix + "=", StringComparison.Ordinal));
        return binding?.Substring(prefix.Length + 1)
            ?? (prefix.Length == 0 ? "" : throw XPathErrors.UnboundPrefix(prefix, "XTDE0830").ToException());
    }
}

internal sealed class LiteralText(XdmValue text) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink) => sink.AddText(text);
}

/// <summary><c>value-of</c>.</summary>
internal sealed class TextConstructor(SimpleContent content) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink) =>
        sink.AddText(content.Evaluate(run, focus));
}

internal sealed class CommentConstructor(SimpleContent content) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var tree = TreeSink.In(run, sink);
        tree.AddComment(content.Evaluate(run, focus));
        tree.Deliver(sink);
    }
}

internal sealed class AttributeConstructor(ComputedName name, SimpleContent content) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var tree = TreeSink.In(run, sink);
        tree.AddAttribute(name.Evaluate(run, focus), content.Evaluate(run, focus));
        tree.Deliver(sink);
    }
}

internal sealed class ElementConstructor(ComputedName name, Instruction content) : Instruction
{
    public static void Build(RuleRun run, XdmValue focus, ContentSink sink, NameEntry name, Instruction content)
    {
        var tree = TreeSink.In(run, sink);
        tree.StartElement(name);
        content.Run(run, focus, tree);
        tree.EndElement();
        tree.Deliver(sink);
    }

    public override void Run(RuleRun run, XdmValue focus, ContentSink sink) =>
        Build(run, focus, sink, name.Evaluate(run, focus), content);
}

internal sealed class DocumentConstructor(Instruction content) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var tree = new TreeSink(run);
        tree.StartDocument();
        content.Run(run, focus, tree);
        tree.EndDocument();
        tree.Deliver(sink);
    }
}

/// <summary><c>xsl:copy</c>.</summary>
internal sealed class ShallowCopy(Instruction content) : Instruction
{
    public override void Run(RuleRun run, XdmValue focus, ContentSink sink)
    {
        var kind = ContextItem.Require(focus).IsNode ? focus.Tree.KindOf(focus.NodeIndex) : NodeKind.Text;
        if (kind == NodeKind.Element)
            ElementConstructor.Build(run, focus, sink, focus.Tree.NameOf(focus.NodeIndex), content);
        else if (kind == NodeKind.Document)
            new DocumentConstructor(content).Run(run, focus, sink);
        else
            sink.AddCopies(focus);
    }
}
