using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>The parts of a WSDL 1.1 or 2.0 document that bring schemas.</summary>
internal sealed class WsdlDescription
{
    private const string Version11 = "http://schemas.xmlsoap.org/wsdl/";
    private const string Version20 = "http://www.w3.org/ns/wsdl";

    private WsdlDescription(DomElement root)
    {
        Root = root;
        var parts = root.Elements().Where(part => part.NamespaceUri == root.NamespaceUri).ToList();
        var types = parts.Where(part => part.LocalName == "types").SelectMany(part => part.Elements()).ToList();
        Schemas = types.FindAll(child => child is { NamespaceUri: XmlNamespaces.Xsd, LocalName: "schema" });

        // WSDL 2.0 also allows an xs:import directly in its types.
        var imports = parts.Where(part => part.LocalName is "import" or "include")
            .Concat(types.Where(child => child is { NamespaceUri: XmlNamespaces.Xsd, LocalName: "import" }));
        Imports =
        [
            .. imports.Select(import =>
                (import, import.GetAttribute("location") ?? import.GetAttribute("schemaLocation") ?? "")),
        ];
    }

    public DomElement Root { get; }

    /// <summary>The inline <c>xs:schema</c> elements.</summary>
    public IReadOnlyList<DomElement> Schemas { get; }

    /// <summary>Its references to other WSDL or schema files. The location is empty where none is given.</summary>
    public IReadOnlyList<(DomElement Element, string Location)> Imports { get; }

    /// <summary>Null unless the element is the root of a WSDL document.</summary>
    public static WsdlDescription? Of(DomElement? root) =>
        root is not null && IsRoot(root.NamespaceUri, root.LocalName) ? new WsdlDescription(root) : null;

    public static bool IsRoot(string namespaceUri, string localName) =>
        (namespaceUri, localName) is (Version11, "definitions") or (Version20, "description");

    public static string NamespaceOf(DomElement schema) => schema.GetAttribute("targetNamespace")?.Trim() ?? "";
}
