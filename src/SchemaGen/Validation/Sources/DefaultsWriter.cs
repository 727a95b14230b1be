using SchemaGen.Datatypes;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Sources;

/// <summary>Writes the values that a schema implies into a tree that has just been validated.</summary>
internal static class DefaultsWriter
{
    private static readonly ExpandedName Nil = new(XmlNamespaces.Xsi, "nil");

    public static void AddTo(DomElement top, bool deep = true)
    {
        foreach (var element in deep ? top.Descendants().Prepend(top).ToList() : [top])
        {
            if (element.GetSchemaInfo() is not { } info)
                continue;

            // Namespace declarations first: a DTD's other defaults may need them.
            foreach (var rule in info.Rule.Defaults.OrderBy(rule =>
                !rule.Declaration.Name.LocalName.StartsWith("xmlns", StringComparison.Ordinal)))
            {
                AddAttribute(element, rule, info.Rule.Rules.IsDtd);
            }

            if (info.Declaration?.ValueConstraint is { } value
                && element.FirstElement is null
                && element.Text.IsEmpty
                && element.GetAttribute(Nil)?.Trim() is not ("true" or "1"))
            {
                element.Append(new DomText(Respell(value, info.Rule.Value?.Datatype, element)));
            }
        }
    }

    private static void AddAttribute(DomElement element, AttributeRule rule, bool isDtd)
    {
        var name = rule.Declaration.Name;
        var present = isDtd
            ? element.Attributes.FirstOrDefault(attribute => attribute.QualifiedName == name.LocalName)
            : element.Attribute(name);
        if (present is not null)
        {
            if (present.IsDefaulted)
                present.Value = present.Value;
        }
        else if (!isDtd)
        {
            element.SetAttribute(name, Respell(rule.Constraint!, rule.Value.Datatype, element));
        }
        else if (XmlNames.TrySplit(name.LocalName, out string prefix, out string local) && name.LocalName != "xmlns")
        {
            // Declaring a default namespace now would rename elements that were loaded without it.
            if (prefix == "xmlns")
            {
                element.DeclareNamespace(local, rule.Constraint!.Text);
            }
            else if ((prefix.Length == 0 ? "" : element.LookupNamespace(prefix)) is { } namespaceUri)
            {
                element.SetAttribute(
                    new ExpandedName(namespaceUri, local), rule.Constraint!.Text, prefix.Length == 0 ? null : prefix);
            }
        }
    }

    // A QName was written with the schema's prefixes, and needs the document's.
    private static string Respell(ValueConstraint value, Datatype? type, DomElement element)
    {
        if (type is { Variety: DatatypeVariety.Union })
            type = type.Checker.Resolve(System.Text.Encoding.UTF8.GetBytes(value.Text), value.Prefixes)?.Type;
        if (type is not { HasQNames: true })
            return value.Text;

        return string.Join(
            " ", value.Text.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries).Select(word =>
                XmlNames.TrySplit(word, out string prefix, out string local)
                    && value.Prefixes.LookupNamespace(prefix) is { } namespaceUri
                    ? XmlNames.Join(element.GetOrDeclarePrefix(namespaceUri, prefix.Length == 0 ? null : prefix), local)
                    : word));
    }
}
