namespace SchemaGen.Tree.Conversion;

// This build has no System.Text.Json. The name is here for the attributes that mention it.
internal sealed class NodeJsonConverter;
