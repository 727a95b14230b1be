using System.Globalization;
using System.Text;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Says how a built-in type is spelt and, where a text is in a well-known local or
/// programming-language form, how to write that text.
/// </summary>
internal static class SpellingAdvice
{
    private const int LongestRespelt = 64;
    private const string ZoneForm = "with an optional zone such as Z or +01:00";

    public static string For(BuiltInKind kind, ReadOnlySpan<byte> utf8)
    {
        if (kind == BuiltInKind.Error)
            return "this type has no values, so the schema allows nothing here";
        if (kind == BuiltInKind.DateTimeStamp)
            kind = BuiltInKind.DateTime;
        if (utf8.IsEmpty)
            return "the value is empty, but " + FormOf(kind);

        string text = utf8.Length <= LongestRespelt ? Encoding.UTF8.GetString(utf8) : "";
        if (text.Any(c => c > '~' && char.IsWhiteSpace(c)) && IsValid(kind, text.Trim()))
            return $"a no-break or other special space is not XML whitespace; write {Wording.Quote(text.Trim())}";
        if (BuiltInKinds.PrimitiveOf(kind) is >= BuiltInKind.DateTime and <= BuiltInKind.GMonth
            && CalendarRespelling.ImpossibleField(kind, text) is { } reason)
        {
            return reason;
        }

        string[] meant =
        [
            .. Candidates(kind, text).Where(candidate => IsValid(kind, candidate)).Distinct().Select(Wording.Quote),
        ];
        if (meant.Length == 0 && Wording.FirstInvisible(utf8) is { } invisible)
            return $"it holds {invisible}; remove it";
        return meant.Length == 0 ? FormOf(kind) : $"{FormOf(kind)}. Write {Wording.Alternatives(meant)}";
    }

    private static bool IsValid(BuiltInKind kind, string text) =>
        text.Length > 0 && Datatype.BuiltIn(kind).Accepts(Encoding.UTF8.GetBytes(text), PrefixBindings.None);

    private static string FormOf(BuiltInKind kind) => kind switch
    {
        BuiltInKind.Boolean => "expected true, false, 1 or 0, in lower case",
        BuiltInKind.Decimal => "expected digits with a point as the decimal separator, and no grouping or exponent",
        BuiltInKind.Float or BuiltInKind.Double =>
            "expected digits with a point as the decimal separator and an optional exponent, or INF, -INF or NaN",
        BuiltInKind.DayTimeDuration => "expected a form such as P3DT4H5M6.7S, with no years or months",
        BuiltInKind.YearMonthDuration => "expected a form such as P1Y2M, with only years and months",
        >= BuiltInKind.Integer => "expected a whole number, with no point, grouping or exponent",
        BuiltInKind.Duration => "expected a form such as P1Y2M3DT4H5M6.7S, with T before hours, minutes and seconds",
        BuiltInKind.DateTime => "expected YYYY-MM-DDThh:mm:ss, " + ZoneForm,
        BuiltInKind.Date => "expected YYYY-MM-DD, " + ZoneForm,
        BuiltInKind.Time => "expected hh:mm:ss, " + ZoneForm,
        BuiltInKind.GYearMonth => "expected YYYY-MM, " + ZoneForm,
        BuiltInKind.GYear => "expected YYYY, " + ZoneForm,
        BuiltInKind.GMonthDay => "expected --MM-DD, " + ZoneForm,
        BuiltInKind.GMonth => "expected --MM, " + ZoneForm,
        BuiltInKind.GDay => "expected ---DD, " + ZoneForm,
        BuiltInKind.HexBinary => "expected pairs of the digits 0-9 and A-F",
        BuiltInKind.Base64Binary => "expected groups of four of A-Z, a-z, 0-9, + and /, the last one padded with =",
        BuiltInKind.AnyUri => "expected a URI with two hexadecimal digits after each %, one # at most, "
            + "and a scheme before the first colon",
        BuiltInKind.QName or BuiltInKind.Notation => "expected a name, or prefix:name",
        BuiltInKind.Language => "expected a tag such as en or de-CH",
        BuiltInKind.NmToken => "expected letters, digits, '.', '-', '_' or ':', with no space",
        BuiltInKind.Name => "expected a letter, '_' or ':', then letters, digits, '.', '-', '_' or ':', with no space",
        _ => "expected a letter or '_', then letters, digits, '.', '-' or '_', with no space or colon",
    };

