using System.Runtime.CompilerServices;
using System.Text;
using SchemaGen.Datatypes;
using SchemaGen.Diagnostics;
using SchemaGen.Text;
using SchemaGen.XPath.Nodes;

namespace SchemaGen.XPath.Values;

// A value is two words, so it travels in registers, and most items need no allocation:
//
//   head                      bits
//   null                                                     the empty sequence
//   byte[] or DerivedText     | kind:2 | start:31 | length:31 |    UTF-8, often a slice of the document
//   NodeTree                  the node
//   AtomicHead                a boolean, a double, or the digits of a decimal whose scale the head has
//   a subclass of AtomicHead                                 a date, duration, name, binary or large number
//   SequenceHead              | start:31 | count:31 |        two or more items

/// <summary>A sequence of the XPath data model. One item is the same as the sequence of it.</summary>
internal readonly struct XdmValue
{
    private const int KindShift = 62;
    private const int StartShift = 31;

    private static readonly AtomicHead BooleanHead = new(ValueKind.Boolean);
    private static readonly AtomicHead IntegerHead = new(ValueKind.Integer);
    private static readonly AtomicHead FloatHead = new(ValueKind.Float);
    private static readonly AtomicHead DoubleHead = new(ValueKind.Double);
    private static readonly AtomicHead[] DecimalHeads = MakeDecimalHeads();

    private readonly object? _head;
    private readonly long _bits;

    private XdmValue(object head, long bits)
    {
        _head = head;
        _bits = bits;
    }

    public static XdmValue Empty => default;

    public static XdmValue EmptyString => new(Array.Empty<byte>(), 0);

    public ValueKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _head is null ? ValueKind.Empty
            : _head.GetType() == typeof(byte[]) ? (ValueKind)(_bits >>> KindShift)
            : Unsafe.As<ValueHead>(_head).Kind;
    }

    public bool IsEmpty => _head is null;

    public bool IsMany => Kind == ValueKind.Many;

    public bool IsNode => _head is NodeTree;

    /// <summary>True for a string, a URI and an untyped value.</summary>
    public bool IsText => Kind <= ValueKind.Untyped;

    public bool IsNumeric => Kind is >= ValueKind.Integer and <= ValueKind.Double;

    public bool IsNaN => Kind is ValueKind.Float or ValueKind.Double && double.IsNaN(AsDouble);

    public int Count => _head is null ? 0 : IsMany ? Length : 1;

    public NodeTree Tree => (NodeTree)_head!;

    public int NodeIndex => (int)_bits;

    /// <summary>Only for text, or for the empty sequence, which gives the empty string.</summary>
    public ReadOnlySpan<byte> Text
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Bytes, Start, Length);
    }

    public bool AsBoolean => _bits != 0;

    /// <summary>Any number, as the nearest double.</summary>
    public double AsDouble =>
        Kind >= ValueKind.Float ? BitConverter.Int64BitsToDouble(_bits) : Decimals.ToDouble(this);

    /// <summary>Only for an integer or a decimal. So for the next two.</summary>
    public XsdDecimal AsDecimal => _head is LargeNumber large ? large.Value : new XsdDecimal(_bits, Scale);

    /// <summary>The digits without the point, unless the scale is <see cref="AtomicHead.Large"/>.</summary>
    public long Digits => _bits;

    public int Scale => Unsafe.As<AtomicHead>(_head)!.Scale;

    public Moment AsMoment => (Moment)_head!;

    public Duration AsDuration => (Duration)_head!;

    public QualifiedName AsName => (QualifiedName)_head!;

    public byte[] AsBinary => ((BinaryValue)_head!).Bytes;

    /// <inheritdoc cref="AtomicHead.Derived"/>
    public Datatype? Derived => (_head as AtomicHead)?.Derived;

    /// <summary>The bytes that an item takes besides its text and these two words.</summary>
    public int HeadSize => _head is null || _head.GetType() == typeof(byte[]) ? 0 : Unsafe.As<ValueHead>(_head).Size;

    /// <summary>About how many bytes there are to read in one atomic value.</summary>
    public int ReadSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _head is null ? 0 : _head.GetType() == typeof(byte[]) ? Length : Unsafe.As<ValueHead>(_head).Size;
    }

    /// <summary>The array that a text is a slice of.</summary>
    public byte[]? Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _head is null || _head.GetType() == typeof(byte[])
            ? Unsafe.As<byte[]>(_head)
            : ((DerivedText)_head).Bytes;
    }

    /// <summary>The head of several items, unless the value is only a part of them.</summary>
    public SequenceHead? WholeList => _head is SequenceHead list && list.Count == Length ? list : null;

    private int Start => (int)(_bits >> StartShift) & int.MaxValue;

    private int Length => (int)_bits & int.MaxValue;

    public XdmValue this[int index] => IsMany ? Unsafe.As<SequenceHead>(_head)![Start + index] : this;

    public static XdmValue Node(NodeTree tree, int node) => new(tree, node);

    public static XdmValue String(string text) => String(Encoding.UTF8.GetBytes(text));

    public static XdmValue String(byte[] utf8) => new(utf8, utf8.Length);

    public static XdmValue String(ArraySegment<byte> utf8) => OfText(ValueKind.String, utf8);

    public static XdmValue Untyped(ArraySegment<byte> utf8) => OfText(ValueKind.Untyped, utf8);

    public static XdmValue AnyUri(string? text) => text is null ? default : String(text).AsText(ValueKind.AnyUri);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static XdmValue OfText(ValueKind kind, ArraySegment<byte> utf8) =>
        OfText(kind, utf8.Array ?? [], utf8.Offset, utf8.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static XdmValue OfText(ValueKind kind, byte[] utf8, int start, int length) =>
        new(utf8, ((long)kind << KindShift) | ((long)start << StartShift) | (uint)length);

    public static XdmValue Boolean(bool value) => new(BooleanHead, value ? 1 : 0);

    public static XdmValue Integer(long value) =>
        Decimals.IsSmall(value) ? new(IntegerHead, value) : Decimals.Of(value, ValueKind.Integer);

    /// <summary>The number <paramref name="digits"/> / 10^<paramref name="scale"/>, with a scale of 0 to 18.</summary>
    public static XdmValue Decimal(long digits, int scale) => Decimals.IsSmall(digits)
        ? new(DecimalHeads[scale], digits)
        : Decimals.Of(new XsdDecimal(digits, scale), ValueKind.Decimal);

    public static XdmValue Float(float value) => new(FloatHead, BitConverter.DoubleToInt64Bits(value));

    public static XdmValue Double(double value) => new(DoubleHead, BitConverter.DoubleToInt64Bits(value));

    public static XdmValue Of(AtomicHead head) => new(head, 0);

    public static XdmValue Of(SequenceHead list) => list.Count switch
    {
        0 => default,
        1 => list[0],
        _ => new(list, list.Count),
    };

    /// <summary>The same text as a string, a URI or an untyped value.</summary>
    public XdmValue AsText(ValueKind kind) => OfText(kind, Bytes ?? [], Start, Length);

    /// <summary>A part of a text, by bytes, as a string.</summary>
    public XdmValue SliceText(int start, int length) => OfText(ValueKind.String, Bytes ?? [], Start + start, length);

    /// <summary>A part of the items, which are not copied.</summary>
    public XdmValue Slice(int start, int count) => count switch
    {
        <= 0 => default,
        1 => this[start],
        _ => new(_head!, ((long)(Start + start) << StartShift) | (uint)count),
    };

    /// <summary>The same atomic value with a derived type, or with none.</summary>
    public XdmValue WithType(Datatype? derived)
    {
        if (derived == Derived)
            return this;
        var head = _head as AtomicHead ?? new DerivedText(Kind, Bytes!);
        return new(head.WithType(derived), _bits);
    }

    /// <summary>The effective boolean value (XPath 2.0, 2.4.3).</summary>
    public bool ToBoolean() => Kind switch
    {
        ValueKind.Boolean => _bits != 0,
        ValueKind.Node => true,
        ValueKind.Empty => false,
        <= ValueKind.Untyped => Length > 0,
        <= ValueKind.Decimal => Decimals.Sign(this) != 0,
        <= ValueKind.Double => AsDouble is < 0 or > 0,
        ValueKind.Many when this[0].IsNode => true,
        _ => throw XPathErrors.NoTruthValue(AtomicType.Describe(this)).ToException(),
    };

    /// <summary>What <c>fn:number</c> gives for one item or none.</summary>
    public double ToNumber() => Kind switch
    {
        ValueKind.String or ValueKind.Untyped or ValueKind.Node =>
            SimpleValues.TryParseDouble(ToUtf8(), out double value) ? value : double.NaN,
        ValueKind.Boolean => _bits,
        >= ValueKind.Integer and <= ValueKind.Double => AsDouble,
        _ => double.NaN,
    };

    /// <summary>The string value of one item or none.</summary>
    public ArraySegment<byte> ToUtf8() => Kind switch
    {
        <= ValueKind.Untyped or ValueKind.Empty => new(Bytes ?? [], Start, Length),
        ValueKind.Node => Tree.StringValueOf(NodeIndex),
        _ => new(Encoding.UTF8.GetBytes(CanonicalText.Of(this))),
    };

    /// <inheritdoc cref="ToUtf8"/>
    public override string ToString() =>
        Kind is <= ValueKind.Untyped or ValueKind.Node or ValueKind.Empty
            ? CodePoints.GetString(ToUtf8())
            : CanonicalText.Of(this);

    public Enumerator GetEnumerator() => new(this);

    private static AtomicHead[] MakeDecimalHeads()
    {
        var heads = new AtomicHead[Decimals.MostSmallDigits + 1];
        for (int scale = 0; scale < heads.Length; scale++)
            heads[scale] = new AtomicHead(ValueKind.Decimal, scale);
        return heads;
    }

    public struct Enumerator(XdmValue value)
    {
        private readonly SequenceHead? _list = value.IsMany ? Unsafe.As<SequenceHead>(value._head) : null;
        private readonly int _count = value.Count;
        private int _index = -1;

        public readonly XdmValue Current => _list is null ? value : _list[value.Start + _index];

        public bool MoveNext() => ++_index < _count;
    }
}
