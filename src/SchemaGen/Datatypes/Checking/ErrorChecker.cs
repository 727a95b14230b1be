using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks <c>xs:error</c>, which has no values (Structures 1.1, 3.16.7.3).</summary>
internal sealed class ErrorChecker(Datatype type) : ValueChecker(type)
{
    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes) => Breach.Spelling;

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key) =>
        throw new InvalidOperationException("Only a valid text has a key.");
}
