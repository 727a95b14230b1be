using System.Text;

namespace SchemaGen.Text;

/// <summary>
/// A name as written, a prefix or a namespace, held once in a <see cref="SymbolTable"/>, so that
/// references compare for it.
/// </summary>
internal sealed class Symbol(byte[] utf8, int hash)
{
    public readonly byte[] Utf8 = utf8;
    public readonly int Hash = hash;
    public Symbol? NextInBucket;

    /// <summary>
    /// Of a QName: its prefix, or the empty symbol. Null until <see cref="NameTable.PrefixOf"/> has found it to be one.
    /// </summary>
    public Symbol? Prefix;

    /// <summary>Of a prefix: the namespace that it has where the table's reader stands.</summary>
    public Symbol? Binding;

    /// <summary>Of a name: its entry in no namespace.</summary>
    public NameEntry? Plain;

    /// <summary>Of a name: the entry with a namespace that was last asked for.</summary>
    public NameEntry? Recent;

    /// <summary>Of an attribute's name: the <see cref="NameTable.NewStamp"/> of the last tag that had it.</summary>
    public long Stamp;

    /// <summary>As an element's name: the start tags with namespace declarations that it has had.</summary>
    public DeclaringTag? DeclaringTags;

    private string? _text;

    /// <summary>A symbol that belongs to no table.</summary>
    public Symbol(string text)
        : this(Encoding.UTF8.GetBytes(text), 0) => _text = text;

    public string Text => _text ??= Encoding.UTF8.GetString(Utf8);
}
