using System.ComponentModel;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using SchemaGen.Datatypes;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Binding.Conversion;

/// <summary>
/// Serializes a member as the options say, and adds the numbers that JSON lacks by default: a <see cref="BigInteger"/>,
/// the infinities and NaN. They may be nullable, or in lists.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class NumberJsonConverter<T> : JsonConverter<T>
{
    private JsonTypeInfo<T>? _contract;

    /// <inheritdoc/>
    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, ContractFor(options));
        }
        catch (JsonException inner)
        {
            // Its place is counted from this value. One without a message gets the place in the whole text.
            throw new JsonException(null, inner);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, ContractFor(options));

    // The serializer makes one converter for each set of options.
    private JsonTypeInfo<T> ContractFor(JsonSerializerOptions options) =>
        _contract ??= (JsonTypeInfo<T>)BigIntegerJsonConverter.Widen(options).GetTypeInfo(typeof(T));
}

/// <summary>
/// A whole number of any size is a string, as <see cref="XsdDecimal"/> is: most readers round long numbers.
/// </summary>
internal sealed class BigIntegerJsonConverter : JsonConverter<BigInteger>
{
    // With the same instance in all of them, equal options share their caches.
    private static readonly BigIntegerJsonConverter Instance = new();

    /// <summary>A copy of the options that can write every number.</summary>
    public static JsonSerializerOptions Widen(JsonSerializerOptions options)
    {
        var wide = new JsonSerializerOptions(options) { Converters = { Instance }, ReferenceHandler = null };
        wide.NumberHandling |= JsonNumberHandling.AllowNamedFloatingPointLiterals;
        wide.MakeReadOnly();
        return wide;
    }

    public override BigInteger Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        XsdDecimal.TryParse(JsonText.Read(ref reader), out var number) && number.Scale == 0
            ? number.Unscaled
            : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options) =>
        writer.WriteStringValue(XsdValue.Format(value));
}
