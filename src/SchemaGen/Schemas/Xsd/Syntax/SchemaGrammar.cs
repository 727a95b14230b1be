namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// The schema for schemas (Structures, appendix A), with the parts of src-element and
/// src-attribute that only forbid markup.
/// </summary>
internal static class SchemaGrammar
{
    public const string Note = "annotation?";
    public const string Occurs = "minOccurs maxOccurs";
    public const string Model = "group|all|choice|sequence?";
    public const string AttributeList = "attribute|attributeGroup* anyAttribute?";
    public const string SchemaAttributes =
        "id targetNamespace version elementFormDefault attributeFormDefault blockDefault finalDefault xml:lang";

    public const string FacetTags =
        "enumeration|pattern|length|minLength|maxLength|minInclusive|maxInclusive|minExclusive"
            + "|maxExclusive|totalDigits|fractionDigits|whiteSpace";

    private const string ComplexBody = $"{Note} simpleContent|complexContent|{Model} {AttributeList}";
    private const string SimpleBody = $"{Note} restriction|list|union";
    private const string ElementBody = $"{Note} simpleType|complexType? unique|key|keyref*";
    private const string Particles = $"{Note} element|group|choice|sequence|any*";
    private const string Facets = $"simpleType? {FacetTags}*";

    // A key is a tag, followed by its context where that matters.
    private static readonly Dictionary<(string Tag, string Context), ElementRule> Rules = Index(
    [
        ("schema", "", SchemaAttributes,
            "include|import|redefine|annotation* "
                + "simpleType|complexType|group|attributeGroup|element|attribute|notation|annotation*"),
        ("include", "", "id schemaLocation!", Note),
        ("import", "", "id namespace schemaLocation", Note),
        ("redefine", "", "id schemaLocation!", "annotation|simpleType|complexType|group|attributeGroup*"),
        ("annotation", "", "id", "documentation|appinfo*"),
        ("documentation", "", "source xml:lang", ""),
        ("appinfo", "", "source", ""),
        ("notation", "", "id name! public system", Note),
        (
            "element",
            "at the top level",
            "id name! type substitutionGroup default fixed nillable abstract final block",
            ElementBody),
        ("element", "inside a group", $"id name! type {Occurs} default fixed nillable block form", ElementBody),
        ("element", "with 'ref'", $"id ref! {Occurs}", Note),
        ("attribute", "at the top level", "id name! type default fixed", $"{Note} simpleType?"),
        ("attribute", "inside another definition", "id name! type use default fixed form", $"{Note} simpleType?"),
        ("attribute", "with 'ref'", "id ref! use default fixed", Note),
        ("complexType", "", "id name! mixed abstract final block", ComplexBody),
        ("complexType", "inside another definition", "id mixed", ComplexBody),
        ("simpleType", "", "id name! final", SimpleBody),
        ("simpleType", "inside another definition", "id", SimpleBody),
        ("simpleContent", "", "id", $"{Note} restriction|extension"),
        ("complexContent", "", "id mixed", $"{Note} restriction|extension"),
        ("restriction", "", "id base", $"{Note} {Facets}"),
        ("restriction", "in xs:simpleContent", "id base!", $"{Note} {Facets} {AttributeList}"),
        ("extension", "in xs:simpleContent", "id base!", $"{Note} {AttributeList}"),
        ("restriction", "in xs:complexContent", "id base!", $"{Note} {Model} {AttributeList}"),
        ("extension", "in xs:complexContent", "id base!", $"{Note} {Model} {AttributeList}"),
        ("list", "", "id itemType", $"{Note} simpleType?"),
        ("union", "", "id memberTypes", $"{Note} simpleType*"),
        ("group", "at the top level", "id name!", $"{Note} all|choice|sequence"),
        ("group", "inside another definition", $"id ref! {Occurs}", Note),
        ("attributeGroup", "at the top level", "id name!", $"{Note} {AttributeList}"),
        ("attributeGroup", "inside another definition", "id ref!", Note),
        ("all", "", $"id {Occurs}", $"{Note} element*"),
        ("all", "directly in xs:group", "id", $"{Note} element*"),
        ("choice", "", $"id {Occurs}", Particles),
        ("choice", "directly in xs:group", "id", Particles),
        ("sequence", "", $"id {Occurs}", Particles),
        ("sequence", "directly in xs:group", "id", Particles),
        ("any", "", $"id namespace processContents {Occurs}", Note),
        ("anyAttribute", "", "id namespace processContents", Note),
        ("unique", "", "id name!", $"{Note} selector field+"),
        ("key", "", "id name!", $"{Note} selector field+"),
        ("keyref", "", "id name! refer!", $"{Note} selector field+"),
        ("selector", "", "id xpath!", Note),
        ("field", "", "id xpath!", Note),
        ("pattern", "", "id value!", Note),
        ("enumeration", "", "id value!", Note),
        .. FacetTags.Split('|')
            .Except(["pattern", "enumeration"])
            .Select(facet => (facet, "", "id value! fixed", Note)),
    ]);

    public static Dictionary<(string Tag, string Context), ElementRule> Index(
        (string Tag, string Context, string Attributes, string Children)[] rows) => rows.ToDictionary(
        row => (row.Tag, row.Context),
        row => new ElementRule($"xs:{row.Tag} {row.Context}".TrimEnd(), row.Attributes, row.Children));

    /// <summary>The rule for a tag that its parent's rule allows.</summary>
    public static ElementRule RuleFor(XsdNode node, bool hasRef)
    {
        string context = ContextOf(node, hasRef);
        return (node.Document.Is11 ? Version11Grammar.Find(node, context, hasRef) : null) ?? Rules[(node.Tag, context)];
    }

    private static string ContextOf(XsdNode node, bool hasRef) => node.Tag switch
    {
        "element" or "attribute" or "group" or "attributeGroup" when node.IsTopLevel => "at the top level",
        "element" or "attribute" when hasRef => "with 'ref'",
        "element" => "inside a group",
        "attribute" or "group" or "attributeGroup" or "complexType" or "simpleType" when !node.IsTopLevel =>
            "inside another definition",
        "restriction" or "extension" when node.Parent!.Tag == "simpleContent" => "in xs:simpleContent",
        "restriction" or "extension" when node.Parent!.Tag == "complexContent" => "in xs:complexContent",
        "all" or "choice" or "sequence" when node.Parent!.Tag == "group" => "directly in xs:group",
        _ => "",
    };

    public static bool IsTag(string name) => Rules.Keys.Any(key => key.Tag == name);

    public static bool IsVersion11Element(string tag) =>
        tag is "assert" or "assertion" or "alternative" or "openContent" or "defaultOpenContent" or "override"
            or "explicitTimezone";

    public static bool IsVersion11Attribute(string tag, string attribute) => (tag, attribute) is
        (_, "xpathDefaultNamespace") or ("schema", "defaultAttributes") or ("complexType", "defaultAttributesApply")
            or ("attribute", "inheritable")
        or ("any" or "anyAttribute", "notNamespace" or "notQName") or ("element" or "attribute", "targetNamespace")
        or ("unique" or "key" or "keyref", "ref");

    public static bool IsVersion11Type(string localName) =>
        localName is "anyAtomicType" or "dateTimeStamp" or "dayTimeDuration" or "yearMonthDuration" or "error";
}
