using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Dtd;
using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Turns the names and attributes that a caller pushes into what a reader would have given, and keeps their namespaces.
/// </summary>
internal sealed class PushedEvents(ReadOptions options, Func<XmlLocation>? locator) : EventSource, IPrefixResolver
{
    private readonly NameTable _names = new();
    private readonly Dictionary<string, string?> _bindings = new() { [""] = "", ["xml"] = XmlNamespaces.Xml };
    private readonly Stack<(int Depth, string Prefix, string? Outer)> _declared = new();

    public int Depth { get; private set; }

    public AttributeList Attributes { get; } = new();

    /// <summary>Set while a subtree is pushed, which knows its own places and bindings.</summary>
    public TreeWalker? Walker { get; set; }

    /// <summary>Set while elements are pushed that have bindings but no places.</summary>
    public IPrefixResolver? InnerPrefixes { get; set; }

    public override Bookmark Mark =>
        Walker?.Mark is { } own && (locator is null || own.Resolve().Line > 0) ? own : new Bookmark(Here);

    public override IPrefixResolver Prefixes => this;

    private XmlLocation Here =>
        (locator?.Invoke() ?? default) is var place && place.File is null
            ? place with { File = options.BaseUri }
            : place;

    public string? LookupNamespace(string prefix) =>
        (Walker ?? InnerPrefixes)?.LookupNamespace(prefix) ?? _bindings.GetValueOrDefault(prefix);

    public override IEnumerable<KeyValuePair<string, string>> Bindings()
    {
        var own = Walker?.Element?.NamespacesInScope().Keys ?? [];
        return from prefix in _bindings.Keys.Union(own)
               let uri = LookupNamespace(prefix)
               where uri is not null
               select new KeyValuePair<string, string>(prefix, uri);
    }

    /// <summary>Opens an element and fills <see cref="Attributes"/>. It is open even when this throws.</summary>
    public NameEntry Open(string name, (string Name, string Value)[] attributes, DocumentTypeDefinition? dtd)
    {
        Depth++;
        foreach (var attribute in dtd?.AttributesOf(name) ?? [])
        {
            if (attribute.DefaultValue is { } implied)
                Declare(attribute.Name, implied);
        }

        foreach (var (attribute, value) in attributes)
        {
            Declare(
                attribute,
                value ?? throw new ArgumentException($"The attribute '{attribute}' has no value.", nameof(attributes)));
        }

        Attributes.Clear();
        var seen = attributes.Length > 1 ? new HashSet<ExpandedName>() : null;
        foreach (var (attribute, value) in attributes)
        {
            var entry = Resolve(attribute, isAttribute: true);
            if (seen?.Add(entry.Expanded) == false)
                throw SyntaxErrors.Repeated(attribute).ToException(Here);
            Attributes.Add(entry, Encoding.UTF8.GetBytes(value), Mark);
        }

        return Resolve(name, isAttribute: false);
    }

    public void Close()
    {
        for (; _declared.Count > 0 && _declared.Peek().Depth == Depth; _declared.Pop())
            _bindings[_declared.Peek().Prefix] = _declared.Peek().Outer;
        Depth--;
    }

    private static bool IsDeclaration(string name) =>
        name == "xmlns" || name.StartsWith("xmlns:", StringComparison.Ordinal);

    private void Declare(string name, string value)
    {
        if (!options.Namespaces || !XmlNames.IsQName(name) || !IsDeclaration(name))
            return;
        string prefix = name.Substring(Math.Min(name.Length, "xmlns:".Length));
        _declared.Push((Depth, prefix, _bindings.GetValueOrDefault(prefix)));
        _bindings[prefix] = value;
    }

    private NameEntry Resolve(string name, bool isAttribute)
    {
        if (!(options.Namespaces ? XmlNames.IsQName(name) : XmlNames.IsName(name)))
            throw WritingErrors.NotAName(name ?? "", "name").ToException(Here);
        if (!options.Namespaces)
            return _names.Intern(name, "");

        XmlNames.TrySplit(name, out string prefix, out _);
        string? namespaceUri = isAttribute && IsDeclaration(name) ? XmlNamespaces.Xmlns
            : isAttribute && prefix.Length == 0 ? ""
            : _bindings.GetValueOrDefault(prefix);
        return _names.Intern(name, namespaceUri ?? throw SyntaxErrors.Unbound(prefix).ToException(Here));
    }
}
