using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>How the schema for schemas wants the value of each attribute spelled.</summary>
internal static class AttributeForms
{
    private static readonly char[] Whitespace = [' ', '\t', '\n', '\r'];

    public static string[] Words(string text) => text.Split(Whitespace, StringSplitOptions.RemoveEmptyEntries);

    public static string Normalize(string attribute, string value) =>
        attribute is "value" or "default" or "fixed" or "test" || value.IndexOfAny(Whitespace) < 0
            ? value
            : string.Join(" ", Words(value));

    private static bool IsA(BuiltInKind kind, string text) =>
        Datatype.BuiltIn(kind).Accepts(Encoding.UTF8.GetBytes(text), PrefixBindings.None);

    /// <summary>Why the value is misspelled, or null.</summary>
    public static Fault? Check(XsdNode node, string attribute, string value)
    {
        bool is11 = node.Document.Is11;
        return attribute switch
        {
            "name" or "id" =>
                Expect(XmlNames.IsNCName(value), "a name with no colon or space, which starts with a letter or '_'"),
            "substitutionGroup" when is11 => CheckQNames(Words(value)),
            "substitutionGroup" when value.Contains(" ") =>
                SchemaSyntaxErrors.Version11("a substitutionGroup with several heads"),
            "type" or "ref" or "base" or "itemType" or "refer" or "substitutionGroup" or "defaultAttributes" =>
                CheckQName(value),
            "memberTypes" => CheckQNames(Words(value)),
            "notQName" => CheckQNames(
                Words(value).Where(word => word != "##defined" && (word, node.Tag) != ("##definedSibling", "any"))),
            "notNamespace" => Expect(
                value.Length > 0 && Words(value).All(IsNamespace), "a list of URIs, '##targetNamespace' and '##local'"),
            "mode" => node.Tag == "openContent" ? OneOf("interleave", "suffix", "none") : OneOf("interleave", "suffix"),
            "minOccurs" => Expect(IsA(BuiltInKind.NonNegativeInteger, value), "a whole number from 0"),
            "maxOccurs" => Expect(
                value == "unbounded" || IsA(BuiltInKind.NonNegativeInteger, value),
                "a whole number from 0, or 'unbounded'"),
            "fixed" when node.Tag is "element" or "attribute" => null,
            "fixed" or "mixed" or "abstract" or "nillable" or "inheritable" or "appliesToEmpty"
                or "defaultAttributesApply" =>
                Expect(IsA(BuiltInKind.Boolean, value), "'true' or 'false'"),
            "form" or "elementFormDefault" or "attributeFormDefault" => OneOf("qualified", "unqualified"),
            "use" => OneOf("optional", "required", "prohibited"),
            "processContents" => OneOf("strict", "lax", "skip"),
            "final" when is11 && node.Tag == "simpleType" => SetOf("extension", "restriction", "list", "union"),
            "finalDefault" => SetOf("extension", "restriction", "list", "union"),
            "final" when node.Tag == "simpleType" => SetOf("restriction", "list", "union"),
            "block" or "blockDefault" when node.Tag != "complexType" =>
                SetOf("extension", "restriction", "substitution"),
            "block" or "final" => SetOf("extension", "restriction"),
            "namespace" when node.Tag != "import" => Expect(
                value is "##any" or "##other" || Words(value).All(IsNamespace),
                "'##any', '##other', or a list of URIs, '##targetNamespace' and '##local'"),
            "targetNamespace" when node.Tag != "schema" => null,
            "namespace" or "targetNamespace" => Expect(
                value.Length > 0 && IsUri(value), "a namespace's URI; for no namespace, leave the attribute out"),
            "xml:lang" => Expect(IsA(BuiltInKind.Language, value), "a language code such as 'en' or 'pt-BR'"),
            "source" or "system" => Expect(IsUri(value), "a URI"),
            _ => null,
        };

        Fault? Expect(bool isRight, string expected) =>
            isRight ? null : SchemaSyntaxErrors.BadValue(attribute, value, expected);

        bool IsUri(string text) => is11 || IsA(BuiltInKind.AnyUri, text);

        // Any text is a URI in 1.1, but a misspelled keyword must not pass for one.
        bool IsNamespace(string word) =>
            word is "##local" or "##targetNamespace" || (IsUri(word) && word is not ['#', '#', ..]);

        Fault? CheckQNames(IEnumerable<string> names) =>
            names.Select(CheckQName).FirstOrDefault(fault => fault is not null);

        Fault? OneOf(params string[] words) => words.Contains(value) ? null : Expect(false, Listed(words));

        Fault? SetOf(params string[] words) =>
            value == "#all" || Words(value).All(words.Contains)
                ? null
                : Expect(false, $"'#all', or a list of {Listed(words)}");

        static string Listed(string[] words) => Wording.Alternatives([.. words.Select(Wording.Quote)]);

        Fault? CheckQName(string name)
        {
            if (!XmlNames.TrySplit(name, out string prefix, out _))
                return Expect(false, "a name with at most one prefix");
            return node.Scope.LookupNamespace(prefix) is null ? SchemaSyntaxErrors.UnboundPrefix(prefix, name) : null;
        }
    }
}
