using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks boolean.</summary>
internal sealed class BooleanChecker(Datatype type) : ValueChecker(type)
{
    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes) =>
        BooleanText.IsValid(text) ? Breach.None : Breach.Spelling;

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        key.Append((byte)BuiltInKind.Boolean);
        key.AppendFlag(BooleanText.IsTrue(text));
    }
}
