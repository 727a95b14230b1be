using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Tree.Namespaces;

/// <summary>A prefix and the namespace that it means.</summary>
internal readonly record struct PrefixBinding(string Prefix, string Uri);

/// <summary>The prefixes in scope during a descent. Looking one up does not depend on the depth.</summary>
internal sealed class BindingStack : IPrefixResolver
{
    // Prefixes are never removed, so that the order of the search in PrefixOf is that of their first declarations.
    private readonly Dictionary<string, string?> _current = [];
    private readonly List<(string Prefix, string? Uri)> _hidden = [];
    private string _default = "";

    /// <summary>Setting it undoes the bindings that were made since it had that value.</summary>
    public int Count
    {
        get => _hidden.Count;
        set
        {
            for (int i = _hidden.Count - 1; i >= value; i--)
            {
                Set(_hidden[i].Prefix, _hidden[i].Uri);
                _hidden.RemoveAt(i);
            }
        }
    }

    public void Bind(string prefix, string uri)
    {
        _hidden.Add((prefix, LookupNamespace(prefix)));
        Set(prefix, uri);
    }

    /// <summary>Whether any of the latest bindings is of a prefix that was bound before.</summary>
    public bool HidesAny(int latest) =>
        _hidden.FindIndex(_hidden.Count - latest, hidden => hidden.Uri is not null) >= 0;

    public string? LookupNamespace(string prefix) => prefix switch
    {
        "" => _default,
        "xml" => XmlNamespaces.Xml,
        _ => _current.TryGetValue(prefix, out string? uri) ? uri : null,
    };

    public string? PrefixOf(string uri, bool allowsDefault)
    {
        if (allowsDefault && _default == uri)
            return "";
        foreach (var pair in _current)
        {
            if (pair.Value == uri)
                return pair.Key;
        }

        return uri == XmlNamespaces.Xml ? "xml" : null;
    }

    /// <summary>
    /// A prefix that hides none: the preferred one if it is free, a customary one, or a numbered one.
    /// </summary>
    public string FreePrefix(string uri, string? preferred)
    {
        string stem = !string.IsNullOrEmpty(preferred)
            ? preferred!
            : uri switch { XmlNamespaces.Xsi => "xsi", XmlNamespaces.Xsd => "xs", _ => "ns" };
        string prefix = stem == "ns" && preferred != stem ? "ns1" : stem;
        for (int number = 2; LookupNamespace(prefix) is not null; number++)
            prefix = stem + Wording.Number(number);
        return prefix;
    }

    public Dictionary<string, string> ToDictionary()
    {
        var all = new Dictionary<string, string>();
        foreach (string prefix in _current.Keys.Prepend("").Append("xml"))
        {
            if (LookupNamespace(prefix) is { Length: > 0 } uri)
                all[prefix] = uri;
        }

        return all;
    }

    private void Set(string prefix, string? uri)
    {
        if (prefix.Length == 0)
            _default = uri!;
        else
            _current[prefix] = uri;
    }
}
