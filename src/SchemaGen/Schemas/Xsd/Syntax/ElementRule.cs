namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>One place in a sequence of children, which any of some tags can fill.</summary>
internal sealed record ChildSlot(string[] Tags, bool IsRequired, bool Repeats);

/// <summary>What the schema for schemas allows on and in an element.</summary>
internal sealed class ElementRule
{
    /// <param name="title">What messages call such an element.</param>
    /// <param name="attributes">Names, with '!' after the required ones.</param>
    /// <param name="children">Slots in order, as in a DTD: <c>annotation? a|b* c+</c>.</param>
    public ElementRule(string title, string attributes, string children)
    {
        Title = title;
        string[] names = AttributeForms.Words(attributes);
        Attributes = [.. names.Select(name => name.TrimEnd('!'))];
        RequiredAttributes = [.. names.Where(name => name[name.Length - 1] == '!').Select(name => name.TrimEnd('!'))];
        Slots = [.. AttributeForms.Words(children).Select(ParseSlot)];
    }

    public string Title { get; }

    public string[] Attributes { get; }

    public string[] RequiredAttributes { get; }

    public ChildSlot[] Slots { get; }

    private static ChildSlot ParseSlot(string text)
    {
        char last = text[text.Length - 1];
        return new ChildSlot(
            text.TrimEnd('?', '*', '+').Split('|'), IsRequired: last is not ('?' or '*'), Repeats: last is '*' or '+');
    }
}
