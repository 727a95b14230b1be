namespace SchemaGen.Diagnostics;

/// <summary>A place in a document or schema. The default value stands for an unknown place.</summary>
/// <param name="File">The path or URI of the input, or null for one that has none.</param>
/// <param name="Line">The line, counted from 1; 0 when unknown.</param>
/// <param name="Column">The column in UTF-16 code units, as editors count it, from 1; 0 when unknown.</param>
public readonly record struct XmlLocation(string? File, int Line, int Column)
{
    /// <summary>The place as MSBuild writes it: <c>order.xml(9,5)</c>.</summary>
    public override string ToString() =>
        Line > 0 ? FormattableString.Invariant($"{File}({Line},{Column})") : File ?? "";
}
