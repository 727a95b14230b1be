using System.Diagnostics.CodeAnalysis;
using System.Text;
using SchemaGen.Diagnostics;

namespace SchemaGen.Parsing;

/// <summary>
/// One attribute of the start tag that a <see cref="Utf8XmlReader"/> stands on. It is good until the next read.
/// </summary>
[SuppressMessage("Naming", "CA1711", Justification = "An attribute in the sense of XML, not of .NET.")]
public readonly struct Utf8XmlAttribute
{
    private readonly AttributeList _list;
    private readonly int _index;

    internal Utf8XmlAttribute(AttributeList list, int index)
    {
        _list = list;
        _index = index;
    }

    /// <summary>The name as written, prefix included.</summary>
    public ReadOnlySpan<byte> NameUtf8 => _list.NameAt(_index).Utf8;

    /// <summary>The name without its prefix.</summary>
    public ReadOnlySpan<byte> LocalNameUtf8 => _list.NameAt(_index).LocalNameUtf8;

    /// <summary>The name as written, prefix included. Each distinct name becomes a string only once.</summary>
    public string Name => _list.NameAt(_index).QualifiedName;

    /// <summary>The name without its prefix.</summary>
    public string LocalName => _list.NameAt(_index).LocalName;

    /// <summary>The prefix; empty when there is none.</summary>
    public string Prefix => _list.NameAt(_index).Prefix;

    /// <summary>
    /// The namespace; empty for an attribute without a prefix, which the default namespace does not reach.
    /// </summary>
    public string NamespaceUri => _list.NameAt(_index).NamespaceUri;

    /// <summary>The value, with its whitespace normalised and its references expanded.</summary>
    public ReadOnlySpan<byte> ValueUtf8 => _list.ValueAt(_index);

    /// <summary>True for <c>xmlns</c> and <c>xmlns:prefix</c>.</summary>
    public bool IsNamespaceDeclaration => _list.NameAt(_index).IsNamespaceDeclaration;

    /// <summary>True when the tag lacks the attribute and the DTD supplied it.</summary>
    public bool IsDefaulted => _list.IsDefaultedAt(_index);

    /// <summary>The first character of the name; for a default, that of the tag.</summary>
    public XmlLocation Location => _list.MarkAt(_index).Resolve();

    /// <summary>The value as a new string.</summary>
    public string GetString() => Encoding.UTF8.GetString(ValueUtf8);
}
