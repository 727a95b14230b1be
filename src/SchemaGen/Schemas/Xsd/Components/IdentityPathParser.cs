using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Parses the XPath subset of selectors and fields (Structures 3.11.6), with whitespace between
/// tokens and the two spelled-out axes.
/// </summary>
internal sealed class IdentityPathParser(string text, bool isField, IPrefixResolver scope, string elementNamespace = "")
{
    private int _at;

    /// <summary>Why <see cref="Parse"/> gave null.</summary>
    public string Problem { get; private set; } = "";

    public IdentityPath? Parse()
    {
        var branches = new List<PathBranch>();
        do
        {
            if (ParseBranch() is not { } branch)
                return null;
            branches.Add(branch);
        }
        while (Take("|"));

        if (_at == text.Length)
            return new IdentityPath(text, branches);
        Expected("'|' or the end");
        return null;
    }

    private PathBranch? ParseBranch()
    {
        bool anyDepth = Take(".", "//");
        var steps = new List<NameTest>();
        do
        {
            if (isField && (Take("@") || Take("attribute", "::")))
                return ParseNameTest("") is { } attribute ? new PathBranch(anyDepth, steps, attribute) : null;
            if (!Take("child", "::") && Take("."))
                continue;
            if (ParseNameTest(elementNamespace) is not { } step)
                return null;
            steps.Add(step);
        }
        while (Take("/"));

        return new PathBranch(anyDepth, steps, null);
    }

    private NameTest? ParseNameTest(string defaultNamespace)
    {
        if (Take("*"))
            return new NameTest(null, null);
        if (TakeName() is not { } first)
            return Expected("a name or '*'");

        // Only xpathDefaultNamespace gives such a name a namespace; xmlns does not.
        if (!TakeAdjacent(':'))
            return new NameTest(defaultNamespace, first);

        bool anyName = TakeAdjacent('*');
        string? localName = anyName ? null : TakeName();
        if (!anyName && localName is null)
            return Expected("a name or '*' after the prefix");
        if (scope.LookupNamespace(first) is { } uri)
            return new NameTest(uri, localName);
        Problem = $"the prefix {Wording.Quote(first)} is not declared";
        return null;
    }

    private string? TakeName()
    {
        int end = _at;
        while (end < text.Length && text[end] != ':' && (XmlChars.IsName(text[end]) || char.IsSurrogate(text[end])))
            end++;
        string name = text.Substring(_at, end - _at);
        if (!XmlNames.IsNCName(name))
            return null;
        _at = end;
        return name;
    }

    /// <summary>Takes all of the tokens or none.</summary>
    private bool Take(params ReadOnlySpan<string> tokens)
    {
        SkipSpace();
        int start = _at;
        foreach (string token in tokens)
        {
            if (string.CompareOrdinal(text, _at, token, 0, token.Length) != 0)
            {
                _at = start;
                return false;
            }

            _at += token.Length;
            SkipSpace();
        }

        return true;
    }

    private bool TakeAdjacent(char c)
    {
        bool isThere = _at < text.Length && text[_at] == c;
        _at += isThere ? 1 : 0;
        return isThere;
    }

    private void SkipSpace()
    {
        while (_at < text.Length && XmlChars.IsWhitespace(text[_at]))
            _at++;
    }

    private NameTest? Expected(string what)
    {
        Problem = $"expected {what} at {(_at == text.Length ? "the end" : Wording.Quote(text.Substring(_at)))}";
        return null;
    }
}
