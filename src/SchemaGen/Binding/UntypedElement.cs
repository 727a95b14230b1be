using SchemaGen.Binding.Conversion;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>
/// An element that has no generated class: one of <c>xs:anyType</c>, or one that the schema does not declare.
/// </summary>
[JsonConverter(typeof(TypedNodeJsonConverter))]
public sealed class UntypedElement : TypedElement
{
    /// <summary>Makes an element with this text. It takes its name from the member that it is assigned to.</summary>
    public UntypedElement(string text)
        : this(new DomElement("anyType", text))
    {
    }

    /// <summary>Lets any element be assigned where the schema allows any content.</summary>
    public UntypedElement(DomElement xml) => Attach(xml ?? throw new ArgumentNullException(nameof(xml)), null);

    internal UntypedElement()
    {
    }

    /// <summary>All the text within the element. Setting it replaces the whole content.</summary>
    public string Text
    {
        get => Xml.Value;
        set => Xml.Value = value;
    }

    /// <inheritdoc/>
    protected override ElementBinding? ClassBinding => null;
}
