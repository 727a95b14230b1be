using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Evaluation.Operators;
using SchemaGen.XPath.Values;

namespace SchemaGen.XPath.Functions;

internal delegate XdmValue Function1(DynamicContext context, XdmValue first);

internal delegate XdmValue Function2(DynamicContext context, XdmValue first, XdmValue second);

internal delegate XdmValue Function3(DynamicContext context, XdmValue first, XdmValue second, XdmValue third);

/// <summary>
/// A call of a standard function that is being compiled. It makes the expression from a body and a signature.
/// </summary>
internal sealed class CallSite(string name, Expr[] arguments, string? baseUri, bool isXPath1)
{
    public const string CodepointCollation = "http://www.w3.org/2005/xpath-functions/collation/codepoint";

    /// <summary>The local name.</summary>
    public string Name => name;

    public int Arity => arguments.Length;

    public string? BaseUri => baseUri;

    public bool IsXPath1 => isXPath1;

    /// <summary>False for a function whose result depends on the clock, the time zone or other documents.</summary>
    public bool CanFold { get; private set; } = true;

    /// <summary>An argument as it is written.</summary>
    public Expr this[int index] => arguments[index];

    /// <summary>Finds the function; null if none has this name and arity.</summary>
    public Expr? Bind() => SequenceFunctions.Bind(this) ?? StringFunctions.Bind(this) ?? NumericFunctions.Bind(this)
        ?? AggregateFunctions.Bind(this) ?? NodeFunctions.Bind(this) ?? RegexCall.Bind(this)
        ?? UnicodeFunctions.Bind(this) ?? DateFunctions.Bind(this) ?? NameFunctions.Bind(this)
        ?? UriFunctions.Bind(this);

    public Expr Argument(int index, SequenceType type)
    {
        string what = Arity == 1 ? $"The argument of {name}()" : $"Argument {Wording.Number(index + 1)} of {name}()";
        return Conversion.Of(arguments[index], type, what, isXPath1);
    }

    public CallSite Unfoldable()
    {
        CanFold = false;
        return this;
    }

    /// <summary>The same call, with a default for the last of <paramref name="arity"/> arguments.</summary>
    public CallSite OrDefault(int arity, Expr value) => Arity < arity ? With([.. arguments, value]) : this;

    public CallSite OrDefault(int arity, XdmValue value) => OrDefault(arity, new Constant(value));

    /// <summary>
    /// The same call, with the context item as the last of <paramref name="arity"/> arguments unless that is given.
    /// </summary>
    public CallSite OrFocus(int arity = 1) => OrDefault(arity, new ContextItem(StaticType.Item));

    /// <summary>
    /// The same call without the collation that may follow <paramref name="arity"/> arguments. It is checked with the
    /// first.
    /// </summary>
    public CallSite Collated(int arity)
    {
        if (Arity == arity)
            return this;
        var check = new Call2(this[0].Type, CheckCollation, this[0], Argument(arity, Parameters.OneString));
        return With([check, .. arguments.AsSpan(1, arity - 1)]);
    }

    /// <summary>A function that has no argument, and reads the context.</summary>
    public Expr OfContext(StaticType result, Func<DynamicContext, XdmValue> body)
    {
        CanFold = false;
        return new Call1(result, (context, _) => body(context), new Constant(XdmValue.Empty));
    }

    public Expr Of(StaticType result, Function1 body, SequenceType first) =>
        new Call1(result, body, Argument(0, first));

    public Expr Of(StaticType result, Function2 body, SequenceType first, SequenceType second) =>
        new Call2(result, body, Argument(0, first), Argument(1, second));

    public Expr Of(StaticType result, Function3 body, SequenceType first, SequenceType second, SequenceType third) =>
        new Call3(result, body, Argument(0, first), Argument(1, second), Argument(2, third));

    /// <summary>A function of one argument that gives the empty sequence for the empty sequence.</summary>
    public Expr Lifted(StaticType result, Func<XdmValue, XdmValue> body, SequenceType first) =>
        Of(result.Optional, (_, value) => value.IsEmpty ? value : body(value), first);

    private CallSite With(Expr[] others) => new(name, others, baseUri, isXPath1);

    private XdmValue CheckCollation(DynamicContext context, XdmValue value, XdmValue collation)
    {
        string uri = Resources.UriReferences.Combine(baseUri ?? "", collation.ToString());
        return uri == CodepointCollation ? value : throw XPathFunctionErrors.UnknownCollation(uri).ToException();
    }
}

internal sealed class Call1(StaticType type, Function1 body, Expr first) : Expr(type, Needs.None, first)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        body(context, context.Read(first.Evaluate(context, focus)));
}

internal sealed class Call2(StaticType type, Function2 body, Expr first, Expr second)
    : Expr(type, Needs.None, first, second)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) =>
        body(context, context.Read(first.Evaluate(context, focus)), context.Read(second.Evaluate(context, focus)));
}

internal sealed class Call3(StaticType type, Function3 body, Expr first, Expr second, Expr third)
    : Expr(type, Needs.None, first, second, third)
{
    public override XdmValue Evaluate(DynamicContext context, XdmValue focus) => body(
        context,
        context.Read(first.Evaluate(context, focus)),
        context.Read(second.Evaluate(context, focus)),
        context.Read(third.Evaluate(context, focus)));
}
