using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks hexBinary and base64Binary, whose lengths count the bytes that the text stands for.</summary>
internal sealed class BinaryChecker(Datatype type)
    : ValueChecker(type, seesInnerWhitespace: type.Effective.PatternSteps.Length > 0)
{
    private readonly bool _isHex = type.Kind == BuiltInKind.HexBinary;
    private readonly int _shortest = type.Effective.Shortest;
    private readonly int _longest = type.Effective.Longest;

    public override int Measure(ReadOnlySpan<byte> text) =>
        _isHex ? BinaryText.MeasureHex(text) : BinaryText.MeasureBase64(text);

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        int length = Measure(text);
        return length < 0 ? Breach.Spelling : length >= _shortest && length <= _longest ? Breach.None : Breach.Length;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        int length = Measure(text);
        key.Append((byte)Type.Kind);
        key.AppendInt32(length);
        if (_isHex)
            BinaryText.DecodeHex(text, key.Extend(length));
        else
            BinaryText.DecodeBase64(text, key.Extend(length));
    }
}
