using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>A QName that has been checked, split and encoded.</summary>
internal sealed record WrittenName(string Text, string Prefix, string LocalName, byte[] Utf8);

/// <summary>Remembers the names that one writer has checked, since a document repeats a few of them many times.</summary>
/// <param name="check">Throws for a name that cannot be written.</param>
internal sealed class WrittenNames(Action<string> check)
{
    private const int MostKept = 4096;

    private readonly Dictionary<string, WrittenName> _byText = [];
    private WrittenName?[]? _byUtf8;

    public WrittenName Get(string name)
    {
        if (_byText.TryGetValue(name ?? throw new ArgumentNullException(nameof(name)), out var known))
            return known;
        if (!XmlNames.TrySplit(name, out string prefix, out string localName))
            throw WritingErrors.NotAName(name, "QName").ToException();
        check(name);
        if (_byText.Count == MostKept)
            _byText.Clear();
        return _byText[name] = new WrittenName(name, prefix, localName, Encoding.UTF8.GetBytes(name));
    }

    public WrittenName Get(ReadOnlySpan<byte> name)
    {
        int hash = 0;
        foreach (byte b in name)
            hash = unchecked((hash * 31) + b);
        ref var slot = ref (_byUtf8 ??= new WrittenName[256])[hash & 0xFF];
        if (slot is not null && name.SequenceEqual(slot.Utf8))
            return slot;
        return slot = MarkupRules.CheckText(name) is { } fault ? throw fault.ToException() : Get(Encoding.UTF8.GetString(name));
    }

    public WrittenName WithPrefix(WrittenName name, string prefix) => prefix == name.Prefix ? name : Get(XmlNames.Join(prefix, name.LocalName));
}
