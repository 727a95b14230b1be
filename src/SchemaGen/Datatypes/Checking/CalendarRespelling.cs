using System.Globalization;
using SchemaGen.Datatypes.Lexical;

namespace SchemaGen.Datatypes.Checking;

/// <summary>
/// Guesses what a misspelt date or time was meant to be. The texts are short, and the caller checks each guess.
/// </summary>
internal static class CalendarRespelling
{
    private static readonly string[] MonthNames =
        ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

    /// <summary>For a text in the right form, the field that cannot be; otherwise null.</summary>
    public static string? ImpossibleField(BuiltInKind kind, string text)
    {
        string shape = new(Array.ConvertAll(text.ToCharArray(), c => Digits.Is(c) ? '9' : c == '+' ? '-' : c));
        int Field(int index, int length = 2) => int.Parse(text.Substring(index, length), CultureInfo.InvariantCulture);
        bool Has(string form, int index) => string.CompareOrdinal(shape, index, form, 0, form.Length) == 0;

        if (kind is BuiltInKind.DateTime or BuiltInKind.Date && Has("9999-99-99", 0))
        {
            if (Field(0, 4) == 0)
                return "there is no year 0000";
            if (Field(5) is < 1 or > 12)
                return $"there is no month {text.Substring(5, 2)}; the order is year, month, day";
            if (Field(8) < 1 || Field(8) > Gregorian.DaysIn(Field(5), Gregorian.IsLeap(Field(0, 4))))
                return $"the month {text.Substring(0, 7)} has no day {text.Substring(8, 2)}";
        }

        int time = kind == BuiltInKind.Time ? 0 : "YYYY-MM-DDT".Length;
        if (kind is BuiltInKind.DateTime or BuiltInKind.Time && shape.Length > time && Has("99:99:99", time))
        {
            if (Field(time + 3) > 59 || Field(time + 6) > 59)
                return "minutes and seconds stop at 59";
            if ((Field(time) * 3600) + Field(time + 3) + Field(time + 6) > Gregorian.SecondsPerDay)
                return "a day ends at 24:00:00";
        }

        int zone = shape.Length - "-99:99".Length;
        bool isTooWide = zone > 0
            && Has("-99:99", zone)
            && (Field(zone + 1) * 60) + Field(zone + 4) > CalendarText.WidestZone;
        return isTooWide ? "a zone lies between -14:00 and +14:00" : null;
    }

    public static IEnumerable<string> Candidates(BuiltInKind kind, string text)
    {
        text = text.ToUpperInvariant();
        if (kind == BuiltInKind.Time)
            return [Time(text)];
        if (kind is not (BuiltInKind.Date or BuiltInKind.DateTime))
            return PartialDates(kind, Words(text));

        // The time starts with the digits before the first colon.
        int split = text.IndexOf(':') is >= 0 and int colon ? colon : text.Length;
        while (split < text.Length && split > 0 && Digits.Is(text[split - 1]))
            split--;
        string time = kind == BuiltInKind.Date
            ? ""
            : "T" + (split < text.Length ? Time(text.Substring(split)) : "00:00:00");
        return Dates(text.Substring(0, split).TrimEnd('T', ' ')).Select(date => date + time);
    }

    private static string[] Words(string text) =>
        text.Split([' ', '.', '/', '-', ','], StringSplitOptions.RemoveEmptyEntries);

    private static string Two(string field) =>
        (Array.FindIndex(MonthNames, name => field.StartsWith(name, StringComparison.Ordinal)) is >= 0 and int index
            ? (index + 1).ToString(CultureInfo.InvariantCulture)
            : field).PadLeft(2, '0');

    private static string[] Dates(string text) => Words(text) switch
    {
        [{ Length: 8 } all] => [all.Insert(6, "-").Insert(4, "-")],
        [{ Length: 4 } year, var month, var day] when Digits.Is(year[0]) => [$"{year}-{Two(month)}-{Two(day)}"],
        [var month, var day, var year] when !Digits.Is(month[0]) => [$"{year}-{Two(month)}-{Two(day)}"],
        [var day, var month, var year] when !Digits.Is(month[0]) || text.IndexOf('.') > 0 =>
            [$"{year}-{Two(month)}-{Two(day)}"],
        [var first, var second, var year] =>
            [$"{year}-{Two(second)}-{Two(first)}", $"{year}-{Two(first)}-{Two(second)}"],
        _ => [],
    };

    private static string[] PartialDates(BuiltInKind kind, string[] words) => (kind, words) switch
    {
        (BuiltInKind.GYearMonth, [var first, var second]) => [$"{first}-{Two(second)}", $"{second}-{Two(first)}"],
        (BuiltInKind.GMonthDay, [var first, var second]) =>
            [$"--{Two(first)}-{Two(second)}", $"--{Two(second)}-{Two(first)}"],
        (BuiltInKind.GMonth, [var month]) => ["--" + Two(month)],
        (BuiltInKind.GDay, [var day]) => ["---" + Two(day)],
        _ => [],
    };

    private static string Time(string text)
    {
        text = text.Replace(" ", "").Replace(',', '.');
        string zone = text.TrimStart("0123456789:.".ToCharArray());
        string clock = text.Substring(0, text.Length - zone.Length);
        string[] fields = clock.Split(':');
        if (fields.Length is not (2 or 3))
            return "";

        if (zone is ['A' or 'P', 'M', ..]
            && int.TryParse(fields[0], NumberStyles.None, CultureInfo.InvariantCulture, out int hour))
        {
            (fields[0], zone) =
                (((hour % 12) + (zone[0] == 'P' ? 12 : 0)).ToString(CultureInfo.InvariantCulture), zone.Substring(2));
        }

        zone = zone is "UTC" or "GMT" ? "Z"
            : zone.Length == 3 ? zone + ":00"
            : zone.Length == 5 ? zone.Insert(3, ":")
            : zone;
        return $"{Two(fields[0])}:{Two(fields[1])}:{(fields.Length == 3 ? Two(fields[2]) : "00")}{zone}";
    }
}
