using System.ComponentModel;
using System.Text.Json;

namespace SchemaGen.Binding.Conversion;

/// <summary>
/// Writes a <see cref="Nillable{T}"/> as its value, or as <c>{"nil":true}</c>, since null stands for absence.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NillableJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(INillable).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)NillableConverter.NilOf(typeToConvert).NewJsonConverter();
}

/// <summary>The converter of one type of value.</summary>
internal sealed class NillableJsonConverter<T> : JsonConverter<Nillable<T>>
{
    private readonly NumberJsonConverter<T> _value = new();

    public override Nillable<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        // Null comes here only for a required element, which cannot be absent.
        if (reader.TokenType == JsonTokenType.Null)
            return Nillable<T>.Nil;
        if (reader.TokenType != JsonTokenType.StartObject)
            return new Nillable<T>(_value.Read(ref reader, typeof(T), options)!);

        bool isNil = reader.Read() && reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("nil"u8)
            && reader.Read() && reader.TokenType == JsonTokenType.True
            && reader.Read() && reader.TokenType == JsonTokenType.EndObject;
        return isNil ? Nillable<T>.Nil : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, Nillable<T> value, JsonSerializerOptions options)
    {
        if (!value.IsNil)
        {
            _value.Write(writer, value.Value, options);
            return;
        }

        writer.WriteStartObject();
        writer.WriteBoolean("nil"u8, true);
        writer.WriteEndObject();
    }
}
