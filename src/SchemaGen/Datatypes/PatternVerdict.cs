namespace SchemaGen.Datatypes;

/// <summary>The outcome of matching a text against a pattern.</summary>
internal enum PatternVerdict
{
    Mismatch,
    Match,

    /// <summary>Deciding would take more than the work allowed for a text of this length.</summary>
    TooCostly,
}
