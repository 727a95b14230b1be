using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The functions on dates, times and durations (Functions and Operators, 5.2, 10.5, 10.7 and 16).</summary>
internal static class DateFunctions
{
    private static StaticType DayTime => StaticType.Of(ValueKind.DayTimeDuration);

    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("current-dateTime", 0) => BindNow(call, ValueKind.DateTime),
        ("current-date", 0) => BindNow(call, ValueKind.Date),
        ("current-time", 0) => BindNow(call, ValueKind.Time),
        ("implicit-timezone", 0) => ImplicitZone(call),
        ("dateTime", 2) => call.Of(
            StaticType.Of(ValueKind.DateTime).Optional, Combine, Optional(ValueKind.Date), Optional(ValueKind.Time)),
        ("adjust-dateTime-to-timezone", 1 or 2) => BindAdjust(call, ValueKind.DateTime),
        ("adjust-date-to-timezone", 1 or 2) => BindAdjust(call, ValueKind.Date),
        ("adjust-time-to-timezone", 1 or 2) => BindAdjust(call, ValueKind.Time),
        (_, 1) => call.Name.Split('-') switch
        {
            [var part, "from", "duration"] => BindDurationPart(call, part),
            [var part, "from", "dateTime"] =>
                BindDatePart(call, part, ValueKind.DateTime) ?? BindTimePart(call, part, ValueKind.DateTime),
            [var part, "from", "date"] => BindDatePart(call, part, ValueKind.Date),
            [var part, "from", "time"] => BindTimePart(call, part, ValueKind.Time),
            _ => null,
        },
        _ => null,
    };

    private static Expr BindNow(CallSite call, ValueKind kind) =>
        call.OfContext(StaticType.Of(kind), context => XdmValue.Of(context.Now.As(kind)));

    private static Expr ImplicitZone(CallSite call) =>
        call.OfContext(DayTime, context => OfZone(context.Keys.ImplicitZone));

    private static Expr BindAdjust(CallSite call, ValueKind kind) =>
        call.OrDefault(2, ImplicitZone(call))
            .Of(StaticType.Of(kind).Optional, Adjust, Optional(kind), Optional(ValueKind.DayTimeDuration));

    private static Expr Whole(CallSite call, ValueKind kind, Func<XdmValue, long> part) =>
        call.Lifted(StaticType.Integer, value => XdmValue.Integer(part(value)), Optional(kind));

    private static Expr Seconds(CallSite call, ValueKind kind, Func<XdmValue, decimal> part) =>
        call.Lifted(StaticType.Of(ValueKind.Decimal), value => Arithmetic.OfDecimal(part(value)), Optional(kind));

    private static Expr? BindDurationPart(CallSite call, string part) => part switch
    {
        "years" => Whole(call, ValueKind.Duration, value => value.AsDuration.Months / 12),
        "months" => Whole(call, ValueKind.Duration, value => value.AsDuration.Months % 12),
        "days" => Whole(call, ValueKind.Duration, value => (long)value.AsDuration.Seconds / Gregorian.SecondsPerDay),
        "hours" => Whole(call, ValueKind.Duration, value => (long)value.AsDuration.Seconds / 3600 % 24),
        "minutes" => Whole(call, ValueKind.Duration, value => (long)value.AsDuration.Seconds / 60 % 60),
        "seconds" => Seconds(call, ValueKind.Duration, value => value.AsDuration.Seconds % 60),
        _ => null,
    };

    private static Expr? BindDatePart(CallSite call, string part, ValueKind kind) => part switch
    {
        "year" => Whole(call, kind, value => value.AsMoment.Year),
        "month" => Whole(call, kind, value => value.AsMoment.Month),
        "day" => Whole(call, kind, value => value.AsMoment.Day),
        _ => BindZone(call, part, kind),
    };

    private static Expr? BindTimePart(CallSite call, string part, ValueKind kind) => part switch
    {
        "hours" => Whole(call, kind, value => value.AsMoment.Hour),
        "minutes" => Whole(call, kind, value => value.AsMoment.Minute),
        "seconds" => Seconds(call, kind, value => value.AsMoment.Second),
        _ => BindZone(call, part, kind),
    };

    private static Expr? BindZone(CallSite call, string part, ValueKind kind) =>
        part == "timezone" ? call.Lifted(DayTime, value => OfZone(value.AsMoment.Zone), Optional(kind)) : null;

    private static XdmValue OfZone(int minutes) =>
        minutes == Moment.NoZone ? default : Duration.Of(ValueKind.DayTimeDuration, minutes * 60);

    private static XdmValue Combine(DynamicContext context, XdmValue dateValue, XdmValue timeValue)
    {
        if (dateValue.IsEmpty || timeValue.IsEmpty)
            return XdmValue.Empty;
        var date = dateValue.AsMoment;
        var time = timeValue.AsMoment;
        int zone = date.Zone == Moment.NoZone ? time.Zone : date.Zone;
        return time.Zone == Moment.NoZone || time.Zone == zone
            ? XdmValue.Of(new Moment(ValueKind.DateTime, date.Date, time.Time, zone, date.HasYearZero))
            : throw XPathFunctionErrors.ZonesDiffer(date.ToString(), time.ToString()).ToException();
    }

    private static XdmValue Adjust(DynamicContext context, XdmValue value, XdmValue zoneValue)
    {
        if (value.IsEmpty)
            return value;
        var moment = value.AsMoment;
        if (zoneValue.IsEmpty)
            return XdmValue.Of(moment.WithZone(Moment.NoZone));

        decimal seconds = zoneValue.AsDuration.Seconds;
        if (seconds % 60 != 0 || Math.Abs(seconds) > CalendarText.WidestZone * 60)
            throw XPathFunctionErrors.BadZone(zoneValue.ToString()).ToException();
        int zone = (int)seconds / 60;
        return XdmValue.Of(
            (moment.Zone == Moment.NoZone ? moment : moment.AddSeconds((zone - moment.Zone) * 60)).WithZone(zone));
    }
}
