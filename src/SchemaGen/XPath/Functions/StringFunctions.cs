using SchemaGen.Datatypes;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>
/// The functions that compare, search, cut and join strings (Functions and Operators, 7.3 to 7.5). They work on UTF-8,
/// whose order is that of code points, and a part of a string is a slice of it.
/// </summary>
internal static class StringFunctions
{
    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("string", <= 1) => StringOf(call),
        ("string-length", <= 1) => OrStringOfFocus(call)
            .Of(StaticType.Integer, (_, text) => XdmValue.Integer(Utf8Text.Length(text.Text)), OptionalString),
        ("normalize-space", <= 1) => OrStringOfFocus(call).Of(StaticType.String, NormalizeSpace, OptionalString),
        ("concat", >= 2) => new Concat(Operands(call)),
        ("string-join", 2) => call.Of(StaticType.String, Join, Any(ValueKind.String), OneString),
        ("substring", 2 or 3) => call.OrDefault(3, XdmValue.Empty)
            .Of(StaticType.String, Substring, OptionalString, One(ValueKind.Double), SequenceFunctions.LengthOf(call)),
        ("contains", 2 or 3) =>
            OfTwo(call, StaticType.Boolean, (context, text, part) => XdmValue.Boolean(Find(context, text, part) >= 0)),
        ("starts-with", 2 or 3) =>
            OfTwo(call, StaticType.Boolean, (_, text, part) => XdmValue.Boolean(text.Text.StartsWith(part.Text))),
        ("ends-with", 2 or 3) =>
            OfTwo(call, StaticType.Boolean, (_, text, part) => XdmValue.Boolean(text.Text.EndsWith(part.Text))),
        ("substring-before", 2 or 3) => OfTwo(call, StaticType.String, Before),
        ("substring-after", 2 or 3) => OfTwo(call, StaticType.String, After),
        ("compare", 2 or 3) => OfTwo(call, StaticType.Integer.Optional, Compare),
        ("codepoint-equal", 2) => OfTwo(call, StaticType.Boolean.Optional, AreEqual),
        ("default-collation", 0) => new Constant(XdmValue.String(CallSite.CodepointCollation)),
        _ => null,
    };

    public static XdmValue NormalizeSpace(DynamicContext context, XdmValue value)
    {
        var text = value.Text;
        context.Spend(text.Length >> 1);
        if (!HasSpace(text) || WhitespaceText.IsNormal(text, WhitespaceRule.Collapse))
            return value.AsText(ValueKind.String);

        var result = new TextBuilder(context);
        var separator = ""u8;
        foreach (var word in new ListItems(text))
        {
            result.Append(separator);
            result.Append(word);
            separator = " "u8;
        }

        return result.ToValue();
    }

    private static bool HasSpace(ReadOnlySpan<byte> text)
    {
        foreach (byte b in text)
        {
            if (b <= ' ')
                return true;
        }

        return false;
    }

    private static Expr StringOf(CallSite call) => call.IsXPath1
        ? new FirstItem(call.OrFocus()[0], ValueKind.String)
        : call.OrFocus().Of(StaticType.String, (context, item) => context.StringOf(item), OptionalItem);

    private static CallSite OrStringOfFocus(CallSite call) =>
        call.Arity == 0 ? call.OrDefault(1, StringOf(call)) : call;

    private static Expr OfTwo(CallSite call, StaticType result, Function2 body) =>
        call.Collated(2).Of(result, body, OptionalString, OptionalString);

    private static Expr[] Operands(CallSite call)
    {
        var operands = new Expr[call.Arity];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = call.Argument(i, call.IsXPath1 ? OptionalString : OptionalAtomic);
        return operands;
    }

    // A long part may be compared at every place.
    private static int Find(DynamicContext context, XdmValue text, XdmValue part)
    {
        context.Spend((Math.Max(text.Text.Length - part.Text.Length, 0L) * part.Text.Length) >> 9);
        return text.Text.IndexOf(part.Text);
    }

    private static XdmValue Before(DynamicContext context, XdmValue text, XdmValue part) =>
        text.SliceText(0, Math.Max(Find(context, text, part), 0));

    private static XdmValue After(DynamicContext context, XdmValue text, XdmValue part)
    {
        int found = Find(context, text, part);
        int start = found < 0 ? text.Text.Length : found + part.Text.Length;
        return text.SliceText(start, text.Text.Length - start);
    }

    private static XdmValue Compare(DynamicContext context, XdmValue left, XdmValue right) =>
        left.IsEmpty || right.IsEmpty ? default : XdmValue.Integer(Math.Sign(left.Text.SequenceCompareTo(right.Text)));

    private static XdmValue AreEqual(DynamicContext context, XdmValue left, XdmValue right) =>
        left.IsEmpty || right.IsEmpty ? default : XdmValue.Boolean(left.Text.SequenceEqual(right.Text));

    private static XdmValue Substring(DynamicContext context, XdmValue value, XdmValue start, XdmValue length)
    {
        var text = value.Text;
        int characters = Utf8Text.Length(text);
        var (first, count) = SequenceFunctions.Window(characters, start, length);
        if (characters == text.Length || count == 0)
            return value.SliceText(first, count);
        int offset = Utf8Text.OffsetOf(text, first);
        return value.SliceText(offset, Utf8Text.Substring(text.Slice(offset), 0, count).Length);
    }

    private static XdmValue Join(DynamicContext context, XdmValue parts, XdmValue separator)
    {
        if (!parts.IsMany)
            return parts.AsText(ValueKind.String);
        context.Spend(parts.Count);
        long length = (long)separator.Text.Length * (parts.Count - 1);
        foreach (var part in parts)
            length += part.Text.Length;

        byte[] text = TextBuilder.Allocate(context, length);
        for (int i = 0, at = 0; i < parts.Count; i++)
        {
            if (i > 0)
                at += CopyTo(text, at, separator);
            at += CopyTo(text, at, parts[i]);
        }

        return XdmValue.String(text);
    }

    private static int CopyTo(byte[] target, int at, XdmValue text)
    {
        text.Text.CopyTo(target.AsSpan(at));
        return text.Text.Length;
    }

    private sealed class Concat(Expr[] operands) : Expr(StaticType.String, Needs.None, operands)
    {
        private readonly Expr[] _operands = operands;

        public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
        {
            var parts = new XdmValue[_operands.Length];
            for (int i = 0; i < parts.Length; i++)
                parts[i] = context.StringOf(_operands[i].Evaluate(context, focus));
            return Join(context, XdmValue.Of(new ItemArray(parts, parts.Length)), XdmValue.Empty);
        }
    }
}
