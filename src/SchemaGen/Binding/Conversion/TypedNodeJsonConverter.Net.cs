using System.ComponentModel;
using System.Text.Json;
using SchemaGen.Tree;
using SchemaGen.Tree.Conversion;

namespace SchemaGen.Binding.Conversion;

/// <summary>
/// Serves the members whose type names no generated class: <c>Items</c> and <c>xs:anyType</c>. Their nodes are JSON
/// strings of markup, and get their classes back from the member that they are assigned to.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TypedNodeJsonConverter : JsonConverter<TypedNode>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableFrom(typeof(UntypedElement));

    /// <inheritdoc/>
    public override TypedNode Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var expected = typeToConvert == typeof(TypedNode) ? typeof(DomNode) : typeof(DomElement);
        return NodeJsonConverter.ReadNode(ref reader, expected) switch
        {
            DomElement element => new UntypedElement(element),
            DomText text => new TextRun(text),
            DomFragment { FirstChild: null } => new TextRun(""),
            _ => throw new JsonException("An item must be the markup of one element, or of one run of text."),
        };
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TypedNode value, JsonSerializerOptions options) =>
        writer.WriteStringValue(NodeConverter.Format(value is TypedElement element ? element.Xml : value.Node));
}
