using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>
/// The functions on booleans, sequences and the focus (Functions and Operators, 3, 4, 9, 15.1 to 15.3, and 16).
/// </summary>
internal static class SequenceFunctions
{
    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("true" or "false", 0) => new Constant(XdmValue.Boolean(call.Name == "true")),
        ("boolean" or "not", 1) => new Truth(call[0], call.Name == "boolean"),
        ("exists" or "empty", 1) when call[0].Type.IsNodes => new Truth(call[0], call.Name == "exists"),
        ("exists", 1) => call.Of(StaticType.Boolean, (_, items) => XdmValue.Boolean(!items.IsEmpty), AnyItems),
        ("empty", 1) => call.Of(StaticType.Boolean, (_, items) => XdmValue.Boolean(items.IsEmpty), AnyItems),
        ("count", 1) => call.Of(StaticType.Integer, (_, items) => XdmValue.Integer(items.Count), AnyItems),
        ("position", 0) => new ContextNumber(Needs.Position),
        ("last", 0) => new ContextNumber(Needs.Size),
        ("data", 1) => call.Argument(0, AnyAtomics),
        ("unordered", 1) => call[0],
        ("trace", 2) => call.Of(call[0].Type, (_, items, _) => items, AnyItems, OneString),
        ("error", <= 3) => BindError(call),
        ("zero-or-one", 1) => BindCount(call, call[0].Type.One.Optional, 0, 1, "FORG0003"),
        ("one-or-more", 1) => BindCount(call, call[0].Type, 1, int.MaxValue, "FORG0004"),
        ("exactly-one", 1) => BindCount(call, call[0].Type.One, 1, 1, "FORG0005"),
        ("reverse", 1) => call.Of(call[0].Type, Reverse, AnyItems),
        ("remove", 2) => call.Of(call[0].Type.Optional, Remove, AnyItems, One(ValueKind.Integer)),
        ("insert-before", 3) =>
            call.Of((call[0].Type | call[2].Type).Repeated, InsertBefore, AnyItems, One(ValueKind.Integer), AnyItems),
        ("subsequence", 2 or 3) => call.OrDefault(3, XdmValue.Empty)
            .Of(call[0].Type.Optional, Subsequence, AnyItems, One(ValueKind.Double), LengthOf(call)),
        ("index-of", 2 or 3) =>
            call.Unfoldable().Collated(2).Of(StaticType.Integer.Repeated, IndexOf, AnyAtomics, OneAtomic),
        ("distinct-values", 1 or 2) =>
            call.Unfoldable().Collated(1).Of(StaticType.Atomic.Repeated, DistinctValues, AnyAtomics),
        ("deep-equal", 2 or 3) =>
            call.Unfoldable().Collated(2).Of(StaticType.Boolean, DeepEquality.Of, AnyItems, AnyItems),
        _ => null,
    };

    /// <summary>The type of the length that <c>substring</c> and <c>subsequence</c> may leave out.</summary>
    public static SequenceType LengthOf(CallSite call) => call.Arity == 3 ? One(ValueKind.Double) : AnyItems;

    /// <summary>The part of so many items or characters that a start, counted from 1, and a length select.</summary>
    public static (int Start, int Count) Window(int size, XdmValue start, XdmValue length)
    {
        double first = NumericFunctions.RoundHalfUp(start.AsDouble);
        double end = length.IsEmpty ? double.PositiveInfinity : first + NumericFunctions.RoundHalfUp(length.AsDouble);
        (first, end) = (Math.Max(first, 1), Math.Min(end, size + 1.0));
        return first < end ? ((int)(first - 1), (int)(end - first)) : (0, 0);
    }

    private static Expr BindCount(CallSite call, StaticType type, int least, int most, string code)
    {
        string name = call.Name;
        return call.Of(type, Check, AnyItems);

        XdmValue Check(DynamicContext context, XdmValue items) => items.Count >= least && items.Count <= most
            ? items
            : throw XPathFunctionErrors.WrongCount(code, name, AtomicType.Describe(items)).ToException();
    }

    private static Expr BindError(CallSite call)
    {
        var code = call.Arity == 1 ? One(ValueKind.QName) : Optional(ValueKind.QName);
        return call.Unfoldable().OrDefault(1, XdmValue.Empty).OrDefault(2, XdmValue.String("error() was called"))
            .Of(StaticType.Any, Raise, code, OneString);

        static XdmValue Raise(DynamicContext context, XdmValue code, XdmValue message)
        {
            string rule = code.IsEmpty ? "FOER0000" : code.AsName.Name.LocalName;
            throw XPathErrors.Dynamic(rule, Wording.Printable(message.ToString())).ToException();
        }
    }

    private static XdmValue Reverse(DynamicContext context, XdmValue items)
    {
        context.CheckLength(items.Count);
        var reversed = new SequenceBuilder(context, items.Count);
        for (int i = items.Count - 1; i >= 0; i--)
            reversed.Add(items[i]);
        return reversed.ToValue();
    }

    private static XdmValue Remove(DynamicContext context, XdmValue items, XdmValue position)
    {
        long index = Decimals.Clamp(position) - 1;
        return index < 0 || index >= items.Count
            ? items
            : Splice(context, items, (int)index, XdmValue.Empty, (int)index + 1);
    }

    private static XdmValue InsertBefore(DynamicContext context, XdmValue items, XdmValue position, XdmValue inserted)
    {
        int index = (int)Math.Min(Math.Max(Decimals.Clamp(position) - 1, 0), items.Count);
        return Splice(context, items, index, inserted, index);
    }

    private static XdmValue Splice(DynamicContext context, XdmValue items, int end, XdmValue middle, int resume)
    {
        var spliced = new SequenceBuilder(context);
        spliced.Add(items.Slice(0, end));
        spliced.Add(middle);
        spliced.Add(items.Slice(resume, items.Count - resume));
        return spliced.ToValue();
    }

    private static XdmValue Subsequence(DynamicContext context, XdmValue items, XdmValue start, XdmValue length)
    {
        var window = Window(items.Count, start, length);
        return items.Slice(window.Start, window.Count);
    }

    private static XdmValue IndexOf(DynamicContext context, XdmValue items, XdmValue sought)
    {
        context.Spend(items.Count);
        var positions = new SequenceBuilder(context);
        for (int i = 0; i < items.Count && !sought.IsNaN; i++)
        {
            if (context.Keys.Equals(context.Read(items[i]), sought))
                positions.Add(XdmValue.Integer(i + 1));
        }

        return positions.ToValue();
    }

    private static XdmValue DistinctValues(DynamicContext context, XdmValue items)
    {
        const int BytesPerEntry = 80;
        if (!items.IsMany)
            return items;
        var seen = new HashSet<XdmValue>(new CountedEquality(context));
        var distinct = new SequenceBuilder(context);
        foreach (var item in items)
        {
            context.Spend(8);
            context.CheckRoom((long)BytesPerEntry * seen.Count);
            if (seen.Add(context.Read(item)))
                distinct.Add(item);
        }

        return distinct.ToValue();
    }

    /// <summary>Numbers that are nearly equal have one hash code, so a document can make many collide.</summary>
    private sealed class CountedEquality(DynamicContext context) : IEqualityComparer<XdmValue>
    {
        public bool Equals(XdmValue x, XdmValue y)
        {
            context.Spend(2);
            return context.Keys.Equals(context.Read(x), y);
        }

        public int GetHashCode(XdmValue obj) => context.Keys.GetHashCode(obj);
    }
}
