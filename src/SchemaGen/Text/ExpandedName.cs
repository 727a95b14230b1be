using System.ComponentModel;
using SchemaGen.Text.Conversion;

namespace SchemaGen.Text;

/// <summary>
/// A namespace and a local name: what identifies an element, attribute or type, whatever prefix a document uses for it.
/// </summary>
[TypeConverter(typeof(TextConverter<ExpandedName>))]
[JsonConverter(typeof(TextJsonConverter<ExpandedName>))]
public readonly struct ExpandedName : IEquatable<ExpandedName>, ITextValue<ExpandedName>
{
    private readonly string? _namespace;
    private readonly string? _localName;

    /// <summary>Joins the two parts. A null or empty namespace means no namespace.</summary>
    public ExpandedName(string? namespaceUri, string localName)
    {
        _namespace = namespaceUri;
        _localName = localName ?? throw new ArgumentNullException(nameof(localName));
    }

    /// <summary>The namespace's URI; empty for no namespace.</summary>
    public string NamespaceUri => _namespace ?? "";

    /// <summary>The name without any prefix; empty for the default value.</summary>
    public string LocalName => _localName ?? "";

    /// <summary>Reads <c>local</c> or <c>{namespace}local</c>, as <see cref="ToString"/> writes them.</summary>
    public static implicit operator ExpandedName(string name)
    {
        if (name is null)
            throw new ArgumentNullException(nameof(name));
        int close = name.Length > 0 && name[0] == '{' ? name.LastIndexOf('}') : -1;
        return close < 0
            ? new ExpandedName(null, name)
            : new ExpandedName(name.Substring(1, close - 1), name.Substring(close + 1));
    }

    /// <summary>True when both parts are the same, case included.</summary>
    public static bool operator ==(ExpandedName left, ExpandedName right) => left.Equals(right);

    /// <summary>True when either part differs.</summary>
    public static bool operator !=(ExpandedName left, ExpandedName right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(ExpandedName other) => LocalName == other.LocalName && NamespaceUri == other.NamespaceUri;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ExpandedName other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => unchecked((LocalName.GetHashCode() * 31) + NamespaceUri.GetHashCode());

    /// <summary>Writes <c>{namespace}local</c>, or the local name alone when there is no namespace.</summary>
    public override string ToString() => NamespaceUri.Length == 0 ? LocalName : $"{{{NamespaceUri}}}{LocalName}";

    bool ITextValue<ExpandedName>.TryParse(string text, out ExpandedName value)
    {
        value = text;
        return XmlNames.IsQName(value.LocalName);
    }
}
