using static System.FormattableString;

namespace SchemaGen.Diagnostics;

/// <summary>Content that is refused because writing it would make ill-formed XML.</summary>
internal static class WritingErrors
{
    public static readonly FaultKind BadName = new("SG1401", "A name to be written is not an XML name");
    public static readonly FaultKind BadCharacter =
        new("SG1402", "Text to be written holds a character that XML forbids");
    public static readonly FaultKind BadMarkup =
        new("SG1403", "A comment, processing instruction or DOCTYPE cannot hold this text");
    public static readonly FaultKind BadNamespace =
        new("SG1404", "A prefix to be written is unbound, reserved or bound twice");
    public static readonly FaultKind RepeatedAttribute = new("SG1405", "An attribute is written twice");
    public static readonly FaultKind BadOptions = new("SG1406", "The write options would make unreadable XML");

    public static Fault NotAName(string name, string production) => BadName.With(
        $"{Wording.Quote(name)} is not a valid {production}: a name begins with a letter or '_', "
            + "and goes on with letters, digits, '.', '-' and '_'");

    public static Fault ReservedTarget(string target) =>
        BadName.With($"A processing instruction cannot be called {Wording.Quote(target)}", "PITarget");

    public static Fault ForbiddenCharacter(int c) => BadCharacter.With(
        Invariant(
            $"XML 1.0 cannot hold U+{c:X4}, not even as a character reference; remove it, or write the data as Base64"),
        "Char");

    public static Fault NotUtf8(int offset) =>
        BadCharacter.With(Invariant($"The text is not valid UTF-8 at byte {offset}"));

    public static Fault HyphensInComment() => BadMarkup.With("A comment cannot hold '--' or end in '-'", "Comment");

    public static Fault EndInInstruction() => BadMarkup.With("A processing instruction cannot hold '?>'", "PI");

    public static Fault BadPublicId(string id) => BadMarkup.With(
        $"The public identifier {Wording.Quote(id)} may hold only ASCII letters, digits, "
            + "spaces and -'()+,./:=?;!*#@$_%",
        "PubidLiteral");

    public static Fault BadSystemId(string id) =>
        BadMarkup.With($"The system identifier {Wording.Quote(id)} cannot hold both kinds of quotes", "SystemLiteral");

    public static Fault Unbound(string prefix) => BadNamespace.With(
        $"The prefix {Wording.Quote(prefix)} is not bound; pass the namespace with the name, "
            + "or declare it first with WriteNamespace");

    public static Fault CannotBind(string prefix, string uri) => BadNamespace.With(
        $"The prefix {Wording.Quote(prefix)} cannot be bound to {Wording.Quote(uri)}: 'xml', "
            + "'xmlns' and their namespaces are reserved, "
        + "and only the default namespace can be empty");

    public static Fault BoundTwice(string prefix, string uri, string other) => BadNamespace.With(
        $"The prefix {Wording.Quote(prefix)} cannot mean {Wording.Quote(uri)} in this start tag, "
            + $"where it already means {Wording.Quote(other)}");

    public static Fault Repeated(string name) =>
        RepeatedAttribute.With($"The element already has the attribute {Wording.Quote(name)}", "Unique Att Spec");

    public static Fault NoByteOrderMark(string encoding) =>
        BadOptions.With($"{encoding} has no byte order mark; leave WriteOptions.ByteOrderMark unset");

    public static Fault DeclarationNeeded(string encoding) => BadOptions.With(
        $"A document in {encoding} cannot be read without its declaration; leave WriteOptions.XmlDeclaration unset, "
            + "or write UTF-8");
}
