namespace SchemaGen.Diagnostics;

/// <summary>Puts the names and places of a schema into messages.</summary>
internal static class SchemaWording
{
    /// <summary>A second place as seen from a first: the line alone when both are in one file.</summary>
    public static string Place(XmlLocation place, XmlLocation from) =>
        place.Line == 0 ? "xs:anyType"
        : place.File == from.File ? $"line {Wording.Number(place.Line)}"
        : Wording.Printable(place.ToString());

    public static string Namespace(string uri) =>
        uri.Length == 0 ? "no namespace" : $"the namespace {Wording.Quote(uri)}";

    public static string Suggestion(string? nearest, string prefix = "") =>
        nearest is null ? "" : $". Did you mean {Wording.Quote(prefix + nearest)}?";
}
