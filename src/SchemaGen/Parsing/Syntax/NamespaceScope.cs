using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Parsing.Syntax;

/// <summary>
/// The namespace bindings where a reader stands. Each prefix's symbol holds its own; this keeps what to restore.
/// </summary>
internal sealed class NamespaceScope(ReaderState state) : IPrefixResolver
{
    private readonly Stack<Shadowed> _shadowed = new();
    private Symbol? _lastAsked;

    public int Count => _shadowed.Count;

    public IEnumerable<KeyValuePair<string, string>> Bindings()
    {
        var bindings = new Dictionary<string, string>();
        foreach (var shadowed in _shadowed)
            bindings[shadowed.Prefix.Text] = shadowed.Prefix.Binding!.Text;
        return bindings;
    }

    public string? LookupNamespace(string prefix)
    {
        if (prefix == "xmlns")
            return XmlNamespaces.Xmlns;

        // The QName values of a document mostly have one prefix.
        var symbol = _lastAsked?.Text == prefix ? _lastAsked : state.Names.Symbols.Find(Encoding.UTF8.GetBytes(prefix));
        _lastAsked = symbol;
        return symbol?.Binding?.Text;
    }

    /// <summary>
    /// Binds a prefix for the element at a depth, or says why not (Namespaces in XML, sections 3 and 5).
    /// </summary>
    public Fault? Bind(Symbol prefix, Symbol uri, int depth)
    {
        var names = state.Names;
        if (prefix == names.Xmlns || uri == names.XmlnsUri || (prefix == names.Xml) != (uri == names.XmlUri))
            return SyntaxErrors.ReservedBinding(prefix.Text, uri.Text);
        if (uri == names.Empty && prefix != names.Empty)
            return SyntaxErrors.Undeclaring(prefix.Text);

        BindChecked(prefix, uri, depth);
        return null;
    }

    /// <summary>Makes a binding that <see cref="Bind"/> has allowed before.</summary>
    public void BindChecked(Symbol prefix, Symbol uri, int depth)
    {
        if (prefix.Binding == uri)
            return;
        _shadowed.Push(new Shadowed(prefix, prefix.Binding, depth));
        prefix.Binding = uri;
        state.ScopeDepth = depth;
    }

    /// <summary>Ends the bindings of all elements deeper than <paramref name="depth"/>.</summary>
    public void Leave(int depth)
    {
        while (_shadowed.Count > 0 && _shadowed.Peek().Depth > depth)
        {
            var shadowed = _shadowed.Pop();
            shadowed.Prefix.Binding = shadowed.Uri;
        }

        state.ScopeDepth = _shadowed.Count > 0 ? _shadowed.Peek().Depth : 1;
    }

    /// <summary>Makes another table the reader's, with the same bindings.</summary>
    public void MoveTo(NameTable names)
    {
        var bindings = new Stack<(Symbol Prefix, Symbol Uri, int Depth)>();
        while (_shadowed.TryPop(out var shadowed))
        {
            bindings.Push((shadowed.Prefix, shadowed.Prefix.Binding!, shadowed.Depth));
            shadowed.Prefix.Binding = shadowed.Uri;
        }

        state.Names = names;
        _lastAsked = null;
        foreach (var (prefix, uri, depth) in bindings)
            Bind(names.Symbols.Intern(prefix.Utf8), names.Symbols.Intern(uri.Utf8), depth);
    }

    private readonly record struct Shadowed(Symbol Prefix, Symbol? Uri, int Depth);
}
