using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Values;

/// <summary>
/// Compares atomic values, with untyped ones as strings. As an equality comparer it is that of
/// <c>distinct-values</c>: NaN equals itself, and values that cannot be compared differ.
/// </summary>
internal sealed class Comparisons(int implicitZone) : IEqualityComparer<XdmValue>
{
    public static Comparisons InUtc { get; } = new(0);

    /// <summary>Minutes east of UTC.</summary>
    public int ImplicitZone => implicitZone;

    public static bool Satisfies(Order order, Comparator comparator) => comparator switch
    {
        Comparator.Equal => order == Order.Equal,
        Comparator.NotEqual => order != Order.Equal,
        Comparator.Less => order == Order.Less,
        Comparator.LessOrEqual => order is Order.Less or Order.Equal,
        Comparator.Greater => order == Order.Greater,
        _ => order is Order.Greater or Order.Equal,
    };

    public static Order Compare(double left, double right) =>
        left < right ? Order.Less : left > right ? Order.Greater : left == right ? Order.Equal : Order.Indeterminate;

    /// <summary>A value comparison.</summary>
    public bool Holds(XdmValue left, Comparator comparator, XdmValue right)
    {
        if (TryCompare(left, right, needsOrder: comparator >= Comparator.Less) is { } order)
            return Satisfies(order, comparator);
        throw XPathErrors.Incomparable(AtomicType.Describe(left), AtomicType.Describe(right)).ToException();
    }

    /// <summary>
    /// Null for types that cannot be compared; indeterminate for NaN, and for unequal values without an order.
    /// </summary>
    public Order? TryCompare(XdmValue left, XdmValue right, bool needsOrder)
    {
        var a = left.Kind;
        var b = right.Kind;
        var wider = a > b ? a : b;
        if (wider <= ValueKind.Untyped)
            return OrderOf(left.Text.SequenceCompareTo(right.Text));
        if (wider <= ValueKind.Double && a >= ValueKind.Integer && b >= ValueKind.Integer)
        {
            return wider <= ValueKind.Decimal ? OrderOf(Decimals.Compare(left, right))
                : wider == ValueKind.Float ? Compare(Casts.ToSingle(left), Casts.ToSingle(right))
                : Compare(left.AsDouble, right.AsDouble);
        }

        if (!needsOrder && wider <= ValueKind.DayTimeDuration && a >= ValueKind.Duration && b >= ValueKind.Duration)
        {
            var first = left.AsDuration;
            var second = right.AsDuration;
            return Equality(first.Months == second.Months && first.Seconds == second.Seconds);
        }

        return a != b || (needsOrder && a is ValueKind.Duration or > ValueKind.Date) ? null : CompareAlike(left, right);
    }

    public bool Equals(XdmValue x, XdmValue y) =>
        TryCompare(x, y, needsOrder: false) == Order.Equal || (x.IsNaN && y.IsNaN);

    // A float equals every decimal that rounds to it, so all numbers hash as floats, but for the whole numbers that a
    // float cannot tell apart. Those, which identifiers often are, would fill one bucket.
    public int GetHashCode(XdmValue obj) => obj.Kind switch
    {
        <= ValueKind.Untyped => SeededHash.Of(obj.Text),
        ValueKind.Boolean => obj.AsBoolean ? 1 : 0,
        <= ValueKind.Double => HashOf(obj.AsDouble),
        <= ValueKind.DayTimeDuration => obj.AsDuration.Amount.GetHashCode(),
        <= ValueKind.GMonth => obj.AsMoment.ToInstant(implicitZone).GetHashCode(),
        <= ValueKind.Base64Binary => SeededHash.Of(obj.AsBinary),
        _ => obj.AsName.Name.GetHashCode(),
    };

    private static int HashOf(double number)
    {
        double key = number == 0 || double.IsNaN(number) ? 0 : Math.Abs(number) < 1 << 24 ? (float)number : number;
        return SeededHash.Of(BitConverter.GetBytes(key));
    }

    private static Order OrderOf(int comparison) => (Order)Math.Sign(comparison);

    private static Order Equality(bool isEqual) => isEqual ? Order.Equal : Order.Indeterminate;

    private Order CompareAlike(XdmValue left, XdmValue right) => left.Kind switch
    {
        ValueKind.Boolean => OrderOf(left.AsBoolean.CompareTo(right.AsBoolean)),
        <= ValueKind.DayTimeDuration => OrderOf(left.AsDuration.Amount.CompareTo(right.AsDuration.Amount)),
        <= ValueKind.GMonth =>
            OrderOf(left.AsMoment.ToInstant(implicitZone).CompareTo(right.AsMoment.ToInstant(implicitZone))),
        <= ValueKind.Base64Binary => Equality(left.AsBinary.AsSpan().SequenceEqual(right.AsBinary)),
        _ => Equality(left.AsName.Name == right.AsName.Name),
    };
}
