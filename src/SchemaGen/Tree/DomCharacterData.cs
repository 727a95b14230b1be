using System.Text;
using SchemaGen.Tree.Rows;

namespace SchemaGen.Tree;

/// <summary>
/// A node that holds a string and nothing else: text, a CDATA section, a comment or a processing instruction.
/// </summary>
public abstract class DomCharacterData : DomNode
{
    // Null while the value is the source's.
    // It may have room after the value, so that appending again and again takes linear time.
    private byte[]? _value;
    private int _length;

    private protected DomCharacterData(byte[] value)
    {
        _value = value;
        _length = value.Length;
    }

    private protected DomCharacterData(RowTable table, int rowIndex)
        : base(table, rowIndex)
    {
    }

    /// <summary>The content without its delimiters, with references expanded and line ends normalised.</summary>
    public sealed override string Value
    {
        get => Encoding.UTF8.GetString(ValueUtf8);
        set => Store(Check(value));
    }

    internal sealed override ReadOnlySpan<byte> ValueUtf8 => _value is null ? LoadedValue : new(_value, 0, _length);

    private protected virtual ReadOnlySpan<byte> LoadedValue => Row.Value;

    /// <summary>Takes a checked value. An equal one changes nothing, so that the source's spelling stays.</summary>
    internal void Store(byte[] value)
    {
        if (ValueUtf8.SequenceEqual(value))
            return;
        _value = value;
        _length = value.Length;
        NoteChange(value);
    }

    /// <summary>Adds checked text to the value.</summary>
    internal void Extend(ReadOnlySpan<byte> more)
    {
        if (more.IsEmpty)
            return;
        var old = ValueUtf8;
        if (_value is null || more.Length > _value.Length - _length)
            old.CopyTo(_value = new byte[checked(old.Length + Math.Max(more.Length, old.Length / 2))]);
        more.CopyTo(_value.AsSpan(old.Length));
        _length = old.Length + more.Length;
        NoteChange(more);
    }

    internal sealed override DomNode CopyAlone()
    {
        var copy = (DomCharacterData)base.CopyAlone();
        if (_value is not null && _length < _value.Length)
            copy._value = ValueUtf8.ToArray();
        return copy;
    }

    /// <summary>The value as UTF-8, if this kind of node can hold it.</summary>
    private protected abstract byte[] Check(string value);

    private void NoteChange(ReadOnlySpan<byte> added)
    {
        MarkChanged();
        Parent?.Owner?.MadeIds?.AddText(Parent);
        if (this is DomText && Parent is not null && !Text.XmlChars.IsWhitespace(added))
            Parent.State |= NodeState.HadText;
    }
}
