namespace SchemaGen.Datatypes.Lexical;

/// <summary>
/// Where a date or time starts on the time line: in UTC if it has a zone, otherwise on a local line of its own.
/// </summary>
internal readonly ref struct Instant(WideInteger seconds, ReadOnlySpan<byte> fraction, bool hasZone)
{
    private const int WidestZone = 14 * 3600;

    /// <summary>Whole seconds since the start of year 1.</summary>
    public WideInteger Seconds { get; } = seconds;

    /// <summary>The digits of the fraction of a second, without trailing zeros.</summary>
    public ReadOnlySpan<byte> Fraction { get; } = fraction;

    public bool HasZone { get; } = hasZone;

    /// <summary>
    /// Datatypes 3.2.7.4: a value without a zone is ordered against one with a zone only if every
    /// zone gives the same answer.
    /// </summary>
    public Order CompareTo(Instant other)
    {
        if (HasZone == other.HasZone)
            return (Order)CompareShifted(0, other);
        return CompareShifted(WidestZone, other) < 0 ? Order.Less
            : CompareShifted(-WidestZone, other) > 0 ? Order.Greater
            : Order.Indeterminate;
    }

    private int CompareShifted(int shift, Instant other)
    {
        int order = (Seconds + shift).CompareTo(other.Seconds);
        return order != 0 ? order : Math.Sign(Digits.Compare(Fraction, other.Fraction));
    }
}
