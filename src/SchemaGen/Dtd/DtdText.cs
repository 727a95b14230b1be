using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Dtd;

/// <summary>Checks what users put into declarations, so that each can be written, and writes their literals.</summary>
internal static class DtdText
{
    public static string Name(string name, string parameter) =>
        Require(XmlNames.IsName(name), name, "is not an XML name", parameter);

    public static string Require(bool holds, string value, string complaint, string parameter) =>
        value is null ? throw new ArgumentNullException(parameter)
        : holds ? value
        : throw new ArgumentException($"{Wording.Quote(value)} {complaint}.", parameter);

    public static string Characters(string text, string parameter)
    {
        bool isAllowed = text is not null;
        for (int i = 0; isAllowed && i < text!.Length;)
            isAllowed = XmlChars.IsChar(CodePoints.Next(text.AsSpan(), ref i));
        return Require(isAllowed, text!, "holds a character that XML does not allow", parameter);
    }

    /// <summary>Production 13.</summary>
    public static bool IsPublicIdCharacter(int c) =>
        c is (>= 'a' and <= 'z') or (>= '?' and <= 'Z') or (>= '\'' and <= ';') or (>= '#' and <= '%') or ' ' or '\r'
            or '\n' or '!' or '=' or '_';

    public static string? PublicId(string? id, string parameter) =>
        id is null
            ? null
            : Require(
                id.All(c => IsPublicIdCharacter(c)),
                id,
                "holds a character that a public identifier may not",
                parameter);

    public static string? SystemId(string? id, string parameter) =>
        id is null
            ? null
            : Require(
                !id.Contains('"') || !id.Contains('\''),
                Characters(id, parameter),
                "holds both kinds of quote",
                parameter);

    /// <summary>Production 75, with a space before it; empty when there is neither identifier.</summary>
    public static string ExternalId(string? publicId, string? systemId)
    {
        string system = systemId is null ? "" : systemId.Contains('"') ? $" '{systemId}'" : $" \"{systemId}\"";
        return publicId is not null ? $" PUBLIC \"{publicId}\"{system}"
            : systemId is not null ? $" SYSTEM{system}"
            : "";
    }

    /// <summary>
    /// A literal in which the quote, and each of <paramref name="special"/>, is a character reference.
    /// </summary>
    public static string Literal(string value, string special)
    {
        var text = new StringBuilder().Append('"');
        foreach (char c in value)
        {
            _ = c == '"' || special.Contains(c)
                ? text.Append("&#").Append(Wording.Number(c)).Append(';')
                : text.Append(c);
        }

        return text.Append('"').ToString();
    }
}
