namespace SchemaGen.Resources;

/// <summary>Why a resource is wanted.</summary>
public enum ResourceKind
{
    /// <summary>The external subset that a DOCTYPE names.</summary>
    Dtd,

    /// <summary>An external general or parameter entity.</summary>
    Entity,

    /// <summary>A schema that is included, imported, redefined or named by a hint.</summary>
    Schema,

    /// <summary>The target of an XInclude.</summary>
    Include,

    /// <summary>A catalog file.</summary>
    Catalog,

    /// <summary>A document that <c>doc()</c> or <c>document()</c> names in a query or a rule.</summary>
    Document,
}

/// <summary>A reference from one file to another, as a <see cref="ResourceResolver"/> gets it.</summary>
/// <param name="Reference">
/// The system identifier, schemaLocation or href as it is written; empty for an import that gives only a namespace.
/// </param>
/// <param name="BaseUri">The path or URI of the file that holds the reference, if it has one.</param>
/// <param name="PublicId">The public identifier, or the namespace of a schema import.</param>
/// <param name="Kind">Why the resource is wanted.</param>
public sealed record ResourceRequest(string Reference, string? BaseUri, string? PublicId, ResourceKind Kind)
{
    /// <summary>
    /// The reference resolved against the base: a path for a local file, else a URI.
    /// It is relative only if both of them are.
    /// </summary>
    public string Location => UriReferences.Resolve(BaseUri, Reference);
}
