using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Tree;

namespace SchemaGen.Validation.Engine;

/// <summary>
/// Judges an entity reference that was left unexpanded: as its text where it has only text, and as unknown otherwise.
/// </summary>
internal sealed class EntityContent(ValidationRun run, TextValidator text)
{
    private readonly Dictionary<string, byte[]?> _texts = [];
    private long _collected;

    public void Take(OpenElement element, string name)
    {
        text.TakeMarkup(element, "an entity reference");
        if (element.Mode == ContentMode.Broken)
            return;

        if (!_texts.TryGetValue(name, out byte[]? replacement))
            _texts[name] = replacement = run.Dtd is { } dtd && IsOnlyText(dtd, name) ? EntityTexts.Of(dtd, name) : null;
        if (replacement is not null && element.Mode != ContentMode.Mixed)
            _collected += replacement.Length;

        if (replacement is not null && _collected <= (run.Options.Read ?? ReadOptions.Default).Limits.MaxExpansion)
            text.Take(element, replacement, isEscaped: false, isLeaf: false);
        else if (run.IsDtd && run.Source.ReportsUndeclaredEntities && run.Dtd?.FindEntity(name) is null)
            element.Mode = ContentMode.Broken;
        else
            text.Refuse(element, ValidityErrors.UnknownContent(name), run.Source.Mark);
    }

    private static bool IsOnlyText(DocumentTypeDefinition dtd, string name)
    {
        var seen = new HashSet<string> { "lt", "gt", "amp", "apos", "quot", name };
        for (var waiting = new Stack<string>([name]); waiting.TryPop(out string? next);)
        {
            if (dtd.FindEntity(next)?.Value is not { } value || value.Contains("<"))
                return false;
            foreach (string rest in value.Split('&')
                .Skip(1)
                .Where(rest => !rest.StartsWith("#", StringComparison.Ordinal)))
            {
                if (rest.Split(';')[0] is var inner && seen.Add(inner))
                    waiting.Push(inner);
            }
        }

        return true;
    }
}
