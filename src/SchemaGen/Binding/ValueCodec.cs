using System.Buffers;
using System.ComponentModel;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree;

namespace SchemaGen.Binding;

/// <summary>
/// Converts between XML text and one .NET type. It holds no schema: the member that uses it supplies the type.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ValueCodec
{
    private protected ValueCodec()
    {
    }

    /// <summary>The codec for lists of these values, once one is asked for.</summary>
    internal ValueCodec? OfLists { get; set; }

    internal abstract object ReadBoxed(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes);

    internal abstract string WriteBoxed(object value, SimpleTypeDefinition type, DomElement? scope);
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ValueCodec<T> : ValueCodec
{
    private protected ValueCodec()
    {
    }

    /// <summary>
    /// Throws a SchemaGenException without a place for text that is no such value, and an
    /// OverflowException for one that does not fit.
    /// </summary>
    internal abstract T Read(ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes);

    /// <summary>
    /// Spells a value, without checking facets.
    /// A QName gets its prefix from <paramref name="scope"/>, or is written in braces without one.
    /// </summary>
    internal abstract string Write(T value, SimpleTypeDefinition type, DomElement? scope);

    /// <summary>
    /// As <see cref="Write"/>, as UTF-8 and without a string. False if the codec cannot, or there is too little room.
    /// </summary>
    internal virtual bool TryWrite(T value, SimpleTypeDefinition type, Span<byte> room, out int length)
    {
        length = 0;
        return false;
    }

    private protected static bool TryEncode(string text, Span<byte> room, out int length) =>
        CodePoints.FromUtf16(text.AsSpan(), room, isFinal: true, out _, out length) == OperationStatus.Done;

    internal sealed override object ReadBoxed(
        ReadOnlySpan<byte> text, SimpleTypeDefinition type, IPrefixResolver prefixes) => Read(text, type, prefixes)!;

    internal sealed override string WriteBoxed(object value, SimpleTypeDefinition type, DomElement? scope) =>
        Write((T)value, type, scope);
}
