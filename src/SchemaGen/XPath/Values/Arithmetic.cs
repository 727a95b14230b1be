using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.XPath.Values;

/// <summary>The arithmetic operators on numbers, durations and dates (XPath 2.0, B.2).</summary>
internal static class Arithmetic
{
    // In the order of ArithmeticOperator.
    private static readonly string[] Symbols = ["+", "-", "*", "div", "idiv", "mod"];

    /// <summary>The operands are atomic, and not untyped.</summary>
    public static XdmValue Apply(XdmValue left, ArithmeticOperator operation, XdmValue right, int implicitZone)
    {
        var a = left.Kind;
        var b = right.Kind;
        var wider = a > b ? a : b;
        if (wider > ValueKind.Double || a < ValueKind.Integer || b < ValueKind.Integer)
            return OnTimes(left, operation, right, implicitZone);
        if (wider <= ValueKind.Decimal)
            return OnDecimals(left, operation, right, wider);
        return wider == ValueKind.Double
            ? OnFloating(left.AsDouble, operation, right.AsDouble, wider)
            : OnFloating(Casts.ToSingle(left), operation, Casts.ToSingle(right), wider);
    }

    public static XdmValue Negate(XdmValue number) =>
        number.Kind <= ValueKind.Decimal ? Decimals.Negate(number) : Floating(-number.AsDouble, number.Kind);

    public static XdmValue Floating(double value, ValueKind kind) =>
        kind == ValueKind.Float ? XdmValue.Float((float)value) : XdmValue.Double(value);

    /// <summary>A count of seconds as an <c>xs:decimal</c>.</summary>
    public static XdmValue OfDecimal(decimal value) => Decimals.Of((XsdDecimal)value, ValueKind.Decimal);

    private static XdmValue OnDecimals(XdmValue left, ArithmeticOperator operation, XdmValue right, ValueKind kind) =>
        operation switch
        {
            ArithmeticOperator.Add => Decimals.Add(left, right, kind),
            ArithmeticOperator.Subtract => Decimals.Add(left, Decimals.Negate(right), kind),
            ArithmeticOperator.Multiply => Decimals.Multiply(left, right, kind),
            _ when Decimals.Sign(right) == 0 => throw XPathErrors.DivisionByZero().ToException(),
            ArithmeticOperator.Divide => Decimals.Divide(left, right),
            ArithmeticOperator.IntegerDivide => Decimals.IntegerDivide(left, right),
            _ => Decimals.Modulo(left, right, kind),
        };

    // A double has more than twice the digits of a float, so rounding its result to a float is exact.
    private static XdmValue OnFloating(double left, ArithmeticOperator operation, double right, ValueKind kind) =>
        operation switch
        {
            ArithmeticOperator.Add => Floating(left + right, kind),
            ArithmeticOperator.Subtract => Floating(left - right, kind),
            ArithmeticOperator.Multiply => Floating(left * right, kind),
            ArithmeticOperator.Divide => Floating(left / right, kind),
            ArithmeticOperator.Modulo => Floating(left % right, kind),
            _ => right == 0 ? throw XPathErrors.DivisionByZero().ToException() : Truncate(Floating(left / right, kind)),
        };

    private static XdmValue Truncate(XdmValue quotient) => quotient.IsNaN || double.IsInfinity(quotient.AsDouble)
        ? throw XPathErrors.NoIntegerQuotient(quotient.ToString()).ToException()
        : Casts.Cast(quotient, ValueKind.Integer);

    private static bool IsAmount(XdmValue value) =>
        value.Kind is ValueKind.YearMonthDuration or ValueKind.DayTimeDuration;

    private static bool IsPoint(XdmValue value) => value.Kind is ValueKind.DateTime or ValueKind.Date or ValueKind.Time;

    private static bool CanMove(XdmValue point, XdmValue amount) =>
        IsPoint(point) && IsAmount(amount)
            && (point.Kind, amount.Kind) != (ValueKind.Time, ValueKind.YearMonthDuration);

    private static XdmValue OnTimes(XdmValue left, ArithmeticOperator operation, XdmValue right, int zone)
    {
        bool areAlike = left.Kind == right.Kind;
        int sign = operation == ArithmeticOperator.Subtract ? -1 : 1;
        switch (operation)
        {
            case ArithmeticOperator.Add or ArithmeticOperator.Subtract when areAlike && IsAmount(left):
                return Duration.Of(left.Kind, left.AsDuration.Amount + (sign * right.AsDuration.Amount));
            case ArithmeticOperator.Add or ArithmeticOperator.Subtract when CanMove(left, right):
                return Move(left.AsMoment, right.AsDuration, sign);
            case ArithmeticOperator.Add when CanMove(right, left):
                return Move(right.AsMoment, left.AsDuration, sign);
            case ArithmeticOperator.Subtract when areAlike && IsPoint(left):
                return Duration.Of(
                    ValueKind.DayTimeDuration, left.AsMoment.ToInstant(zone) - right.AsMoment.ToInstant(zone));
            case ArithmeticOperator.Multiply or ArithmeticOperator.Divide when IsAmount(left) && right.IsNumeric:
                return Scale(left.AsDuration, operation, right);
            case ArithmeticOperator.Multiply when left.IsNumeric && IsAmount(right):
                return Scale(right.AsDuration, operation, left);
            case ArithmeticOperator.Divide when areAlike && IsAmount(left):
                return Apply(OfDecimal(left.AsDuration.Amount), operation, OfDecimal(right.AsDuration.Amount), zone);
            default:
                var first = AtomicType.Describe(left);
                var second = AtomicType.Describe(right);
                throw XPathErrors.NoOperator(Symbols[(int)operation], first, second).ToException();
        }
    }

    private static XdmValue Move(Moment point, Duration amount, int sign) => XdmValue.Of(
        amount.Kind == ValueKind.YearMonthDuration
            ? point.AddMonths(sign * amount.Months)
            : point.AddSeconds(sign * amount.Seconds));

    private static XdmValue Scale(Duration duration, ArithmeticOperator operation, XdmValue factor)
    {
        const int SecondPlaces = 9;
        if (factor.IsNaN)
            throw XPathErrors.DurationByNaN().ToException();
        bool divides = operation == ArithmeticOperator.Divide;
        bool isInfinite = double.IsInfinity(factor.AsDouble);
        if (isInfinite && divides)
            return Duration.Of(duration.Kind, 0);
        if (isInfinite || (divides && factor.AsDouble == 0))
            throw XPathErrors.DurationOverflow().ToException();

        // The factor counts as it is written, so that 2.1e0 is not 2.100000000000000088.
        var exact = factor.Kind >= ValueKind.Float ? XdmValue.String(CanonicalText.InXPath1(factor)) : factor;
        var amount = Apply(OfDecimal(duration.Amount), operation, Casts.Cast(exact, ValueKind.Decimal), 0);
        amount =
            Decimals.Round(amount, Rounding.HalfUp, duration.Kind == ValueKind.YearMonthDuration ? 0 : SecondPlaces);
        return Math.Abs(amount.AsDouble) <= Duration.Largest
            ? Duration.Of(duration.Kind, amount.AsDecimal.ToDecimal())
            : throw XPathErrors.DurationOverflow().ToException();
    }
}
