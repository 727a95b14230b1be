using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;
using SchemaGen.Writing;

namespace SchemaGen.Tree.Saving;

/// <summary>Writes canonical tags: which declarations and attributes they have, and in which order.</summary>
internal sealed class CanonicalTags
{
    private readonly XmlOutput _output;
    private readonly bool _isExclusive;
    private readonly string[] _inclusivePrefixes;
    private readonly DomElement? _parent;

    // What is in scope in the document, and what the output has declared of that.
    private readonly TagScope _scope = new();
    private readonly BindingStack _written = new();
    private readonly Stack<(NameEntry Name, int Written, bool IsHoisted)> _open = new();
    private readonly bool _isParentHoisted;

    // Of the tag that is being written.
    private readonly List<PrefixBinding> _declarations = [];
    private readonly List<(NameEntry Name, AttributeCursor Place)> _attributes = [];

    /// <param name="parent">The element around the subtree, if there is one.</param>
    /// <param name="output">Where the tags go.</param>
    /// <param name="options">The form.</param>
    public CanonicalTags(DomElement? parent, XmlOutput output, CanonicalOptions options)
    {
        _parent = parent;
        _output = output;
        _isExclusive = options.Exclusive;
        var listed = options.InclusivePrefixes ?? [];
        _inclusivePrefixes = [.. listed.Select(prefix => prefix == "#default" ? "" : prefix)];
        foreach (var ancestor in Ancestors.Reverse())
        {
            _scope.Enter(ancestor);
            _isParentHoisted = _isParentHoisted || TryHoist(ancestor);
        }
    }

    private IEnumerable<DomElement> Ancestors => _parent?.Ancestors().Prepend(_parent) ?? [];

    public void WriteStart(TreeWalker walker)
    {
        bool isApex = _open.Count == 0;
        _scope.Enter(walker.OwnName, walker.MadeElement, walker.OwnAttributes);
        bool isHoisted = (isApex ? _isParentHoisted : _open.Peek().IsHoisted) || TryHoist(walker.MadeElement);
        _open.Push((_scope.Name, _written.Count, isHoisted));

        Collect(walker);
        if (_isExclusive)
            DeclareUsedPrefixes(walker);
        else if (isApex)
            Inherit(walker);

        _output.Write((byte)'<');
        _output.Write(_scope.Name.Utf8);
        _declarations.Sort((a, b) => Compare(Encoding.UTF8.GetBytes(a.Prefix), Encoding.UTF8.GetBytes(b.Prefix)));
        foreach (var (prefix, uri) in _declarations)
            WriteAttribute(LooseNames.Declaring(prefix), Encoding.UTF8.GetBytes(uri));
        _attributes.Sort((a, b) => Compare(a.Name, b.Name));
        foreach (var (name, place) in _attributes)
            WriteAttribute(name, place.Value);
        _output.Write((byte)'>');
    }

    public void WriteEnd()
    {
        var (name, written, _) = _open.Pop();
        _written.Count = written;
        _scope.Leave();
        _output.Write("</"u8);
        _output.Write(name.Utf8);
        _output.Write((byte)'>');
    }

    // The order is that of code points, which UTF-8 has and UTF-16 has not.
    private static int Compare(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b) => a.SequenceCompareTo(b);

    private static int Compare(NameEntry a, NameEntry b)
    {
        int order = Compare(a.Namespace.Utf8, b.Namespace.Utf8);
        return order != 0 ? order : Compare(a.LocalNameUtf8, b.LocalNameUtf8);
    }

    private static bool IsRelative(string uri) =>
        uri.Length > 0 && !Uri.CheckSchemeName(uri.Substring(0, Math.Max(uri.IndexOf(':'), 0)));

    // Saving declares a prefix that new elements share once, on the outermost of them.
    private bool TryHoist(DomElement? element)
    {
        if (element is null || (element.Table is not null && !element.Is(NodeState.Moved)))
            return false;
        DeclarationCleanup.Hoist(element, _scope);
        return true;
    }

    private void Collect(TreeWalker walker)
    {
        _declarations.Clear();
        _attributes.Clear();
        for (var cursor = walker.OwnAttributes; cursor.MoveNext();)
        {
            if (!cursor.Name.IsNamespaceDeclaration)
                _attributes.Add((_scope.AttributeNames[cursor.Index], cursor));
            else if (!_isExclusive)
                Declare(LooseNames.DeclaredBy(cursor.Name), walker);
        }

        for (int i = 0; !_isExclusive && i < _scope.Added.Count; i++)
            Declare(_scope.Added[i].Prefix, walker);
    }

    // Exclusive XML Canonicalization, 3: the prefixes that are visibly utilized, and those on the list.
    private void DeclareUsedPrefixes(TreeWalker walker)
    {
        Declare(_scope.Name.Prefix, walker);
        foreach (var (name, _) in _attributes)
        {
            if (name.HasPrefix)
                Declare(name.Prefix, walker);
        }

        foreach (string prefix in _inclusivePrefixes)
            Declare(prefix, walker);
    }

    // Canonical XML, 2.4: the top of a subtree gets all that is in scope, and the nearest of each xml: attribute.
    private void Inherit(TreeWalker walker)
    {
        foreach (string prefix in _scope.Bindings.ToDictionary().Keys)
            Declare(prefix, walker);

        var present = new HashSet<ExpandedName>(_attributes.Select(attribute => attribute.Name.Expanded));
        foreach (var ancestor in Ancestors)
        {
            for (var cursor = new AttributeCursor(ancestor); cursor.MoveNext();)
            {
                if (cursor.Name.NamespaceUri == XmlNamespaces.Xml && present.Add(cursor.Name.Expanded))
                    _attributes.Add((LooseNames.WithPrefix(cursor.Name, "xml"), cursor));
            }
        }
    }

    /// <summary>Declares what the prefix means here, unless the output says that already.</summary>
    private void Declare(string prefix, TreeWalker walker)
    {
        if (_scope.Bindings.LookupNamespace(prefix) is not { } uri || uri == _written.LookupNamespace(prefix))
            return;
        if (IsRelative(uri))
            throw TreeErrors.RelativeNamespace(uri).ToException(walker.Mark.Resolve());
        _written.Bind(prefix, uri);
        _declarations.Add(new PrefixBinding(prefix, uri));
    }

    private void WriteAttribute(NameEntry name, ReadOnlySpan<byte> value)
    {
        _output.Write((byte)' ');
        _output.Write(name.Utf8);
        _output.Write("=\""u8);
        _output.WriteAttributeValue(value);
        _output.Write((byte)'"');
    }
}
