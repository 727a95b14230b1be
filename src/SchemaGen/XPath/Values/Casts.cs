using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.XPath.Values;

/// <summary>Casts an atomic value to another type (Functions and Operators, 17).</summary>
internal static class Casts
{
    public static XdmValue Cast(XdmValue value, ValueKind kind) => Cast(value, AtomicType.Of(kind));

    public static XdmValue Cast(XdmValue value, AtomicType target) =>
        TryCast(value, target, null, out var result) is { } fault ? throw fault.ToException() : result;

    /// <summary>Casts an untyped value to a double, as arithmetic does.</summary>
    public static XdmValue ToDouble(XdmValue untyped) => FloatText.TryParsePlain(untyped.Text, out double number)
        ? XdmValue.Double(number)
        : Cast(untyped, ValueKind.Double);

    /// <summary>Any number as the nearest float. Going through a double would round twice.</summary>
    public static float ToSingle(XdmValue number) =>
        number.Kind >= ValueKind.Float ? (float)number.AsDouble : FloatText.ToSingle(number.ToUtf8());

    /// <summary>Only a literal becomes a QName, and for that <paramref name="prefixes"/> are given.</summary>
    public static Fault? TryCast(XdmValue value, AtomicType target, IPrefixResolver? prefixes, out XdmValue result)
    {
        if (target.Derived is null && target.Kind is ValueKind.String or ValueKind.Untyped)
        {
            result = XdmValue.OfText(target.Kind, value.ToUtf8());
            return null;
        }

        if (value.Kind is ValueKind.String or ValueKind.Untyped || target.Kind == ValueKind.String)
            return FromText(value, target, prefixes, out result);
        if (BetweenKinds(value, target, out result) is { } fault)
            return fault;

        // 17.4: the facets of a derived type apply to the canonical text.
        bool fits = target.Derived is null || target.Kind >= ValueKind.QName
            || target.Derived.Accepts(result.ToUtf8(), PrefixBindings.None);
        result = result.WithType(target.Derived);
        return fits ? null : Invalid(value, target);
    }

    private static Fault Invalid(XdmValue value, AtomicType target, string code = "FORG0001") =>
        XPathErrors.BadCast(code, value.ToUtf8(), target.Name);

    private static Fault Forbidden(XdmValue value, AtomicType target) =>
        XPathErrors.NoCast(AtomicType.NameOf(value), target.Name);

    private static Fault? FromText(XdmValue value, AtomicType target, IPrefixResolver? prefixes, out XdmValue result)
    {
        ReadOnlySpan<byte> text = value.ToUtf8();
        result = default;
        if (target.Kind >= ValueKind.QName)
        {
            var name = WhitespaceText.Trim(text);
            if (prefixes is null)
                return Forbidden(value, target);
            if (NameText.IsQName(name) && prefixes.LookupNamespace(NameText.PrefixOf(name)) is null)
                return XPathErrors.UnboundPrefix(NameText.PrefixOf(name), "FONS0004");
        }

        prefixes ??= PrefixBindings.None;
        if (!target.Datatype!.Accepts(text, prefixes) || LacksWholeSeconds(target, text))
            return Invalid(value, target);
        var fault = SimpleValues.TryRead(target.Kind, target.Datatype, text, prefixes, out result);
        if (fault is null)
            result = result.WithType(target.Derived);
        return fault;
    }

    /// <summary>
    /// Validation takes <c>PT.5S</c>, which XML Schema 1.0 leaves open; the W3C's tests of XPath refuse it.
    /// </summary>
    private static bool LacksWholeSeconds(AtomicType target, ReadOnlySpan<byte> text) =>
        target.Kind is ValueKind.Duration or ValueKind.DayTimeDuration
        && text.IndexOf((byte)'.') is > 0 and int point
        && !Digits.Is(text[point - 1]);

    private static Fault? BetweenKinds(XdmValue value, AtomicType target, out XdmValue result)
    {
        var from = value.Kind;
        var to = target.Kind;
        if (from is ValueKind.Float or ValueKind.Double && to is ValueKind.Integer or ValueKind.Decimal)
        {
            double number = to == ValueKind.Integer ? Math.Truncate(value.AsDouble) : value.AsDouble;
            bool isFinite = !double.IsNaN(number) && !double.IsInfinity(number);
            result = isFinite ? Decimals.As(Decimals.Of(number), to) : default;
            return isFinite ? null : Invalid(value, target, "FOCA0002");
        }

        if (from == ValueKind.Boolean && to is >= ValueKind.Integer and <= ValueKind.Double)
        {
            value = XdmValue.Integer(value.AsBoolean ? 1 : 0);
            from = ValueKind.Integer;
        }
        result = (from, to) switch
        {
            _ when from == to => value,
            ( >= ValueKind.Integer and <= ValueKind.Double, >= ValueKind.Boolean and <= ValueKind.Double) =>
                FromNumber(value, to),
            _ when IsDuration(from) && IsDuration(to) =>
                XdmValue.Of(value.AsDuration.As(to)),
            (ValueKind.Date, ValueKind.Time) => default,
            (ValueKind.DateTime or ValueKind.Date, >= ValueKind.DateTime and <= ValueKind.GMonth) =>
                XdmValue.Of(value.AsMoment.As(to)),
            (ValueKind.HexBinary, ValueKind.Base64Binary) or (ValueKind.Base64Binary, ValueKind.HexBinary) =>
                XdmValue.Of(new BinaryValue(to, value.AsBinary)),
            _ => default,
        };
        return result.IsEmpty ? Forbidden(value, target) : null;
    }

    private static bool IsDuration(ValueKind kind) => kind is >= ValueKind.Duration and <= ValueKind.DayTimeDuration;

    private static XdmValue FromNumber(XdmValue number, ValueKind kind) => kind switch
    {
        ValueKind.Boolean => XdmValue.Boolean(number.ToBoolean()),
        ValueKind.Integer => Decimals.As(Decimals.Round(number, Rounding.TowardZero), kind),
        ValueKind.Decimal => Decimals.As(number, kind),
        ValueKind.Float => XdmValue.Float(ToSingle(number)),
        _ => XdmValue.Double(number.AsDouble),
    };
}
