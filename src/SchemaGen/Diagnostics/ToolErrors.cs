namespace SchemaGen.Diagnostics;

/// <summary>What only the command-line tool finds. It words these itself, since they name its flags.</summary>
internal static class ToolErrors
{
    public static readonly FaultKind SchemaAsDocument = new("SG5040", "A schema is listed among the documents");
    public static readonly FaultKind NoSchema = new("SG5041", "No schema applies to a document");
    public static readonly FaultKind Outdated = new("SG5042", "A generated file is not up to date");
    public static readonly FaultKind FalseDeclaration = new("SG5043", "A recoded file still declares its old encoding");
    public static readonly FaultKind Unformatted = new("SG5050", "A file is not formatted");
    public static readonly FaultKind Signed = new("SG5051", "Formatting changes a signed document");
}
