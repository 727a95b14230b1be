using System.Text;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Components;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Composition;

/// <summary>
/// Tells whether two definitions make equal components, as when two vocabularies each ship a file for the signature
/// namespace (Structures 4.2.1, last note). Layout, prefixes, annotations, spelled-out defaults and an order that means
/// nothing play no part. References are compared by name, since what they name is compared in its turn.
/// </summary>
internal sealed class DefinitionSignatures
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<XsdNode, int> _known = [];

    public bool AreEqual(XsdNode first, XsdNode second) => NumberOf(first) == NumberOf(second);

    /// <summary>The same number for equal definitions.</summary>
    public int NumberOf(XsdNode definition)
    {
        if (_known.TryGetValue(definition, out int number))
            return number;

        // In reverse document order, each node comes after its children.
        foreach (var node in definition.Subtree().Reverse())
        {
            string signature = SignatureOf(node);
            _numbers.TryAdd(signature, _numbers.Count);
            _known[node] = _numbers[signature];
        }

        return _known[definition];
    }

    private static bool IsOrdered(XsdNode node) => node.Tag is "sequence" or "union" or "unique" or "key" or "keyref";

    /// <summary>The attribute's meaning in one spelling; null for one that says what its absence would.</summary>
    private static string? Meaning(XsdNode node, string name, string value) => name switch
    {
        "id" or "form" or "block" or "final" => null,
        "type" when node.Expand(value) == UnstatedType(node) => null,
        "type" or "ref" or "base" or "itemType" or "memberTypes" or "refer" or "substitutionGroup" =>
            string.Join(" ", AttributeForms.Words(value).Select(node.Expand)),
        "minOccurs" or "maxOccurs" => value.TrimStart('+', '0') is not "1" and var count ? count : null,
        "fixed" when node.Tag is "element" or "attribute" => value,
        "mixed" when node.Tag == "complexContent" => node.IsTrue(name) ? "true" : "false",
        "fixed" or "mixed" or "abstract" or "nillable" => value.Trim() is "true" or "1" ? "true" : null,
        "use" => value == "optional" ? null : value,
        "processContents" => value == "strict" ? null : value,
        "namespace" => value == "##any" ? null : NamespacesOf(WildcardAlgebra.Read(node)),
        "value" when node.Tag.EndsWith("ength", StringComparison.Ordinal)
            || node.Tag.EndsWith("Digits", StringComparison.Ordinal) =>
            value.Trim().TrimStart('+', '0'),
        "notNamespace" => NamespacesOf(WildcardAlgebra.Read(node)),
        "test" => $"{node.XPathDefaultNamespace} {value}",
        "xpath" => PathOf(node, value),
        _ => value,
    };

    private static ExpandedName? UnstatedType(XsdNode node) =>
        node["substitutionGroup"] is not null ? null
            : node.Tag == "element" ? BuiltInTypes.AnyType.Name
            : BuiltInTypes.AnySimpleType.Name;

    private static string NamespacesOf(Wildcard wildcard) =>
        $"{wildcard.IsNegated} "
            + $"{string.Join(" ", wildcard.Namespaces.OrderBy(uri => uri, StringComparer.Ordinal).Select(uri => $"<{uri}>"))}";

    private static string PathOf(XsdNode node, string text) =>
        new IdentityPathParser(text, node.Tag == "field", node.Scope, node.XPathDefaultNamespace).Parse() is { } path
            ? string.Join(
                "|",
                path.Branches.Select(branch =>
                    $"{branch.AnyDepth} {string.Join("/", branch.Steps)} {branch.Attribute}"))
            : text;

    /// <summary>What the node takes from the defaults of its file, unless it says so itself.</summary>
    private static string? Inherited(XsdNode node) => node.Tag switch
    {
        _ when node["name"] is null => null,
        "element" when node.IsTopLevel =>
            $"{Block(node, DerivationControls.OfElements)} {Final(node, DerivationControls.OfComplexTypes)}",
        "element" => $"{Block(node, DerivationControls.OfElements)} {node.LocalName("elementFormDefault")}",
        "attribute" when !node.IsTopLevel => node.LocalName("attributeFormDefault").ToString(),
        "complexType" =>
            $"{Block(node, DerivationControls.OfComplexTypes)} {Final(node, DerivationControls.OfComplexTypes)}",
        "simpleType" => Final(node, DerivationControls.OfSimpleTypes),
        _ => null,
    };

    private static string Block(XsdNode node, DerivationMethods relevant) =>
        DerivationControls.Block(node, relevant).ToString();

    private static string Final(XsdNode node, DerivationMethods relevant) =>
        DerivationControls.Final(node, relevant).ToString();

    private string SignatureOf(XsdNode node)
    {
        // XML has no null character, so it can end each part.
        var signature = new StringBuilder(node.Tag).Append('\0').Append(Inherited(node)).Append('\0');
        foreach (var (name, value, _) in node.Attributes.OrderBy(attribute => attribute.Name, StringComparer.Ordinal))
        {
            if (Meaning(node, name, value) is { } meaning)
                signature.Append(name).Append('=').Append(meaning).Append('\0');
        }

        // The type alternatives of XML Schema 1.1 are tried in order, wherever they stand.
        var children = IsOrdered(node)
            ? node.Children.AsEnumerable()
            : node.Children.OrderBy(child => child.Tag == "alternative" ? -1 : _known[child]);
        return signature.Append(string.Join(" ", children.Select(child => _known[child]))).ToString();
    }
}
