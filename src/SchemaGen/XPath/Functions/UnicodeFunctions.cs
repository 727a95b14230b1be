using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The functions that take a string character by character (Functions and Operators, 7.2 and 7.4).</summary>
internal static class UnicodeFunctions
{
    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("upper-case", 1) =>
            call.Of(StaticType.String, (context, text) => ChangeCase(context, text, toUpper: true), OptionalString),
        ("lower-case", 1) =>
            call.Of(StaticType.String, (context, text) => ChangeCase(context, text, toUpper: false), OptionalString),
        ("translate", 3) => call.Of(StaticType.String, Translate, OptionalString, OneString, OneString),
        ("string-to-codepoints", 1) => call.Of(StaticType.Integer.Repeated, ToCodePoints, OptionalString),
        ("codepoints-to-string", 1) => call.Of(StaticType.String, FromCodePoints, Any(ValueKind.Integer)),
        ("normalize-unicode", 1 or 2) =>
            call.OrDefault(2, XdmValue.String("NFC")).Of(StaticType.String, Normalize, OptionalString, OneString),
        _ => null,
    };

    private static XdmValue ChangeCase(DynamicContext context, XdmValue value, bool toUpper)
    {
        if (!MayChange(value.Text, toUpper ? 'a' : 'A'))
            return value.AsText(ValueKind.String);
        var result = new TextBuilder(context);
        foreach (int c in new Characters(value.Text))
        {
            if (toUpper)
                CaseMapping.AppendUpper(result, c);
            else
                CaseMapping.AppendLower(result, c);
        }

        return result.ToValue();
    }

    private static bool MayChange(ReadOnlySpan<byte> text, char firstLetter)
    {
        foreach (byte b in text)
        {
            if (b >= 0x80 || (uint)(b - firstLetter) < 26)
                return true;
        }

        return false;
    }

    private static XdmValue Translate(DynamicContext context, XdmValue value, XdmValue from, XdmValue to)
    {
        var map = from.Text;
        bool isAscii = CodePoints.AsciiLength(map) == map.Length && CodePoints.AsciiLength(to.Text) == to.Text.Length;
        context.Spend(((long)value.Text.Length * (map.Length + to.Text.Length)) >> (isAscii ? 7 : 2));
        var result = new TextBuilder(context);
        foreach (int c in new Characters(value.Text))
        {
            int index = !isAscii ? Utf8Text.IndexOf(map, c) : c < 0x80 ? map.IndexOf((byte)c) : -1;
            if (index < 0)
                result.Append(c);
            else if (index < (isAscii ? to.Text.Length : Utf8Text.Length(to.Text)))
                result.Append(isAscii ? to.Text[index] : Utf8Text.CodePointAt(to.Text, index));
        }

        return result.ToValue();
    }

    private static XdmValue ToCodePoints(DynamicContext context, XdmValue value)
    {
        var codePoints = new SequenceBuilder(context, value.Text.Length);
        foreach (int c in new Characters(value.Text))
            codePoints.Add(XdmValue.Integer(c));
        return codePoints.ToValue();
    }

    private static XdmValue FromCodePoints(DynamicContext context, XdmValue codePoints)
    {
        var result = new TextBuilder(context);
        foreach (var item in codePoints)
        {
            long c = Decimals.Clamp(item);
            if (c != (int)c || !XmlChars.IsChar((int)c))
                throw XPathFunctionErrors.BadCodePoint(item.ToString()).ToException();
            result.Append((int)c);
        }

        return result.ToValue();
    }

    private static XdmValue Normalize(DynamicContext context, XdmValue value, XdmValue formName)
    {
        // One character may become eighteen, and they are held as UTF-16 meanwhile.
        const int PeakFactor = 40;
        string name = formName.ToString().Trim(' ', '\t', '\n', '\r').ToUpperInvariant();
        NormalizationForm? form = name switch
        {
            "NFC" => NormalizationForm.FormC,
            "NFD" => NormalizationForm.FormD,
            "NFKC" => NormalizationForm.FormKC,
            "NFKD" => NormalizationForm.FormKD,
            "" => null,
            _ => throw XPathFunctionErrors.UnknownForm(name).ToException(),
        };
        if (form is null || IsPlain(value.Text, form == NormalizationForm.FormC))
            return value.AsText(ValueKind.String);

        context.CheckRoom((long)PeakFactor * value.Text.Length);
        context.Spend(8L * value.Text.Length);
        if (!CanNormalize())
            throw XPathFunctionErrors.NoUnicodeData().ToException();
        try
        {
            return TextBuilder.Of(context, value.ToString().Normalize(form.Value));
        }
        catch (ArgumentException)
        {
            throw XPathFunctionErrors.Noncharacter().ToException();
        }
    }

    /// <summary>
    /// No form changes ASCII, and NFC changes nothing below the combining marks, which start at U+0300.
    /// </summary>
    private static bool IsPlain(ReadOnlySpan<byte> text, bool isComposed)
    {
        foreach (byte b in text)
        {
            if (b >= (isComposed ? 0xCC : 0x80))
                return false;
        }

        return true;
    }

    private static bool CanNormalize()
    {
        try
        {
            return "\u00E9".Normalize(NormalizationForm.FormD).Length == 2;
        }
        catch (PlatformNotSupportedException)
        {
            return false;
        }
    }
}
