namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// The rules that the schema for schemas of XML Schema 1.1 adds to <see cref="SchemaGrammar"/>,
/// or has in place of its rules.
/// </summary>
internal static class Version11Grammar
{
    private const string Note = SchemaGrammar.Note;
    private const string Occurs = SchemaGrammar.Occurs;
    private const string Definitions =
        "simpleType|complexType|group|attributeGroup|element|attribute|notation|annotation*";
    private const string Tail = $"{SchemaGrammar.AttributeList} assert*";
    private const string Content = $"openContent? {SchemaGrammar.Model} {Tail}";
    private const string ComplexBody = $"{Note} simpleContent|complexContent|{Content}";
    private const string ElementBody = $"{Note} simpleType|complexType? alternative* unique|key|keyref*";
    private const string Facets = $"simpleType? {SchemaGrammar.FacetTags}|assertion|explicitTimezone*";
    private const string Names = "id namespace notNamespace notQName processContents";

    private static readonly Dictionary<(string Tag, string Context), ElementRule> Rules = SchemaGrammar.Index(
    [
        ("schema", "", $"{SchemaGrammar.SchemaAttributes} defaultAttributes xpathDefaultNamespace",
            $"include|import|redefine|override|annotation* defaultOpenContent? {Definitions}"),
        ("override", "", "id schemaLocation!", Definitions),
        (
            "element",
            "at the top level",
            "id name! type substitutionGroup default fixed nillable abstract final block",
            ElementBody),
        (
            "element",
            "inside a group",
            $"id name! type {Occurs} default fixed nillable block form targetNamespace",
            ElementBody),
        ("alternative", "", "id test type xpathDefaultNamespace", $"{Note} simpleType|complexType?"),
        ("attribute", "at the top level", "id name! type default fixed inheritable", $"{Note} simpleType?"),
        ("attribute", "inside another definition", "id name! type use default fixed form targetNamespace inheritable",
            $"{Note} simpleType?"),
        ("attribute", "with 'ref'", "id ref! use default fixed inheritable", Note),
        ("complexType", "", "id name! mixed abstract final block defaultAttributesApply", ComplexBody),
        ("complexType", "inside another definition", "id mixed defaultAttributesApply", ComplexBody),
        ("restriction", "", "id base", $"{Note} {Facets}"),
        ("restriction", "in xs:simpleContent", "id base!", $"{Note} {Facets} {Tail}"),
        ("extension", "in xs:simpleContent", "id base!", $"{Note} {Tail}"),
        ("restriction", "in xs:complexContent", "id base!", $"{Note} {Content}"),
        ("extension", "in xs:complexContent", "id base!", $"{Note} {Content}"),
        ("openContent", "", "id mode", $"{Note} any?"),
        ("defaultOpenContent", "", "id mode appliesToEmpty", $"{Note} any"),
        ("all", "", $"id {Occurs}", $"{Note} element|any|group*"),
        ("all", "directly in xs:group", "id", $"{Note} element|any|group*"),
        ("any", "", $"{Names} {Occurs}", Note),
        ("any", "of open content", Names, Note),
        ("anyAttribute", "", Names, Note),
        ("unique", "with 'ref'", "id ref!", Note),
        ("key", "with 'ref'", "id ref!", Note),
        ("keyref", "with 'ref'", "id ref!", Note),
        ("selector", "", "id xpath! xpathDefaultNamespace", Note),
        ("field", "", "id xpath! xpathDefaultNamespace", Note),
        ("assert", "", "id test! xpathDefaultNamespace", Note),
        ("assertion", "", "id test! xpathDefaultNamespace", Note),
        ("explicitTimezone", "", "id value! fixed", Note),
    ]);

    /// <summary>Null where the rule of 1.0 holds.</summary>
    public static ElementRule? Find(XsdNode node, string context, bool hasRef) =>
        Rules.GetValueOrDefault((node.Tag, node.Tag switch
        {
            "unique" or "key" or "keyref" when hasRef => "with 'ref'",
            "any" when node.Parent!.Tag is "openContent" or "defaultOpenContent" => "of open content",
            _ => context,
        }));
}
