namespace SchemaGen.Schemas.Model;

/// <summary>A selector or field in the XPath subset of Structures 3.11.6: branches joined by '|'.</summary>
internal sealed record IdentityPath(string Text, IReadOnlyList<PathBranch> Branches);

/// <param name="AnyDepth">The branch starts with './/'.</param>
/// <param name="Steps">Child steps; '.' steps are left out.</param>
/// <param name="Attribute">The final '@' step of a field.</param>
internal sealed record PathBranch(bool AnyDepth, IReadOnlyList<NameTest> Steps, NameTest? Attribute);

/// <summary>A null part matches anything: '*' has two, and 'p:*' one.</summary>
internal readonly record struct NameTest(string? NamespaceUri, string? LocalName);
