using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Xsd.Syntax;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Components;

/// <summary>
/// Names element and attribute declarations, and checks the <c>targetNamespace</c> that a local
/// one may have in XML Schema 1.1.
/// </summary>
internal static class DeclarationNames
{
    public static ExpandedName Of(XsdNode node, LoadLog log)
    {
        if (node.IsTopLevel)
            return node.GlobalName;

        if (node["targetNamespace"] is { } uri)
            CheckNamespace(node, uri, log);
        return node.LocalName(node.Tag == "element" ? "elementFormDefault" : "attributeFormDefault");
    }

    // src-element.4 and src-attribute.6
    private static void CheckNamespace(XsdNode node, string uri, LoadLog log)
    {
        if (node["form"] is not null)
        {
            var conflict = SchemaSyntaxErrors.Conflict(
                "'form'", "'targetNamespace'", node.Tag == "element" ? "src-element.4.2" : "src-attribute.6.2");
            log.Breach(node.LocationOf("form"), conflict, "the target namespace holds");
        }

        var body = node.Parent;
        while (body is { Tag: not ("restriction" or "complexType") })
            body = body.Parent;

        bool restricts = body?["base"] is { } baseName && body.Expand(baseName) != BuiltInTypes.AnyType.Name;
        if (uri != node.Document.TargetNamespace && !restricts)
            log.Breach(node.LocationOf("targetNamespace"), Version11SchemaErrors.LocalNamespace(node.Tag));
    }
}
