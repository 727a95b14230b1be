using SchemaGen.Diagnostics;
using SchemaGen.Resources;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.XPath.Syntax;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>
/// Finds the files that the rules themselves name in <c>document()</c> or <c>doc()</c>, and makes them part of the
/// schema.
/// </summary>
internal sealed class NamedFiles(RuleMarkup markup, RuleFiles files, string? entry)
{
    private const int LongestReference = 2048;
    private const int DeepestConstant = 8;

    private readonly List<Use> _uses = [];

    public static bool IsFileCall(XPathSyntax call) =>
        call.IsCall("document", 1)
            || call.IsCall("document", 2)
            || call.IsCall("doc", 1)
            || call.IsCall("doc-available", 1);

    /// <summary>
    /// Gives a call its base URI as a last argument. That is relative to the entry, so it holds on any machine.
    /// </summary>
    public XPathSyntax Link(XPathSyntax call, DomElement element, XmlLocation location)
    {
        string file = element.BaseUri ?? "";
        string baseUri = entry is null || file.Length == 0
            ? UriReferences.ToUri(file)
            : UriReferences.Relative(entry, file);
        if (call.Children is [var only] && IsResolvedAgainstRules(only))
            call = QueryReader.Call(call.Text!, only.Children[0]);
        if (call.Children.Length == 1)
            _uses.Add(new Use(call, element, baseUri, location));
        return new XPathSyntax(
            XPathSyntaxKind.Call, 0, call.Text, XsltInstruction.OwnFunctions, [.. call.Children, QueryReader.Literal(
                baseUri)]);
    }

    /// <summary>Reads the files. A literal may come through the variables, and through <c>concat()</c>.</summary>
    public CarriedFile[] Read(IEnumerable<XsltInstruction> variables)
    {
        var values = new Dictionary<ExpandedName, XsltInstruction>();
        foreach (var variable in variables.Where(variable => variable.Kind == XsltKind.Variable))
            values.TryAdd(variable.Name, variable);

        // What doc-available() asks about may be missing.
        var seen = new HashSet<string>();
        var carried = new List<CarriedFile>();
        foreach (var use in _uses.OrderBy(use => use.Call.Text != "doc-available"))
        {
            foreach (string reference in ReferencesIn(use.Call.Children[0], values, use.Location))
            {
                string key = UriReferences.Combine(use.BaseUri, reference);
                if (seen.Add(key) && Open(use, reference) is { } file)
                    carried.Add(new CarriedFile(key, StaticMarkup.OfFile(file, markup, use.Location)));
            }
        }

        return [.. carried];
    }

    // The call resolves its argument against the same base anyway, and generated rules have no absolute one.
    private static bool IsResolvedAgainstRules(XPathSyntax uri) =>
        uri.IsCall("resolve-uri", 1) || (uri.IsCall("resolve-uri", 2) && uri.Children[1].IsCall("static-base-uri", 0));

    private DomContainer? Open(Use use, string reference)
    {
        var file = files.Open(use.Element, reference, ResourceKind.Document, out var refusal);

        // The call may never be reached, and a validation's own resolver may have the file.
        if (file is null && use.Call.Text != "doc-available")
            markup.Warn(use.Location, refusal!);
        return file;
    }

    private IEnumerable<string> ReferencesIn(
        XPathSyntax argument, Dictionary<ExpandedName, XsltInstruction> values, XmlLocation location)
    {
        var choices = argument.Kind switch
        {
            XPathSyntaxKind.Sequence => argument.Children,
            XPathSyntaxKind.If => argument.Children.Skip(1),
            _ => [argument],
        };
        return choices.Select(choice => TextOf(choice, 0)).OfType<string>();

        string? TextOf(XPathSyntax syntax, int depth)
        {
            markup.Log.Spend(100, location);
            if (syntax.Kind == XPathSyntaxKind.StringLiteral)
                return syntax.Text!.Length <= LongestReference ? syntax.Text : null;
            if (depth == DeepestConstant)
                return null;
            if (syntax.Kind == XPathSyntaxKind.Variable)
            {
                return values.GetValueOrDefault(syntax.Name)?.Body switch
                {
                    [{ Kind: XsltKind.Sequence } select] => TextOf(select.Arguments[0], depth + 1),
                    [{ Kind: XsltKind.Document, Body: [{ Kind: XsltKind.Literal } literal] }] => literal.Text,
                    _ => null,
                };
            }

            if (!syntax.IsCall("concat", syntax.Children.Length) && !syntax.IsCall("string", 1))
                return null;
            string?[] parts = Array.ConvertAll(syntax.Children, part => TextOf(part, depth + 1));
            return parts.Contains(null) || parts.Sum(part => (long)part!.Length) > LongestReference
                ? null
                : string.Concat(parts);
        }
    }

    private sealed record Use(XPathSyntax Call, DomElement Element, string BaseUri, XmlLocation Location);
}
