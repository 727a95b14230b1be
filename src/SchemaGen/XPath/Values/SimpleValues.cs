using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Checking;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.XPath.Values;

/// <summary>Reads the values of texts that a simple type has accepted.</summary>
internal static class SimpleValues
{
    /// <summary>
    /// The typed value of a text: several items for a list, and that of the matching member for a union.
    /// </summary>
    public static XdmValue Of(Datatype type, ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (type.Variety == DatatypeVariety.Union)
        {
            var member = type.Checker.Resolve(text, prefixes)?.Type;
            return member is null ? XdmValue.Untyped(new(text.ToArray())) : Of(member, text, prefixes);
        }

        if (type.ItemType is { } itemType)
        {
            var items = new List<XdmValue>();
            foreach (var item in new ListItems(text))
                items.Add(Of(itemType, item, prefixes));
            return XdmValue.Of(new ItemArray([.. items], items.Count));
        }

        var kind = AtomicType.KindOf(type);
        if (kind == ValueKind.Untyped)
            return XdmValue.Untyped(new(text.ToArray()));
        if (TryRead(kind, type, text, prefixes, out var value) is { } fault)
            throw fault.ToException();
        return AtomicType.IsDerived(type, kind) ? value.WithType(type) : value;
    }

    public static bool TryParseDouble(ReadOnlySpan<byte> text, out double value)
    {
        if (FloatText.TryParsePlain(text, out value))
            return true;
        text = WhitespaceText.Trim(text);
        bool isValid = FloatText.IsValid(text);
        value = isValid ? FloatText.ToDouble(text) : 0;
        return isValid;
    }

    /// <summary>Reads a valid text. The fault is that of a value too large to hold.</summary>
    public static Fault? TryRead(
        ValueKind kind, Datatype type, ReadOnlySpan<byte> raw, IPrefixResolver prefixes, out XdmValue value)
    {
        var text = WhitespaceText.Trim(raw);
        value = kind switch
        {
            ValueKind.String or ValueKind.AnyUri => Normalize(type, raw).AsText(kind),
            ValueKind.Boolean => XdmValue.Boolean(XsdValue.ParseBoolean(text)),
            ValueKind.Integer or ValueKind.Decimal => ReadDecimal(kind, text),
            ValueKind.Float => XdmValue.Float(XsdValue.ParseSingle(text)),
            ValueKind.Double => XdmValue.Double(XsdValue.ParseDouble(text)),
            <= ValueKind.DayTimeDuration =>
                Duration.Of(kind, DurationText.Of(text)) is { } span ? XdmValue.Of(span) : default,
            <= ValueKind.GMonth => ReadMoment(kind, type, text),
            ValueKind.HexBinary => XdmValue.Of(new BinaryValue(kind, XsdValue.ParseHexBinary(text))),
            ValueKind.Base64Binary => XdmValue.Of(new BinaryValue(kind, XsdValue.ParseBase64Binary(text))),
            _ => XdmValue.Of(new QualifiedName(NameText.PrefixOf(text), XsdValue.ParseQName(text, prefixes), kind)),
        };
        return !value.IsEmpty ? null : kind switch
        {
            ValueKind.Integer => XPathErrors.TooManyDigits("FOCA0003", Decimals.MostDigits),
            ValueKind.Decimal => XPathErrors.TooManyDigits("FOCA0006", Decimals.MostDigits),
            <= ValueKind.DayTimeDuration => XPathErrors.DurationOverflow(),
            _ => XPathErrors.DateOverflow(),
        };
    }

    private static XdmValue Normalize(Datatype type, ReadOnlySpan<byte> text)
    {
        using var scratch = Scratch.Borrow();
        WhitespaceText.Append(text, type.Checker.Whitespace, scratch.Buffer);
        return XdmValue.String(scratch.Buffer.Span.ToArray());
    }

    private static XdmValue ReadDecimal(ValueKind kind, ReadOnlySpan<byte> text)
    {
        if (ShortNumber.TryParse(text, out long digits, out int scale))
            return kind == ValueKind.Integer ? XdmValue.Integer(digits) : XdmValue.Decimal(digits, scale);

        // Zeros at either end may be many, and do not count.
        var number = DecimalText.Of(text);
        if (number.TotalDigits > Decimals.MostDigits)
            return default;
        byte[] plain =
            [(byte)(number.IsNegative ? '-' : '+'), (byte)'0', .. number.Whole, (byte)'.', .. number.Fraction];
        return Decimals.Of(XsdDecimal.Parse(plain), kind);
    }

    private static XdmValue ReadMoment(ValueKind kind, Datatype type, ReadOnlySpan<byte> text)
    {
        var fields = CalendarText.Of(text, type.Primitive, type.Is11);
        return fields.Year.Length <= Moment.MostYearDigits ? XdmValue.Of(Moment.Of(kind, fields)) : default;
    }
}
