namespace SchemaGen.Encodings.Tables;

/// <summary>Whether a code that we read is also written.</summary>
internal enum CodeUse : byte
{
    Written,

    /// <summary>libxml2 and Java read it differently, so XML gets a character reference where one is allowed.</summary>
    Disputed,

    /// <summary>A vendor has added it to the standard. Files have it, but other readers refuse it.</summary>
    ReadOnly,
}
