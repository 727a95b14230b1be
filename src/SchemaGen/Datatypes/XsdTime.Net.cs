namespace SchemaGen.Datatypes;

public readonly partial record struct XsdTime
{
    /// <summary>The same time of day, with no zone.</summary>
    public static implicit operator XsdTime(TimeOnly value) => (XsdTime)value.ToTimeSpan();

    /// <inheritdoc cref="ToTimeOnly"/>
    public static explicit operator TimeOnly(XsdTime value) => value.ToTimeOnly();

    /// <summary>The time as written, whatever the zone. Digits finer than 100 nanoseconds are dropped.</summary>
    public TimeOnly ToTimeOnly() => TimeOnly.FromTimeSpan(ToTimeSpan());
}
