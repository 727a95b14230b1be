namespace SchemaGen.Datatypes;

public readonly partial record struct XsdDate
{
    /// <summary>The same date, with no zone.</summary>
    public static implicit operator XsdDate(DateOnly value) => new(value.Year, value.Month, value.Day);

    /// <inheritdoc cref="ToDateOnly"/>
    public static explicit operator DateOnly(XsdDate value) => value.ToDateOnly();

    /// <summary>The date as written, whatever the zone.</summary>
    /// <exception cref="OverflowException">The year is outside 1 to 9999.</exception>
    public DateOnly ToDateOnly() => DateOnly.FromDateTime(ToDateTime());
}
