using System.Globalization;
using static SchemaGen.Diagnostics.Wording;

namespace SchemaGen.Diagnostics;

/// <summary>Breaches of the grammar and well-formedness constraints of XML 1.0, and of Namespaces in XML 1.0.</summary>
internal static class SyntaxErrors
{
    public static readonly FaultKind BadSyntax = new("SG1001", "Markup does not follow the grammar of XML");
    public static readonly FaultKind EndsEarly =
        new("SG1002", "The input ends in the middle of markup or of an element");
    public static readonly FaultKind BadCharacter = new("SG1003", "A character is not allowed in XML");
    public static readonly FaultKind WrongEndTag = new("SG1004", "An end tag does not match its start tag");
    public static readonly FaultKind RepeatedAttribute = new("SG1005", "An element has the same attribute twice");
    public static readonly FaultKind Unescaped = new("SG1006", "A markup character must be escaped");
    public static readonly FaultKind BadOutline =
        new("SG1007", "A document must have one root element, and no text outside it");
    public static readonly FaultKind BadDeclaration = new("SG1008", "The XML declaration is misplaced or faulty");
    public static readonly FaultKind UnknownEntity = new("SG1009", "An entity is not declared");
    public static readonly FaultKind MisusedEntity = new("SG1010", "An entity cannot be used in this way");
    public static readonly FaultKind UnboundPrefix = new("SG1011", "A namespace prefix is not declared");
    public static readonly FaultKind BadBinding = new("SG1012", "A namespace declaration is not allowed");
    public static readonly FaultKind BadColon = new("SG1013", "A name has a colon where namespaces allow none");
    public static readonly FaultKind BadGzip = new("SG1014", "gzip input is damaged or cut short");

    private const string TurnOffNamespaces =
        "for a document that does not use namespaces, set ReadOptions.Namespaces to false";

    public static Fault Expected(string expected, int found) =>
        BadSyntax.With($"Expected {expected}, but found {Describe(found)}");

    public static Fault EndBefore(string expected, string? entity) =>
        EndsEarly.With(
            $"Expected {expected}, but {(entity is null ? "the input" : $"the entity {Quote(entity)}")} ends");

    public static Fault Unterminated(string what, string closer) =>
        EndsEarly.With($"This {what} is never closed; expected {closer}");

    public static Fault Unclosed(string element, int line) =>
        EndsEarly.With(
            $"The input ends inside {Quote(element)}, which starts on line {Number(line)}; "
                + $"expected {Quote($"</{element}>")}");

    public static Fault Character(int c) => BadCharacter.With(
        $"The character {CodePoint(c)} is not allowed in XML, even as a reference; "
        + (c == 0 ? "the input may be binary, or UTF-16 without a byte order mark" : "remove it"),
        "Char");

    public static Fault CharacterReference(ReadOnlySpan<byte> reference, int c) => BadCharacter.With(
        c is > 0 and < ' '
            ? $"{Quote(reference)} refers to a control character that only XML 1.1 allows, "
                + "and every document is read as XML 1.0; remove it"
            : $"{Quote(reference)} refers to a character that XML does not allow",
        "WFC: Legal Character");

    public static Fault BadCharacterReference() =>
        BadSyntax.With(
            "A character reference is written as '&#233;' or '&#xE9;'; write '&amp;' if the '&' is meant as text");

    public static Fault EndTag(ReadOnlySpan<byte> found, string open, int line) => WrongEndTag.With(
        $"The end tag {Quote(found)} does not match {Quote(open)}, which starts on line {Number(line)}; "
            + $"expected {Quote($"</{open}>")}",
        "WFC: Element Type Match");

    public static Fault StrayEndTag() => WrongEndTag.With("This end tag has no start tag", "WFC: Element Type Match");

    public static Fault Repeated(string attribute) =>
        RepeatedAttribute.With($"The attribute {Quote(attribute)} is given twice", "WFC: Unique Att Spec");

    public static Fault SameExpandedName(string first, string second) => RepeatedAttribute.With(
        $"{Quote(first)} and {Quote(second)} are the same attribute, because their prefixes stand for one namespace",
        "NSC: Attributes Unique");

    public static Fault BareAmpersand() =>
        Unescaped.With(
            "A bare '&' is not allowed; write '&amp;' for the character, or end an entity reference with ';'");

    public static Fault BareLessThan() =>
        Unescaped.With("A '<' must begin a tag, with a name right after it; write '&lt;' for the character");

    public static Fault LessThanInValue() =>
        Unescaped.With(
            "A '<' is not allowed in an attribute value; write '&lt;', or add the missing closing quote",
            "WFC: No < in Attribute Values");

    public static Fault CDataEndInText() => Unescaped.With("']]>' is not allowed in text; write ']]&gt;'");

    public static Fault DashesInComment() =>
        BadSyntax.With("'--' is not allowed inside a comment; only '-->' may end it");

    public static Fault NoRoot() => BadOutline.With("The document has no root element");

    public static Fault SecondRoot() =>
        BadOutline.With("A document has only one root element; wrap several in a common parent");

    public static Fault OutsideRoot(int c, bool isFirst) => BadOutline.With(isFirst
        ? $"The input does not look like XML: it begins with {Describe(c)}; expected '<'"
        : $"Text is not allowed outside the root element, but found {Describe(c)}");

