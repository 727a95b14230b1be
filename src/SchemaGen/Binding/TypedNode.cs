using System.Runtime.Serialization;
using SchemaGen.Binding.Conversion;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>An item of mixed content: a <see cref="TextRun"/> or a <see cref="TypedElement"/>.</summary>
[JsonConverter(typeof(TypedNodeJsonConverter))]
public abstract class TypedNode
{
    private protected TypedNode()
    {
    }

    internal abstract DomNode Node { get; }

    /// <summary>Makes a run of text, so that strings can stand in a collection initializer.</summary>
    public static implicit operator TypedNode(string text) => new TextRun(text);

    [OnDeserializing]
    private void OnDeserializing(StreamingContext context)
    {
        if (this is TypedElement element)
            RequiredChildren.AddTo(element);
    }
}

/// <summary>Text between the elements of mixed content. A CDATA section is a run of its own.</summary>
public sealed class TextRun : TypedNode
{
    /// <summary>Makes a run that is in no element yet.</summary>
    public TextRun(string text) => Node = new DomText(text);

    internal TextRun(DomNode node) => Node = node;

    /// <summary>The characters, with references expanded and all whitespace kept.</summary>
    public string Text
    {
        get => Node.Value;
        set => Node.Value = value;
    }

    internal override DomNode Node { get; }

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
