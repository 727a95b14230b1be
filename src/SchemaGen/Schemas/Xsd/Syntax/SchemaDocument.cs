namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// One schema file as part of one namespace. A chameleon include is read once for each namespace that it joins.
/// </summary>
/// <param name="location">Its canonical path or URI; null for nameless text.</param>
/// <param name="includerNamespace">The namespace that it takes if it declares none.</param>
internal sealed class SchemaDocument(string? location, string includerNamespace)
{
    public string? Location => location;

    /// <summary>The <c>xs:schema</c> element.</summary>
    public XsdNode Root { get; set; } = null!;

    /// <summary>The WSDL document that it stands in; null for a file of its own.</summary>
    public WsdlDescription? Description { get; init; }

    /// <summary>Whether it is read as XML Schema 1.1.</summary>
    public bool Is11 { get; init; }

    /// <summary>Its place in the order in which the references were followed.</summary>
    public int Rank { get; set; }

    public string? DeclaredNamespace => Root["targetNamespace"];

    public string TargetNamespace => DeclaredNamespace ?? includerNamespace;

    public IEnumerable<XsdNode> References => Root.Children.TakeWhile(node => node.IsReferenceToFile);

    /// <summary>The namespaces that its references may name, besides its own (src-resolve.4).</summary>
    public HashSet<string> ImportedNamespaces { get; } = [];

    /// <summary>
    /// The document behind each <c>xs:include</c>, <c>xs:redefine</c> and <c>xs:override</c> that could be read.
    /// </summary>
    public Dictionary<XsdNode, SchemaDocument> Parts { get; } = [];

    /// <summary>
    /// The names on top-level elements that were reported and left out. References to them are no further faults.
    /// </summary>
    public List<string> LostNames { get; } = [];

    /// <summary>The same file, yet to be read, as XML Schema 1.1.</summary>
    public SchemaDocument As11() => new(location, includerNamespace) { Is11 = true };

    /// <summary>The namespace that a reference in this file means.</summary>
    public string Adopt(string namespaceUri) =>
        namespaceUri.Length == 0 && DeclaredNamespace is null ? includerNamespace : namespaceUri;
}
