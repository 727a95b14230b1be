using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SchemaGen.Text.Scanning;

namespace SchemaGen.Text;

/// <summary>
/// One name as written, in one namespace; a <see cref="NameTable"/> holds each once.
/// A name in no namespace is never split at a colon.
/// </summary>
internal sealed class NameEntry
{
    public readonly Symbol Symbol;
    public readonly Symbol Namespace;

    /// <summary>
    /// The prefix, or the empty symbol.
    /// As an element's name, this entry is right while that is bound to <see cref="Namespace"/>.
    /// </summary>
    public readonly Symbol Scope;

    public readonly int Length;
    public readonly bool HasPrefix;

    // What came with this element before, which the reader tries before it hashes a name.
    public NameEntry? FirstChild;
    public NameEntry? NextSibling;
    public AttributeGuess? FirstAttribute;
    public NameEntry? OtherFirstChild;
    public NameEntry? OtherNextSibling;

    /// <summary>
    /// The validator's last answer for this name, with who gave it, in one word so that threads can share it.
    /// </summary>
    public long LastAnswer;

    private Head _head;
    private string? _localName;

    public NameEntry(int id, Symbol symbol, Symbol scope, Symbol namespaceUri, bool isNamespaceDeclaration)
    {
        Id = id;
        Symbol = symbol;
        Scope = scope;
        Namespace = namespaceUri;
        IsNamespaceDeclaration = isNamespaceDeclaration;
        (Length, HasPrefix) = (symbol.Utf8.Length, scope.Utf8.Length > 0);
        Span<byte> head = stackalloc byte[Block.LargestSize];
        head.Clear();
        symbol.Utf8.AsSpan(0, Math.Min(Length, head.Length)).CopyTo(head);
        _head = MemoryMarshal.Read<Head>(head);
    }

    /// <summary>The index in its table, dense from 0.</summary>
    public int Id { get; }

    /// <summary>The name as written, prefix included.</summary>
    public byte[] Utf8 => Symbol.Utf8;

    public ReadOnlySpan<byte> LocalNameUtf8 => Symbol.Utf8.AsSpan(HasPrefix ? Scope.Utf8.Length + 1 : 0);

    public string QualifiedName => Symbol.Text;

    public string Prefix => Scope.Text;

    public string LocalName => _localName ??= HasPrefix ? QualifiedName.Substring(Prefix.Length + 1) : QualifiedName;

    public string NamespaceUri => Namespace.Text;

    public ExpandedName Expanded => new(NamespaceUri, LocalName);

    /// <summary>
    /// True for <c>xmlns</c> and <c>xmlns:p</c>, whose namespace is <see cref="XmlNamespaces.Xmlns"/>.
    /// </summary>
    public bool IsNamespaceDeclaration { get; }

    /// <summary>A scratch slot for the validator, which must check that a tag is its own.</summary>
    public object? Tag { get; set; }

    /// <summary>
    /// An entry that belongs to no table, with the <see cref="Id"/> -1. A name in a namespace must be a QName.
    /// </summary>
    public static NameEntry Detached(string qualifiedName, string namespaceUri)
    {
        string prefix = namespaceUri.Length == 0
            ? ""
            : qualifiedName.Substring(0, Math.Max(qualifiedName.IndexOf(':'), 0));
        return new NameEntry(
            -1,
            new Symbol(qualifiedName),
            new Symbol(prefix),
            new Symbol(namespaceUri),
            namespaceUri == XmlNamespaces.Xmlns);
    }

    /// <summary>
    /// Whether the input has this name at an offset. A block, and the name's length, must be readable there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAt(byte[] buffer, int offset)
    {
        int common = Block.CommonRun(ref Block.From(buffer, offset), ref Unsafe.As<Head, byte>(ref _head));
        return common >= Length || (common == Block.Size && IsWhollyAt(buffer, offset));
    }

    public override string ToString() => QualifiedName;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool IsWhollyAt(byte[] buffer, int offset) => buffer.AsSpan(offset).StartsWith(Symbol.Utf8);

    // The first bytes, inline and padded, so that one vector compares them.
    [StructLayout(LayoutKind.Sequential, Size = Block.LargestSize)]
    private struct Head;
}
