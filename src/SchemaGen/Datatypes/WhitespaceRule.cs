namespace SchemaGen.Datatypes;

/// <summary>The values of the whiteSpace facet, from the loosest to the strictest.</summary>
internal enum WhitespaceRule : byte
{
    Preserve,
    Replace,
    Collapse,
}
