using System.Globalization;
using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Functions;
using SchemaGen.XPath.Values;

namespace SchemaGen.Validation.Schematron.Xslt;

/// <summary>
/// <c>format-date()</c> and its two siblings (XSLT 2.0, 16.5), in English and the Gregorian calendar. A component is
/// shown
/// in digits or by name; the specification lets any other presentation fall back on those.
/// </summary>
internal static class DatePicture
{
    private const int WidestComponent = 64;

    public static XdmValue Format(DynamicContext context, XdmValue value, XdmValue pictureText)
    {
        if (value.IsEmpty)
            return value;

        string picture = pictureText.ToString();
        context.Spend(16L * picture.Length);
        context.CheckRoom(4L * WidestComponent * picture.Length);
        var text = new StringBuilder();
        for (int i = 0; i < picture.Length; i++)
        {
            bool isBracket = picture[i] is '[' or ']';
            if (!isBracket || (i + 1 < picture.Length && picture[i + 1] == picture[i]))
            {
                text.Append(picture[i]);
                i += isBracket ? 1 : 0;
                continue;
            }

            int end = picture[i] == '[' ? picture.IndexOf(']', i) : -1;
            string marker = end < 0
                ? ""
                : string.Concat(picture.Substring(i + 1, end - i - 1).Where(c => !char.IsWhiteSpace(c)));
            text.Append(Marker.Parse(marker) is { } parsed && Component(value.AsMoment, parsed) is { } component
                ? component
                : throw XsltErrors.BadPicture("XTDE1340", picture).ToException());
            i = end;
        }

        return TextBuilder.Of(context, text.ToString());
    }

    /// <summary>Null for a component that the value lacks.</summary>
    private static string? Component(Moment moment, Marker marker)
    {
        bool isOfDate = "YMDdFWE".Contains(marker.Letter);
        if (moment.Kind == (isOfDate ? ValueKind.Time : ValueKind.Date) && marker.Letter is not ('Z' or 'z'))
            return null;

        // The calendar repeats every 400 years, so any year has a twin that DateTime can hold.
        var date = new DateTime(
            2000 + (((moment.Year % 400) + 400) % 400), moment.Month, moment.Day, 0, 0, 0, DateTimeKind.Utc);
        int weekday = (((int)date.DayOfWeek + 6) % 7) + 1;
        var names = CultureInfo.InvariantCulture.DateTimeFormat;
        return marker.Letter switch
        {
            'Y' => marker.Year(Math.Abs(moment.Year)),
            'M' => marker.IsName ? marker.Name(names.GetMonthName(moment.Month)) : marker.Digits(moment.Month),
            'D' => marker.Digits(moment.Day),
            'd' => marker.Digits(date.DayOfYear),
            'F' =>
                marker.IsName || marker.Format.Length == 0
                    ? marker.Name(names.GetDayName(date.DayOfWeek))
                    : marker.Digits(weekday),
            'W' => marker.Digits(((date.AddDays(4 - weekday).DayOfYear - 1) / 7) + 1),
            'E' => moment.Year > 0 ? "AD" : "BC",
            'H' => marker.Digits(moment.Hour),
            'h' => marker.Digits(((moment.Hour + 11) % 12) + 1),
            'P' => marker.Name(moment.Hour < 12 ? "am" : "pm"),
            'm' => marker.Digits(moment.Minute, usual: 2),
            's' => marker.Digits((int)moment.Second, usual: 2),
            'f' => marker.Fraction(moment.Second % 1),
            'Z' or 'z' => moment.Zone == Moment.NoZone ? "" : (marker.Letter == 'z' ? "GMT" : "") + Offset(moment.Zone),
            _ => null,
        };
    }

    private static string Offset(int minutes) =>
        FormattableString.Invariant(
            $"{(minutes < 0 ? '-' : '+')}{Math.Abs(minutes) / 60:00}:{Math.Abs(minutes) % 60:00}");

    /// <summary>
    /// What stands between brackets: a letter, a format such as <c>01</c> or <c>Nn</c>, and bounds on the width.
    /// </summary>
    private sealed record Marker(char Letter, string Format, int? Least, int? Most)
    {
        public bool IsName => Format is ['N' or 'n', ..];

        private int FormatDigits => Math.Min(Format.Count(char.IsDigit), WidestComponent);

        public static Marker? Parse(string text)
        {
            if (text.Length == 0)
                return null;
            int comma = text.IndexOf(',', 1);
            string[] widths = comma < 0 ? ["*"] : text.Substring(comma + 1).Split('-');
            int?[] bounds = Array.ConvertAll(widths, width =>
                int.TryParse(width, NumberStyles.None, CultureInfo.InvariantCulture, out int bound)
                && bound is > 0 and <= WidestComponent
                    ? bound
                    : (int?)null);
            bool isSound = widths.Length <= 2
                && widths.Where((width, i) => width != "*" && bounds[i] is null).FirstOrDefault() is null;
            return isSound
                ? new Marker(
                    text[0],
                    text.Substring(1, (comma < 0 ? text.Length : comma) - 1),
                    bounds[0],
                    bounds.ElementAtOrDefault(1))
                : null;
        }

        public string Digits(int number, int usual = 1)
        {
            string digits = Wording.Number(number).PadLeft(Least ?? (FormatDigits > 0 ? FormatDigits : usual), '0');
            if (Format is not [.., 'o'])
                return digits;
            int unit = number % 100 is >= 11 and <= 13 ? 0 : number % 10;
            return digits + unit switch { 1 => "st", 2 => "nd", 3 => "rd", _ => "th" };
        }

        public string Year(int year)
        {
            string digits = Digits(year);
            int most = Most ?? (FormatDigits > 1 ? FormatDigits : int.MaxValue);
            return digits.Length > most && Format is not [.., 'o'] ? digits.Substring(digits.Length - most) : digits;
        }

        public string Fraction(decimal fraction)
        {
            string digits = fraction.ToString(".############################", CultureInfo.InvariantCulture)
                .TrimStart('.');
            int most = Most ?? (FormatDigits > 1 ? FormatDigits : int.MaxValue);
            return digits.Substring(0, Math.Min(digits.Length, most)).PadRight(Least ?? Math.Max(FormatDigits, 1), '0');
        }

        public string Name(string name)
        {
            name = name.Substring(0, Math.Min(name.Length, Most ?? name.Length));
            string cased = Format is ['N', 'n', ..] ? char.ToUpperInvariant(name[0]) + name.Substring(1)
                : Format is ['N', ..] ? name.ToUpperInvariant()
                : name.ToLowerInvariant();
            return cased.PadRight(Least ?? 0);
        }
    }
}
