namespace SchemaGen.Writing;

/// <summary>The advice of XHTML 1.0, appendix C, on empty elements.</summary>
internal static class XhtmlTags
{
    public static bool IsXhtmlDocumentType(string? publicId, string? systemId) =>
        publicId?.Contains("//DTD XHTML") == true
        || (systemId?.Contains("//www.w3.org/") == true && systemId.Contains("/xhtml"));

    /// <summary>
    /// True for the elements that have no end tag in HTML. All others need one, even when they are empty.
    /// </summary>
    public static bool IsVoid(string localName) =>
        localName is "area" or "base" or "basefont" or "br" or "col" or "embed" or "frame" or "hr" or "img"
            or "input" or "isindex" or "link" or "meta" or "param" or "source" or "track" or "wbr";
}
