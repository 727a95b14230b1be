using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The functions on numbers (Functions and Operators, 6.4).</summary>
internal static class NumericFunctions
{
    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("number", <= 1) =>
            call.OrFocus().Of(StaticType.Double, (_, value) => XdmValue.Double(value.ToNumber()), OptionalAtomic),
        ("abs", 1) => Unary(call, (_, value) => value.IsEmpty ? value : Abs(value)),
        ("floor", 1) => Unary(call, (_, value) => Round(value, Rounding.Floor)),
        ("ceiling", 1) => Unary(call, (_, value) => Round(value, Rounding.Ceiling)),
        ("round", 1) => Unary(call, (_, value) => Round(value, Rounding.HalfUp)),
        ("round-half-to-even", 1 or 2) => call.OrDefault(2, XdmValue.Integer(0))
            .Of(StaticType.Number.Optional, RoundHalfToEven, OptionalNumber, One(ValueKind.Integer)),
        _ => null,
    };

    // Adding a half first would round 0.49999999999999994 up.
    public static double RoundHalfUp(double value)
    {
        double floor = Math.Floor(value);
        return value - floor >= 0.5 ? Math.Ceiling(value) : floor;
    }

    private static Expr Unary(CallSite call, Function1 body) =>
        call.Of(StaticType.Number.Optional, body, OptionalNumber);

    private static XdmValue Abs(XdmValue value) => value.Kind >= ValueKind.Float
        ? Arithmetic.Floating(Math.Abs(value.AsDouble), value.Kind)
        : Decimals.Sign(value) < 0 ? Decimals.Negate(value) : value.WithType(null);

    private static XdmValue Round(XdmValue value, Rounding mode)
    {
        if (value.IsEmpty)
            return value;
        if (value.Kind <= ValueKind.Decimal)
            return Decimals.Round(value, mode);
        double number = value.AsDouble;
        double rounded = mode == Rounding.Floor ? Math.Floor(number)
            : mode == Rounding.Ceiling ? Math.Ceiling(number)
            : RoundHalfUp(number);
        return Arithmetic.Floating(rounded, value.Kind);
    }

    private static XdmValue RoundHalfToEven(DynamicContext context, XdmValue value, XdmValue precision)
    {
        long places = Decimals.Clamp(precision);
        context.Spend(Math.Min(Math.Abs(places), Decimals.MostDigits));
        if (value.Kind <= ValueKind.Decimal)
            return Decimals.Round(value, Rounding.HalfToEven, places);
        if (value.IsEmpty || value.IsNaN || value.AsDouble is 0 or double.PositiveInfinity or double.NegativeInfinity)
            return value.WithType(null);

        var exact = context.Read(Decimals.Of(Math.Abs(value.AsDouble)));
        var rounded = Casts.Cast(Decimals.Round(exact, Rounding.HalfToEven, places), value.Kind);
        return value.AsDouble < 0 ? Arithmetic.Negate(rounded) : rounded;
    }
}
