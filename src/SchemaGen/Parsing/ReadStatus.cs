namespace SchemaGen.Parsing;

/// <summary>The outcome of a step that does no I/O on the document.</summary>
internal enum ReadStatus
{
    Token,
    End,
    NeedsInput,
}