    // Guesses; only those that turn out valid are shown.
    private static IEnumerable<string> Candidates(BuiltInKind kind, string text) =>
        BuiltInKinds.PrimitiveOf(kind) switch
        {
            BuiltInKind.Boolean =>
            [
                text.ToLowerInvariant() switch
                {
                    "yes" or "y" or "on" => "true", "no" or "n" or "off" => "false", var lower => lower,
                },
            ],
            BuiltInKind.Decimal or BuiltInKind.Float or BuiltInKind.Double => Numbers(text, kind),
            BuiltInKind.Duration => [text.ToUpperInvariant().Replace(',', '.'), Duration(text.ToUpperInvariant())],
            >= BuiltInKind.DateTime and <= BuiltInKind.GMonth => CalendarRespelling.Candidates(kind, text),
            BuiltInKind.HexBinary => [text.Replace("0x", "").Replace(" ", "").Replace("-", "").Replace(":", "")],
            BuiltInKind.Base64Binary =>
                [text.Replace('-', '+').Replace('_', '/').PadRight((text.Length + 3) / 4 * 4, '=')],
            _ => kind == BuiltInKind.Language ? [text.Replace('_', '-')] : [],
        };

    private static string Duration(string text)
    {
        if (text.Split(':') is [var hours, var minutes, var seconds])
            return $"PT{hours}H{minutes}M{seconds}S";
        if (text.Length > 2
            && text[0] == 'P'
            && text[text.Length - 1] == 'W'
            && text.Length < 8
            && text.Substring(1, text.Length - 2).All(c => Digits.Is(c)))
        {
            return $"P{Wording.Number(7 * int.Parse(text.Substring(1, text.Length - 2), CultureInfo.InvariantCulture))}D";
        }

        return text.StartsWith("P", StringComparison.Ordinal) && text.IndexOf('D') < 0
            ? "PT" + text.Substring(1)
            : text.Replace("D", "DT");
    }

    private static IEnumerable<string> Numbers(string text, BuiltInKind kind)
    {
        char[] written = text.Replace('\u2212', '-').ToCharArray();
        text = new string(Array.FindAll(written, c => !char.IsWhiteSpace(c) && c is not ('\'' or '_')));
        yield return text.ToUpperInvariant().TrimStart('+') switch
        {
            "INF" or "INFINITY" or "\u221E" => "INF",
            "-INF" or "-INFINITY" or "-\u221E" => "-INF",
            "NAN" => "NaN",
            _ => text,
        };

        if (kind != BuiltInKind.Float && kind != BuiltInKind.Double && text.IndexOfAny(['e', 'E']) > 0
            && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal expanded)
            && expanded != 0)
        {
            yield return expanded.ToString(CultureInfo.InvariantCulture);
        }

        // "1,234" may be read either way; then both readings are offered.
        foreach (var (point, grouping) in new[] { (',', '.'), ('.', ',') })
        {
            string[] parts = text.Split(point);
            string[] groups = parts[0].Split(grouping);
            bool isGrouped = groups.Skip(1).All(group => group.Length == 3)
                && groups[0].TrimStart('-', '+', '0').Length is >= 1 and <= 3;
            if (parts.Length > 2 || (groups.Length > 1 && !isGrouped))
                continue;
            bool dropsFraction = parts.Length == 1 || (kind >= BuiltInKind.Integer && parts[1].All(c => c == '0'));
            yield return string.Concat(groups) + (dropsFraction ? "" : "." + parts[1]);
        }
    }
}
