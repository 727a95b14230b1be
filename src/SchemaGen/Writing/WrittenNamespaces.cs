using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>The prefixes in scope while XML is written, and what the open start tag has already made of them.</summary>
internal sealed class WrittenNamespaces
{
    private readonly Dictionary<string, Binding> _current = new() { ["xml"] = new("xml", XmlNamespaces.Xml, null) };
    private readonly List<Binding> _declared = [];
    private Binding _default = new("", "", null);
    private long _tag;
    private int _generated;

    /// <summary>What to hand to <see cref="Leave"/> at the end of the element that begins now.</summary>
    public int Enter()
    {
        _tag++;
        return _declared.Count;
    }

    public void Leave(int mark)
    {
        for (int i = _declared.Count - 1; i >= mark; i--)
        {
            var binding = _declared[i];
            _declared.RemoveAt(i);
            if (binding.Hidden is null)
                _current.Remove(binding.Prefix);
            else
                Set(binding.Hidden);
        }
    }

    public string? NamespaceOf(string prefix) => Find(prefix)?.Uri;

    /// <summary>The innermost prefix of a namespace. The default namespace does not reach attributes.</summary>
    public string? PrefixOf(string uri, bool forAttribute)
    {
        if (uri == XmlNamespaces.Xml)
            return "xml";
        if (forAttribute ? uri.Length == 0 : _default.Uri == uri)
            return "";
        for (int i = _declared.Count - 1; i >= 0; i--)
        {
            if (_declared[i] is { Prefix.Length: > 0 } binding
                && binding.Uri == uri
                && _current[binding.Prefix] == binding)
            {
                return binding.Prefix;
            }
        }

        return null;
    }

    public string UnusedPrefix()
    {
        string prefix;
        do
            prefix = "p" + Wording.Number(++_generated);
        while (_current.ContainsKey(prefix));
        return prefix;
    }

    /// <summary>Why the open start tag cannot have this binding, or null.</summary>
    public Fault? Check(string prefix, string uri) => Find(prefix) switch
    {
        { } binding when binding.Uri == uri => null,
        { } binding when binding.UsedInTag == _tag => WritingErrors.BoundTwice(prefix, uri, binding.Uri),
        _ => MarkupRules.CheckBinding(prefix, uri),
    };

    /// <summary>Fixes a prefix's meaning for the open start tag. True when that takes a declaration.</summary>
    /// <param name="prefix">The prefix.</param>
    /// <param name="uri">Its namespace, already checked.</param>
    /// <param name="redeclare">Declare it even if an outer element has done so.</param>
    public bool Use(string prefix, string uri, bool redeclare = false)
    {
        var binding = Find(prefix);
        bool declares = binding is null || binding.Uri != uri || (redeclare && binding.DeclaredInTag != _tag);
        if (declares)
            _declared.Add(binding = Set(new Binding(prefix, uri, binding) { DeclaredInTag = _tag }));
        binding!.UsedInTag = _tag;
        return declares;
    }

    private Binding? Find(string prefix) =>
        prefix.Length == 0 ? _default : _current.TryGetValue(prefix, out var binding) ? binding : null;

    private Binding Set(Binding binding) =>
        binding.Prefix.Length == 0 ? _default = binding : _current[binding.Prefix] = binding;

    private sealed class Binding(string prefix, string uri, Binding? hidden)
    {
        public string Prefix => prefix;

        public string Uri => uri;

        public Binding? Hidden => hidden;

        public long DeclaredInTag { get; init; }

        public long UsedInTag { get; set; }
    }
}
