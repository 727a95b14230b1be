using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Evaluation;
using SchemaGen.XPath.Values;
using static SchemaGen.XPath.Functions.Parameters;

namespace SchemaGen.XPath.Functions;

/// <summary>The functions on QNames and namespaces (Functions and Operators, 11).</summary>
internal static class NameFunctions
{
    private static StaticType QName => StaticType.Of(ValueKind.QName);

    private static StaticType Uri => StaticType.Of(ValueKind.AnyUri);

    public static Expr? Bind(CallSite call) => (call.Name, call.Arity) switch
    {
        ("QName", 2) => call.Of(QName, Make, OptionalString, OneString),
        ("resolve-QName", 2) => call.Of(QName.Optional, Resolve, OptionalString, OneElement),
        ("prefix-from-QName", 1) =>
            call.Lifted(StaticType.String, name => NCName(name.AsName.Prefix), Optional(ValueKind.QName)),
        ("local-name-from-QName", 1) =>
            call.Lifted(StaticType.String, name => NCName(name.AsName.Name.LocalName), Optional(ValueKind.QName)),
        ("namespace-uri-from-QName", 1) =>
            call.Lifted(Uri, name => XdmValue.AnyUri(name.AsName.Name.NamespaceUri), Optional(ValueKind.QName)),
        ("namespace-uri-for-prefix", 2) => call.Of(Uri.Optional, UriForPrefix, OptionalString, OneElement),
        ("in-scope-prefixes", 1) => call.Of(StaticType.String.Repeated, Prefixes, OneElement),
        _ => null,
    };

    private static XdmValue NCName(string name) =>
        name.Length == 0 ? default : XdmValue.String(name).WithType(Datatype.BuiltIn(BuiltInKind.NCName));

    private static (string Prefix, string LocalName) Split(XdmValue name) =>
        XmlNames.TrySplit(name.ToString(), out string prefix, out string localName)
            ? (prefix, localName)
            : throw XPathFunctionErrors.BadQName(name.Text).ToException();

    private static List<(string Prefix, string Uri)> InScope(DynamicContext context, XdmValue element)
    {
        var bindings = element.Tree.Namespaces.InScope(element.NodeIndex);
        context.Spend(16L * (bindings.Count + element.Tree.DepthOf(element.NodeIndex)));
        return bindings;
    }

    private static string? Lookup(DynamicContext context, XdmValue element, string prefix) =>
        InScope(context, element).Find(binding => binding.Prefix == prefix).Uri;

    private static XdmValue Make(DynamicContext context, XdmValue uri, XdmValue name)
    {
        var (prefix, localName) = Split(name);
        return prefix.Length == 0 || !uri.Text.IsEmpty
            ? XdmValue.Of(new QualifiedName(prefix, new ExpandedName(uri.ToString(), localName)))
            : throw XPathFunctionErrors.PrefixWithoutNamespace(name.Text).ToException();
    }

    private static XdmValue Resolve(DynamicContext context, XdmValue name, XdmValue element)
    {
        if (name.IsEmpty)
            return name;
        var (prefix, localName) = Split(name);
        string? uri = Lookup(context, element, prefix);
        return uri is not null || prefix.Length == 0
            ? XdmValue.Of(new QualifiedName(prefix, new ExpandedName(uri, localName)))
            : throw XPathErrors.UnboundPrefix(prefix, "FONS0004").ToException();
    }

    private static XdmValue UriForPrefix(DynamicContext context, XdmValue prefix, XdmValue element) =>
        XdmValue.AnyUri(Lookup(context, element, prefix.ToString()));

    private static XdmValue Prefixes(DynamicContext context, XdmValue element)
    {
        var prefixes = new SequenceBuilder(context);
        foreach (var binding in InScope(context, element))
            prefixes.Add(TextBuilder.Of(context, binding.Prefix));
        return prefixes.ToValue();
    }
}
