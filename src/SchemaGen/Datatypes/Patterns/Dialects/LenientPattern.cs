using SchemaGen.Diagnostics;

namespace SchemaGen.Datatypes.Patterns.Dialects;

/// <summary>
/// Compiles a pattern as its author meant it, where XML Schema refuses it or takes its anchors for characters.
/// </summary>
internal static class LenientPattern
{
    /// <summary>Never fails. The warning is null for a pattern that is read as XML Schema has it.</summary>
    public static Pattern Compile(string text, out Fault? warning)
    {
        var strict = Pattern.TryCompile(text, out warning);
        if (strict is not null && !LooksAnchored(text))
            return strict;

        var parser = new DialectParser(text, keepsAnchors: false);
        if (parser.ReadPattern(out _) is not { } syntax)
        {
            warning = Leniency.UncheckedPattern(text, parser.Reason!);
            return Pattern.Compile(@"[\s\S]*");
        }

        warning = warning?.WithOutcome("it is read as in .NET and Java") ?? Leniency.Anchors(text);
        if (!parser.HasInnerAnchors)
            return Pattern.Of(syntax);
        if (new DialectParser(text, keepsAnchors: true).ReadPattern(out _) is { } marked
            && Anchors.TryResolve(marked) is { } matcher)
        {
            return Pattern.Of(matcher);
        }

        warning = Leniency.UncheckedAnchors(text);
        return Pattern.Of(syntax);
    }

    // In (€|$) and ^|~ the signs are among other characters, and are meant as such.
    private static bool LooksAnchored(string text)
    {
        string inner = text.TrimStart('(');
        bool starts = inner is ['^', not ('|' or ')' or '?' or '*' or '+' or '{'), ..];
        bool ends = text.TrimEnd(')') is [.., not ('|' or '(' or '\\'), '$'];
        return starts || ends || text.Contains("|^$") || text.Contains("(^$");
    }
}