    public static Fault CDataOutsideRoot() =>
        BadOutline.With("A CDATA section is not allowed outside the root element");

    public static Fault MisplacedDoctype() =>
        BadOutline.With("A DOCTYPE is allowed only once, before the root element");

    public static Fault SpaceBeforeDeclaration() =>
        BadDeclaration.With(
            "The XML declaration must be the very first thing in the document; "
                + "remove the blank lines or spaces before '<?xml'");

    public static Fault LateDeclaration() =>
        BadDeclaration.With(
            "An XML declaration is allowed only at the very start of a file; move it there or remove it");

    public static Fault ReservedTarget(string target) =>
        BadDeclaration.With(
            $"{Quote(target)} is reserved; the XML declaration is written '<?xml', in lower case, "
                + "at the very start of the file");

    public static Fault DeclarationValue(string name, ReadOnlySpan<byte> value, string expected) =>
        BadDeclaration.With($"{Quote(value)} is not allowed as '{name}'; expected {expected}");

    public static Fault Undeclared(string entity, int? character) => UnknownEntity.With(
        $"The entity {Quote(entity)} is not declared; " + (character is { } c
            ? $"it belongs to HTML, so write '&#{Number(c)};' instead"
            : "declare it in a DTD, or write '&amp;' if the '&' is meant as text"),
        "WFC: Entity Declared");

    public static Fault UndeclaredParameter(string entity) =>
        UnknownEntity.With(
            $"The parameter entity {Quote(entity)} is not declared before this reference", "WFC: Entity Declared");

    public static Fault UndeclaredUnread(string entity, string whyUnread) =>
        UnknownEntity.With(
            $"The entity {Quote(entity)} is unknown, and a part of the DTD that may declare it is missing: {whyUnread}",
            "WFC: Entity Declared");

    public static Fault NotStandalone(string entity) => UnknownEntity.With(
        $"The entity {Quote(entity)} is declared outside the document, which says standalone=\"yes\"; "
            + "change that to \"no\"",
        "WFC: Entity Declared");

    public static Fault Recursive(string entity) =>
        MisusedEntity.With($"The entity {Quote(entity)} refers to itself", "WFC: No Recursion");

    public static Fault Unparsed(string entity) =>
        MisusedEntity.With(
            $"The entity {Quote(entity)} is unparsed; it can only be named by an ENTITY attribute",
            "WFC: Parsed Entity");

    public static Fault ExternalInValue(string entity) =>
        MisusedEntity.With(
            $"The external entity {Quote(entity)} cannot be used in an attribute value",
            "WFC: No External Entity References");

    public static Fault Unbalanced(string entity, string element) =>
        MisusedEntity.With(
            $"The element {Quote(element)} must start and end in the same entity, "
                + $"but {Quote(entity)} holds only one of its tags");

    public static Fault ParameterInInternalSubset() => MisusedEntity.With(
        "In the internal subset a parameter entity can be used only between declarations; write '&#37;' for a '%'",
        "WFC: PEs in Internal Subset");

    public static Fault SectionInInternalSubset() =>
        BadSyntax.With("A conditional section is not allowed in the internal subset");

    public static Fault Unbound(string prefix) =>
        UnboundPrefix.With(
            $"The prefix {Quote(prefix)} is not declared; add {Quote($"xmlns:{prefix}")} here or on an ancestor",
            "NSC: Prefix Declared");

    public static Fault ReservedBinding(string prefix, string uri) => BadBinding.With(
        $"{(prefix.Length == 0 ? "The default namespace" : $"The prefix {Quote(prefix)}")} cannot be bound to "
            + $"{Quote(uri)}: "
        + "'xml', 'xmlns' and their namespaces are reserved",
        "NSC: Reserved Prefixes and Namespace Names");

    public static Fault XmlnsElement() =>
        BadBinding.With("An element cannot have the prefix 'xmlns'", "NSC: Reserved Prefixes and Namespace Names");

    public static Fault Undeclaring(string prefix) =>
        BadBinding.With(
            $"The prefix {Quote(prefix)} cannot be bound to an empty namespace", "NSC: No Prefix Undeclaring");

    public static Fault NotQName(string name) =>
        BadColon.With($"{Quote(name)} is neither 'name' nor 'prefix:name'; {TurnOffNamespaces}", "QName");

    public static Fault NotNCName(string name) =>
        BadColon.With($"{Quote(name)} cannot have a colon here; {TurnOffNamespaces}", "NCName");

    public static Fault Gzip() => BadGzip.With("The input begins as gzip, but is damaged or cut short");

    private static string CodePoint(int c) => "U+" + c.ToString("X4", CultureInfo.InvariantCulture);

    private static string Describe(int c) => c switch
    {
        ' ' => "a space",
        '\t' => "a tab",
        '\n' or '\r' => "a line break",
        '\'' => "an apostrophe",
        0xA0 => "a no-break space (U+00A0)",
        0xFEFF => "a byte order mark (U+FEFF)",
        < 0x7F => Quote(char.ConvertFromUtf32(c)),
        _ => $"{Quote(char.ConvertFromUtf32(c))} ({CodePoint(c)})",
    };
}
