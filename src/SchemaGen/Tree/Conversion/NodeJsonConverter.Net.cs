using System.ComponentModel;
using System.Text.Json;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Tree.Conversion;

/// <summary>Writes a node as a JSON string with its markup, and reads it back.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NodeJsonConverter : JsonConverter<DomNode>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(DomNode).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override DomNode Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        ReadNode(ref reader, typeToConvert);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, DomNode value, JsonSerializerOptions options) =>
        writer.WriteStringValue(NodeConverter.Format(value));

    internal static DomNode ReadNode(ref Utf8JsonReader reader, Type type)
    {
        try
        {
            return NodeConverter.Parse(JsonText.Read(ref reader), type);
        }
        catch (FormatException illFormed)
        {
            throw new JsonException(illFormed.Message, illFormed);
        }
    }
}
