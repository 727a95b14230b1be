using System.Globalization;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>The <c>vc:</c> attributes of XML Schema 1.1, section 4.2.2, as a processor of version 1.0 reads them.</summary>
internal static class ConditionalInclusion
{
    private const string VersioningNamespace = "http://www.w3.org/2007/XMLSchema-versioning";

    /// <summary>Whether the element is to be ignored with all that it holds.</summary>
    public static bool Excludes(AttributeList attributes, IPrefixResolver scope)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            var name = attributes.NameAt(i);
            if (name.NamespaceUri == VersioningNamespace && Excludes(name.LocalName, Encoding.UTF8.GetString(attributes.ValueAt(i)), scope))
                return true;
        }

        return false;
    }

    private static bool Excludes(string attribute, string value, IPrefixResolver scope) => attribute switch
    {
        "minVersion" => Version(value) > 1.0m,
        "maxVersion" => Version(value) <= 1.0m,
        "typeAvailable" => !AllKnown(value, scope, IsType),
        "typeUnavailable" => AllKnown(value, scope, IsType),
        "facetAvailable" => !AllKnown(value, scope, IsFacet),
        "facetUnavailable" => AllKnown(value, scope, IsFacet),
        _ => false,
    };

    private static decimal? Version(string value) =>
        decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal version) ? version : null;

    private static bool IsType(string localName) => BuiltInTypes.Find(new ExpandedName(XmlNamespaces.Xsd, localName)) is not null;

    private static bool IsFacet(string localName) => FacetKinds.Find(localName) is { } kind && !FacetKinds.IsNewIn11(kind);

    private static bool AllKnown(string names, IPrefixResolver scope, Func<string, bool> isKnown) => AttributeForms.Words(names).All(name =>
        scope.LookupNamespace(name.Substring(0, Math.Max(0, name.IndexOf(':')))) == XmlNamespaces.Xsd && isKnown(name.Substring(name.IndexOf(':') + 1)));
}
