namespace SchemaGen.Datatypes.Patterns.Dialects;

/// <summary>
/// Reads the patterns of XML Schema 1.1 (Datatypes, appendix G), which allow more hyphens in a
/// class, and any block name.
/// </summary>
internal sealed class Version11Parser(string text) : PatternParser(text)
{
    /// <summary>
    /// A block that the pattern names, but this version of Unicode lacks. It matches every character (G.4.2.4).
    /// </summary>
    public string? UnknownBlock { get; private set; }

    // G.4.1: a hyphen that neither makes a range nor starts a subtraction stands for itself.
    protected override CharSet ReadClassPart(bool isFirst)
    {
        bool startsRange = Peek(1) == '-' && Peek(2) is not (']' or '[') && !(Peek(2) == '-' && Peek(3) == '[');
        if (Peek() != '-')
            return base.ReadClassPart(isFirst);
        return startsRange ? Fail(Index, "a range cannot start with a bare hyphen") : base.ReadClassPart(isFirst: true);
    }

    protected override CharSet? PropertyNamed(string name)
    {
        if (base.PropertyNamed(name) is { } known)
            return known;
        if (name is not ['I', 's', _, ..] || !name.All(c => c == '-' || (c < 0x80 && char.IsLetterOrDigit(c))))
            return null;

        UnknownBlock = name;
        return CharSet.OfCategories(0).Complement();
    }
}
