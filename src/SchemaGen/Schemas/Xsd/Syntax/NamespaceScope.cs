using SchemaGen.Parsing;
using SchemaGen.Text;

namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>The prefixes that one element of a schema declares, over those around it.</summary>
internal sealed class NamespaceScope : IPrefixResolver
{
    private readonly Dictionary<string, string> _bindings = [];
    private readonly IPrefixResolver _outer;

    private NamespaceScope(IPrefixResolver outer) => _outer = outer;

    /// <summary>The scope within a start tag, which is the outer one unless the tag declares a prefix.</summary>
    public static IPrefixResolver Within(AttributeList attributes, IPrefixResolver outer)
    {
        NamespaceScope? scope = null;
        for (int i = 0; i < attributes.Count; i++)
        {
            if (attributes.NameAt(i) is { IsNamespaceDeclaration: true } name)
            {
                scope ??= new NamespaceScope(outer);
                scope._bindings[name.Prefix.Length == 0 ? "" : name.LocalName] =
                    System.Text.Encoding.UTF8.GetString(attributes.ValueAt(i));
            }
        }

        return scope ?? outer;
    }

    public string? LookupNamespace(string prefix)
    {
        IPrefixResolver resolver = this;
        for (; resolver is NamespaceScope scope; resolver = scope._outer)
        {
            if (scope._bindings.TryGetValue(prefix, out string? uri))
                return uri;
        }

        return resolver.LookupNamespace(prefix);
    }
}
