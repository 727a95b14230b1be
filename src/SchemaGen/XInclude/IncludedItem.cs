using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>
/// A detached copy that will replace an <c>xi:include</c>, with the base and language that its original had.
/// </summary>
internal readonly record struct IncludedItem(DomNode Copy, string? BaseUri, string? Language)
{
    public static IncludedItem CopyOf(DomNode source) =>
        source is DomElement ? new(source.Clone(), source.BaseUri, source.Language) : new(source.Clone(), null, null);

    /// <summary>
    /// Section 4.5.5. The attribute is relative where it can be, so that the result can be moved with its files.
    /// </summary>
    public void FixBase(string? parentBase, DomElement include)
    {
        if (Copy is not DomElement element || BaseUri is null)
            return;
        string? inherited = element.GetAttribute("xml:base") is { } own
            ? UriReferences.Resolve(parentBase, own)
            : parentBase;
        if (inherited != BaseUri)
            Set(element, "xml:base", UriReferences.Relative(parentBase ?? "", BaseUri), include);
    }

    /// <summary>Section 4.5.6.</summary>
    public void FixLanguage(string? parentLanguage, DomElement include)
    {
        if (Copy is DomElement element
            && !string.Equals(Language ?? "", parentLanguage ?? "", StringComparison.OrdinalIgnoreCase))
        {
            Set(element, "xml:lang", Language ?? "", include);
        }
    }

    // Nobody wrote a new attribute, so a validator that refuses it shows the xi:include that caused it.
    private static void Set(DomElement element, string name, string value, DomElement include)
    {
        bool isNew = element.Attribute(name) is null;
        element.SetAttribute(name, value);
        if (!isNew)
            return;

        var attribute = element.Attribute(name)!;
        attribute.IsAddedByInclusion = true;
        attribute.SetMark(include.Mark);
    }
}
