using SchemaGen.Resources;
using SchemaGen.Tree;

namespace SchemaGen.XInclude;

/// <summary>A detached copy that will replace an <c>xi:include</c>, with the base and language that its original had.</summary>
internal readonly record struct IncludedItem(DomNode Copy, string? BaseUri, string? Language)
{
    public static IncludedItem CopyOf(DomNode source) =>
        source is DomElement ? new(source.Clone(), source.BaseUri, source.Language) : new(source.Clone(), null, null);

    /// <summary>Section 4.5.5. The attribute is relative where it can be, so that the result can be moved with its files.</summary>
    public void FixBase(string? parentBase)
    {
        if (Copy is not DomElement element || BaseUri is null)
            return;
        string? inherited = element.GetAttribute("xml:base") is { } own ? UriReferences.Resolve(parentBase, own) : parentBase;
        if (inherited != BaseUri)
            element.SetAttribute("xml:base", UriReferences.Relative(parentBase ?? "", BaseUri));
    }

    /// <summary>Section 4.5.6.</summary>
    public void FixLanguage(string? parentLanguage)
    {
        if (Copy is DomElement element && !string.Equals(Language ?? "", parentLanguage ?? "", StringComparison.OrdinalIgnoreCase))
            element.SetAttribute("xml:lang", Language ?? "");
    }
}
