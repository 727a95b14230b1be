using System.Runtime.InteropServices;
using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks QName and NOTATION. Every value obeys their length facets (cvc-length-valid.1.3).</summary>
internal sealed class QNameChecker(Datatype type) : ValueChecker(type)
{
    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        if (!NameText.IsQName(text))
            return Breach.Spelling;

        // The prefix xmlns declares namespaces, but is never among those in scope.
        string prefix = NameText.PrefixOf(text);
        return prefix.Length > 0 && (prefix == "xmlns" || prefixes.LookupNamespace(prefix) is null)
            ? Breach.UnboundPrefix
            : Breach.None;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        var uri = prefixes.LookupNamespace(NameText.PrefixOf(text)).AsSpan();
        key.Append((byte)Type.Kind);
        key.AppendInt32(uri.Length);
        key.Append(MemoryMarshal.AsBytes(uri));
        key.AppendText(NameText.LocalPartOf(text));
    }
}
