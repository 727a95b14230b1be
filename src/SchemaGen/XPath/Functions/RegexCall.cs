using SchemaGen.Diagnostics;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Regexes;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>A call of <c>matches</c>, <c>replace</c> or <c>tokenize</c> (Functions and Operators, 7.6).</summary>
internal sealed class RegexCall : Expr
{
    private readonly Function _function;
    private readonly Expr _input;
    private readonly Expr _pattern;
    private readonly Expr _flags;
    private readonly Expr _replacement;

    // The pattern is nearly always a literal, and else mostly the same as last time.
    private Compiled? _last;

    private RegexCall(Function function, StaticType type, Expr input, Expr pattern, Expr flags, Expr replacement)
        : base(type, Needs.None, input, pattern, flags, replacement)
    {
        _function = function;
        _input = input;
        _pattern = pattern;
        _flags = flags;
        _replacement = replacement;
    }

    private enum Function
    {
        Matches,
        Replace,
        Tokenize,
    }

    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("matches", 2 or 3) => Of(call, Function.Matches, StaticType.Boolean, flagsAt: 2),
        ("replace", 3 or 4) => Of(call, Function.Replace, StaticType.String, flagsAt: 3),
        ("tokenize", 2 or 3) => Of(call, Function.Tokenize, StaticType.String.Repeated, flagsAt: 2),
        _ => null,
    };

    public override XdmValue Evaluate(DynamicContext context, XdmValue focus)
    {
        var input = _input.Evaluate(context, focus);
        var program = Compile(
            context, context.Read(_pattern.Evaluate(context, focus)), context.Read(_flags.Evaluate(context, focus)));
        return _function switch
        {
            Function.Matches => XdmValue.Boolean(new RegexMatcher(program, input.Text, context).FindNext()),
            Function.Replace =>
                Replace(context, program, input, context.Read(_replacement.Evaluate(context, focus)).Text),
            _ => Tokenize(context, program, input),
        };
    }

    private static RegexCall Of(CallSite call, Function function, StaticType type, int flagsAt)
    {
        var flags = call.OrDefault(flagsAt + 1, XdmValue.EmptyString).Argument(flagsAt, OneString);
        var replacement = function == Function.Replace ? call.Argument(2, OneString) : new Constant(XdmValue.Empty);
        return new RegexCall(
            function, type, call.Argument(0, OptionalString), call.Argument(1, OneString), flags, replacement);
    }

    private static XdmValue Tokenize(DynamicContext context, RegexProgram program, XdmValue input)
    {
        if (input.Text.IsEmpty)
            return XdmValue.Empty;
        var tokens = new SequenceBuilder(context);
        var matcher = new RegexMatcher(program, input.Text, context);
        int done = 0;
        for (; FindSome(ref matcher, program); done = matcher.End)
            tokens.Add(input.SliceText(done, matcher.Start - done));
        tokens.Add(input.SliceText(done, input.Text.Length - done));
        return tokens.ToValue();
    }

    private static XdmValue Replace(
        DynamicContext context, RegexProgram program, XdmValue input, ReadOnlySpan<byte> replacement)
    {
        CheckReplacement(replacement);
        var result = new TextBuilder(context);
        var matcher = new RegexMatcher(program, input.Text, context);
        int done = 0;
        for (; FindSome(ref matcher, program); done = matcher.End)
        {
            result.Append(input.Text.Slice(done, matcher.Start - done));
            Expand(result, replacement, matcher, program.Groups.Length);
        }

        if (done == 0)
            return input.AsText(ValueKind.String);
        result.Append(input.Text.Slice(done));
        return result.ToValue();
    }

    private static bool FindSome(ref RegexMatcher matcher, RegexProgram program)
    {
        bool found = matcher.FindNext();
        return found && matcher.Start == matcher.End
            ? throw XPathFunctionErrors.MatchesNothing(program.Pattern).ToException()
            : found;
    }

    private static bool IsDigit(ReadOnlySpan<byte> text, int index) =>
        index < text.Length && Datatypes.Lexical.Digits.Is(text[index]);

    private static void CheckReplacement(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            bool isWrong = text[i] == '\\'
                ? ++i == text.Length || text[i] is not ((byte)'\\' or (byte)'$')
                : text[i] == '$' && !IsDigit(text, i + 1);
            if (isWrong)
                throw XPathFunctionErrors.BadReplacement(text).ToException();
        }
    }

    private static void Expand(TextBuilder result, ReadOnlySpan<byte> text, in RegexMatcher matcher, int groups)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '$')
            {
                result.Append(text.Slice(text[i] == '\\' ? ++i : i, 1));
                continue;
            }

            // Further digits belong to the number as long as there is such a group.
            int number = text[++i] - '0';
            while (IsDigit(text, i + 1) && (number * 10) + text[i + 1] - '0' <= Math.Max(groups, 9))
                number = (number * 10) + text[++i] - '0';
            result.Append(number <= groups ? matcher.Group(number) : default);
        }
    }

    private RegexProgram Compile(DynamicContext context, XdmValue pattern, XdmValue flags)
    {
        if (_last is { } last && pattern.Text.SequenceEqual(last.Pattern) && flags.Text.SequenceEqual(last.Flags))
            return last.Program;

        context.Spend(100 + ((flags.Text.IsEmpty ? 100L : 2000L) * pattern.Text.Length));
        var program = RegexParser.Parse(pattern.ToString(), flags.ToString());
        if (_function != Function.Matches && new RegexMatcher(program, default, context).FindNext())
            throw XPathFunctionErrors.MatchesNothing(program.Pattern).ToException();
        _last = new Compiled(pattern.Text.ToArray(), flags.Text.ToArray(), program);
        return program;
    }

    private sealed record Compiled(byte[] Pattern, byte[] Flags, RegexProgram Program);
}
