namespace SchemaGen.Encodings;

/// <summary>What a file is to the caller, which decides what can be done about a wrong encoding.</summary>
internal enum InputRole
{
    /// <summary>The caller can name its encoding.</summary>
    Document,

    /// <summary>A DTD or entity, for which the caller cannot.</summary>
    Entity,

    /// <summary>
    /// A schema, which its user can seldom correct. Where its bytes contradict its declaration, the bytes count.
    /// </summary>
    Schema,
}
