using SchemaGen.Datatypes;
using SchemaGen.Text;

namespace SchemaGen.XPath.Values;

/// <summary>The object in an <see cref="XdmValue"/>, which says what its bits mean.</summary>
internal abstract class ValueHead(ValueKind kind, int size = 0)
{
    public readonly ValueKind Kind = kind;

    /// <summary>About how many bytes an atomic value's head takes, if it is not shared.</summary>
    public int Size { get; protected set; } = size;
}

/// <summary>The head of an atomic value. Booleans and everyday numbers share theirs.</summary>
internal class AtomicHead(ValueKind kind, int scale = 0, int size = 0) : ValueHead(kind, size)
{
    /// <summary>The scale of an integer or decimal that is a <see cref="LargeNumber"/>.</summary>
    public const int Large = -1;

    /// <summary>How many digits of a decimal stand after the point.</summary>
    public readonly int Scale = scale;

    /// <summary>The value's type, if that is derived from the type of its kind.</summary>
    public Datatype? Derived { get; private set; }

    public AtomicHead WithType(Datatype? derived)
    {
        var copy = (AtomicHead)MemberwiseClone();
        copy.Derived = derived;
        copy.Size = Math.Max(Size, 48);
        return copy;
    }
}

/// <summary>A string or URI of a derived type.</summary>
internal sealed class DerivedText(ValueKind kind, byte[] bytes) : AtomicHead(kind, size: 48 + bytes.Length)
{
    public byte[] Bytes => bytes;
}

/// <summary>An integer or decimal of more than 18 digits.</summary>
internal sealed class LargeNumber(ValueKind kind, XsdDecimal value, int size) : AtomicHead(kind, Large, size)
{
    public XsdDecimal Value => value;
}

internal sealed class BinaryValue(ValueKind kind, byte[] bytes) : AtomicHead(kind, size: 72 + bytes.Length)
{
    public byte[] Bytes => bytes;
}

/// <summary>A QName or a NOTATION.</summary>
internal sealed class QualifiedName(string prefix, ExpandedName name, ValueKind kind = ValueKind.QName)
    : AtomicHead(kind, size: 128 + (2 * (prefix.Length + name.LocalName.Length + name.NamespaceUri.Length)))
{
    public string Prefix => prefix;

    public ExpandedName Name => name;

    public override string ToString() => XmlNames.Join(prefix, name.LocalName);
}
