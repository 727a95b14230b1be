using System.Globalization;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>
/// The <c>vc:</c> attributes of XML Schema 1.1, section 4.2.2, as a processor of one version reads them.
/// </summary>
internal readonly struct ConditionalInclusion(bool is11, IPrefixResolver scope)
{
    private const string VersioningNamespace = "http://www.w3.org/2007/XMLSchema-versioning";

    private decimal OwnVersion => is11 ? 1.1m : 1.0m;

    /// <summary>Whether the element is to be ignored with all that it holds.</summary>
    public bool Excludes(AttributeList attributes)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            var name = attributes.NameAt(i);
            if (name.NamespaceUri == VersioningNamespace
                && Excludes(name.LocalName, Encoding.UTF8.GetString(attributes.ValueAt(i))))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// src-cip: why an attribute's value is misspelled; null when it is not, or when this is no <c>vc:</c> attribute.
    /// </summary>
    public Fault? Check(NameEntry name, ReadOnlySpan<byte> value)
    {
        var qualifiedName = Datatype.BuiltIn(BuiltInKind.QName);
        var (type, expected) = (name.NamespaceUri == VersioningNamespace ? name.LocalName : "") switch
        {
            "minVersion" or "maxVersion" => (Datatype.BuiltIn(BuiltInKind.Decimal), "a version such as 1.1"),
            "typeAvailable" or "typeUnavailable" or "facetAvailable" or "facetUnavailable" =>
                (Datatype.ListOf("names", qualifiedName), "a list of names whose prefixes are declared"),
            _ => (null, ""),
        };
        return type is null || type.Accepts(value, scope)
            ? null
            : SchemaSyntaxErrors.BadValue(name.QualifiedName, Encoding.UTF8.GetString(value), expected);
    }

    private static decimal? Version(string value) =>
        decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal version) ? version : null;

    private bool Excludes(string attribute, string value) => attribute switch
    {
        "minVersion" => Version(value) > OwnVersion,
        "maxVersion" => Version(value) <= OwnVersion,
        "typeAvailable" => !AllKnown(value, IsType),
        "typeUnavailable" => AllKnown(value, IsType),
        "facetAvailable" => !AllKnown(value, IsFacet),
        "facetUnavailable" => AllKnown(value, IsFacet),
        _ => false,
    };

    private bool IsType(string localName) =>
        localName == "anyType" || (is11 ? BuiltInKinds.FindIn11(localName) : BuiltInKinds.Find(localName)) is not null;

    private bool IsFacet(string localName) =>
        FacetKinds.Find(localName) is { } kind && (is11 || !FacetKinds.IsNewIn11(kind));

    private bool AllKnown(string names, Func<string, bool> isKnown)
    {
        foreach (string name in AttributeForms.Words(names))
        {
            int colon = name.IndexOf(':');
            if (scope.LookupNamespace(name.Substring(0, Math.Max(0, colon))) != XmlNamespaces.Xsd
                || !isKnown(name.Substring(colon + 1)))
            {
                return false;
            }
        }

        return true;
    }
}
