using System.Buffers;
using System.Text;
using System.Text.Json;

namespace SchemaGen.Text.Conversion;

/// <summary>Reads a JSON value as text, so that a number keeps all its digits.</summary>
internal static class JsonText
{
    /// <exception cref="JsonException">
    /// It is null, an object or an array. The serializer adds the message and the place.
    /// </exception>
    public static string Read(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString()!,
        JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False =>
            Encoding.UTF8.GetString(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan),
        _ => throw new JsonException(),
    };
}
