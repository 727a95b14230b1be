namespace SchemaGen.Text;

/// <summary>The namespace bindings in scope at some place, as QName values need them.</summary>
internal interface IPrefixResolver
{
    /// <summary>
    /// The namespace of a prefix, or null when it is unbound.
    /// The empty prefix gives the default namespace, or "" without one.
    /// </summary>
    string? LookupNamespace(string prefix);
}
