namespace SchemaGen.Binding.Conversion;

// This build has no System.Text.Json. The names are here for the code that mentions them.
internal sealed class TypedNodeJsonConverter;

internal sealed class NillableJsonConverter;

internal sealed class NillableJsonConverter<T>;
