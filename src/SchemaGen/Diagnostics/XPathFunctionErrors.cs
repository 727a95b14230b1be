using static SchemaGen.Diagnostics.Wording;
using static SchemaGen.Diagnostics.XPathErrors;

namespace SchemaGen.Diagnostics;

/// <summary>What the standard functions of XPath raise. Their kinds are in <see cref="XPathErrors"/>.</summary>
internal static class XPathFunctionErrors
{
    public static Fault WrongCount(string code, string function, string found) =>
        Dynamic(code, $"{function}() was given {found}");

    public static Fault CannotAggregate(string verb, string item, string? other) =>
        Dynamic("FORG0006", other is null ? $"Cannot {verb} {item}" : $"Cannot {verb} {other} and {item}");

    public static Fault UnknownCollation(string uri) =>
        Dynamic("FOCH0002", $"The collation {Quote(uri)} is not supported; only the codepoint collation is");

    public static Fault BadCodePoint(string number) => Dynamic("FOCH0001", $"{Quote(number)} is no character of XML");

    public static Fault UnknownForm(string name) =>
        Dynamic("FOCH0003", $"The normalization form {Quote(name)} is none of NFC, NFD, NFKC and NFKD");

    public static Fault NoUnicodeData() =>
        Dynamic("FOCH0003", "normalize-unicode() needs Unicode data, which InvariantGlobalization leaves out");

    public static Fault Noncharacter() =>
        Dynamic("FOCH0003", "normalize-unicode() cannot take a text with noncharacters");

    public static Fault BadFlags(string flags) =>
        Dynamic("FORX0001", $"The flags {Quote(flags)} are not among s, m, i and x");

    public static Fault BadRegex(string pattern, string reason) =>
        Dynamic("FORX0002", $"The regular expression {Quote(pattern)} is wrong: {reason}");

    public static Fault MatchesNothing(string pattern) =>
        Dynamic("FORX0003", $"The regular expression {Quote(pattern)} matches the empty string");

    public static Fault BadReplacement(ReadOnlySpan<byte> text) =>
        Dynamic("FORX0004", $"In the replacement {Quote(text)}, write '\\\\' for a backslash and '\\$' for a dollar");

    public static Fault ZonesDiffer(string date, string time) =>
        Dynamic("FORG0008", $"The date {date} and the time {time} have different time zones");

    public static Fault BadZone(string zone) =>
        Dynamic("FODT0003", $"A time zone is whole minutes within 14 hours, and {zone} is not");

    public static Fault BadQName(ReadOnlySpan<byte> name) => Dynamic("FOCA0002", $"{Quote(name)} is not a QName");

    public static Fault PrefixWithoutNamespace(ReadOnlySpan<byte> name) =>
        Dynamic("FOCA0002", $"{Quote(name)} has a prefix, so it needs a namespace");

    public static Fault BadUri(string code, ReadOnlySpan<byte> uri) =>
        Dynamic(code, $"{Quote(uri)} is not a valid URI");

    public static Fault NoBaseUri(string uri) =>
        Dynamic("FONS0005", $"{Quote(uri)} is relative, and there is no base URI");

    public static Fault BadBaseUri(string uri) => Dynamic("FORG0002", $"{Quote(uri)} cannot be a base URI");

    public static Fault IdOutsideDocument() =>
        Dynamic("FODC0001", "IDs can be looked up only in a tree that is a document");

    public static Fault Unavailable(string uri) => Dynamic("FODC0002", $"{Quote(uri)} is not available as a document");

    public static Fault Unreadable(string uri, XmlDiagnostic cause)
    {
        string place = cause.Line > 0 ? $" at line {Number(cause.Line)}" : "";
        return Dynamic("FODC0002", $"The document {Quote(uri)} cannot be read{place}: {cause.Message}");
    }

    public static Fault NoCollections() =>
        Dynamic("FODC0002", "No collections are available; name each document with doc()");
}
