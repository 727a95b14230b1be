using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Validation.Identity;

/// <summary>
/// An element that a selector chose, with the values of its fields as they arrive. Objects are reused.
/// </summary>
internal sealed class Selection
{
    private readonly ByteBuffer _bytes = new();
    private FieldValue[] _values = [];

    public OpenScope Scope { get; private set; } = null!;

    public ConstraintRule Constraint { get; private set; } = null!;

    public int Depth { get; private set; }

    /// <summary>The count of errors before its element began.</summary>
    public int ErrorsBefore { get; private set; }

    public Bookmark Mark { get; set; }

    /// <summary>A field has a fault that was reported, so the selection says nothing.</summary>
    public bool IsSpoilt { get; set; }

    /// <summary>The first field that has no value, or -1.</summary>
    public int MissingField
    {
        get
        {
            for (int index = 0; index < Constraint.FieldCount; index++)
            {
                if (_values[index].KeyLength == 0)
                    return index;
            }

            return -1;
        }
    }

    /// <summary>Words the text that <see cref="AppendText"/> wrote.</summary>
    public static string Describe(ReadOnlySpan<byte> text)
    {
        var values = new List<string>();
        for (int end; (end = text.IndexOf((byte)0)) >= 0; text = text.Slice(end + 1))
            values.Add(Wording.Quote(text.Slice(0, end)));
        return values.Count == 1 ? values[0] : $"({string.Join(", ", values)})";
    }

    public void Reset(OpenScope scope, ConstraintRule constraint, int depth, int errorsBefore)
    {
        Scope = scope;
        Constraint = constraint;
        Depth = depth;
        ErrorsBefore = errorsBefore;
        IsSpoilt = false;
        _bytes.Clear();
        if (_values.Length < constraint.FieldCount)
            _values = new FieldValue[constraint.FieldCount];
        for (int field = 0; field < constraint.FieldCount; field++)
            _values[field] = default;
    }

    /// <summary>Whether the field has this node already, as when two branches of its path reach it.</summary>
    public bool Holds(int field, long element, int attribute) =>
        _values[field].Element == element && _values[field].Attribute == attribute;

    /// <summary>Gives the field its node; false when it has one.</summary>
    public bool TryClaim(int field, long element, int attribute)
    {
        if (_values[field].Element != 0)
            return false;
        (_values[field].Element, _values[field].Attribute) = (element, attribute);
        return true;
    }

    public void SetValue(int field, ReadOnlySpan<byte> key, ReadOnlySpan<byte> text)
    {
        ref var value = ref _values[field];
        value.Start = _bytes.Length;
        value.KeyLength = key.Length;
        value.TextLength = text.Length;
        _bytes.Append(key);
        _bytes.Append(text);
    }

    public void AppendKey(ByteBuffer target)
    {
        for (int field = 0; field < Constraint.FieldCount; field++)
            target.Append(_bytes.Span.Slice(_values[field].Start, _values[field].KeyLength));
    }

    /// <summary>Writes the fields as the document spells them, each ended by a zero, which XML cannot hold.</summary>
    public void AppendText(ByteBuffer target)
    {
        for (int field = 0; field < Constraint.FieldCount; field++)
        {
            target.Append(
                _bytes.Span.Slice(_values[field].Start + _values[field].KeyLength, _values[field].TextLength));
            target.Append(0);
        }
    }

    private struct FieldValue
    {
        public long Element;
        public int Attribute;
        public int Start;
        public int KeyLength;
        public int TextLength;
    }
}
