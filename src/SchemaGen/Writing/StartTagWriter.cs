using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>
/// Writes names, attributes and the namespace declarations that they need. All checks come before the first byte.
/// </summary>
internal sealed class StartTagWriter(XmlOutput output, WrittenNames names)
{
    private const int FewAttributes = 8;

    // The names in the open tag: the first few are compared one by one, and only the rest are hashed.
    private readonly ExpandedName[] _attributes = new ExpandedName[FewAttributes];
    private int _attributeCount;
    private HashSet<ExpandedName>? _moreAttributes;

    public WrittenNamespaces Namespaces { get; } = new();

    /// <summary>The name with which an element will be written, after checking that it can be.</summary>
    public WrittenName Prepare(WrittenName name, string? namespaceUri)
    {
        if (namespaceUri is null)
        {
            return name.Prefix.Length == 0 || Namespaces.NamespaceOf(name.Prefix) is not null
                ? name
                : throw WritingErrors.Unbound(name.Prefix).ToException();
        }

        if (name.Prefix.Length == 0 && Namespaces.PrefixOf(namespaceUri, forAttribute: false) is { } known)
            return names.WithPrefix(name, known);
        return MarkupRules.CheckBinding(name.Prefix, namespaceUri) is { } fault ? throw fault.ToException() : name;
    }

    /// <summary>
    /// Writes the beginning of the tag, and gives the mark for <see cref="WrittenNamespaces.Leave"/>.
    /// </summary>
    public int Open(WrittenName prepared, string? namespaceUri)
    {
        int mark = Namespaces.Enter();
        _attributeCount = 0;
        _moreAttributes = null;
        output.Write((byte)'<');
        output.Write(prepared.Utf8);
        namespaceUri ??= prepared.Prefix.Length > 0 ? Namespaces.NamespaceOf(prepared.Prefix) : null;
        if (namespaceUri is not null && Namespaces.Use(prepared.Prefix, namespaceUri))
            WriteDeclaration(prepared.Prefix, namespaceUri);
        return mark;
    }

    public void Declare(string prefix, string uri)
    {
        if (prefix.Length > 0 && names.Get(prefix).Prefix.Length > 0)
            throw WritingErrors.NotAName(prefix, "prefix").ToException();
        if (Namespaces.Check(prefix, uri) is { } fault)
            throw fault.ToException();
        if (Namespaces.Use(prefix, uri, redeclare: true))
            WriteDeclaration(prefix, uri);
    }

    /// <summary>Writes an attribute whose value has been checked, and gives its expanded name.</summary>
    public ExpandedName Attribute(WrittenName name, string? namespaceUri, ReadOnlySpan<byte> value)
    {
        if (name.Prefix == "xmlns" || name.Text == "xmlns")
        {
            if (namespaceUri is not (null or "" or XmlNamespaces.Xmlns))
                throw WritingErrors.CannotBind("xmlns", namespaceUri).ToException();
            Declare(name.Prefix.Length == 0 ? "" : name.LocalName, Encoding.UTF8.GetString(value));
            return new ExpandedName(XmlNamespaces.Xmlns, name.LocalName);
        }

        namespaceUri ??= name.Prefix.Length == 0
            ? ""
            : Namespaces.NamespaceOf(name.Prefix) ?? throw WritingErrors.Unbound(name.Prefix).ToException();
        if (name.Prefix.Length == 0 && namespaceUri.Length > 0)
        {
            name = names.WithPrefix(
                name, Namespaces.PrefixOf(namespaceUri, forAttribute: true) ?? Namespaces.UnusedPrefix());
        }

        if (name.Prefix.Length > 0 && Namespaces.Check(name.Prefix, namespaceUri) is { } fault)
            throw fault.ToException();

        var expanded = new ExpandedName(namespaceUri, name.LocalName);
        if (!TryAdd(expanded))
            throw WritingErrors.Repeated(expanded.ToString()).ToException();
        if (name.Prefix.Length > 0 && Namespaces.Use(name.Prefix, namespaceUri))
            WriteDeclaration(name.Prefix, namespaceUri);
        output.Write((byte)' ');
        output.Write(name.Utf8);
        WriteValue(value);
        return expanded;
    }

    private bool TryAdd(ExpandedName name)
    {
        for (int i = 0; i < _attributeCount; i++)
        {
            if (_attributes[i] == name)
                return false;
        }

        if (_attributeCount == FewAttributes)
            return (_moreAttributes ??= []).Add(name);
        _attributes[_attributeCount++] = name;
        return true;
    }

    private void WriteDeclaration(string prefix, string uri)
    {
        output.Write(prefix.Length == 0 ? " xmlns"u8 : " xmlns:"u8);
        output.Write(prefix);
        WriteValue(Encoding.UTF8.GetBytes(uri));
    }

    private void WriteValue(ReadOnlySpan<byte> value)
    {
        output.Write("=\""u8);
        output.WriteAttributeValue(value);
        output.Write((byte)'"');
    }
}
