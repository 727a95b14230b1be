namespace SchemaGen.Datatypes;

/// <summary>Takes the parts of a value whose validity depends on the rest of the document.</summary>
internal interface IReferenceSink
{
    /// <param name="kind">Id, IdRef, Entity or Notation.</param>
    /// <param name="name">Without surrounding whitespace; for a notation, the QName as written.</param>
    void OnReference(BuiltInKind kind, ReadOnlySpan<byte> name);
}
