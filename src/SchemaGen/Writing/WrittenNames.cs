using System.Text;
using SchemaGen.Diagnostics;
using SchemaGen.Text;

namespace SchemaGen.Writing;

/// <summary>A QName that has been checked, split and encoded.</summary>
internal sealed record WrittenName(string Text, string Prefix, string LocalName, byte[] Utf8);

/// <summary>
/// Remembers the names that one writer has checked, since a document repeats a few of them many times.
/// </summary>
/// <param name="check">Throws for a name that cannot be written.</param>
internal sealed class WrittenNames(Action<string> check)
{
    private const int MostKept = 4096;

    private readonly Dictionary<string, WrittenName> _byText = [];

    // In front of the dictionary, and reached without hashing the whole name.
    private readonly WrittenName?[] _recent = new WrittenName[128];

    public WrittenName Get(string name)
    {
        if ((name ?? throw new ArgumentNullException(nameof(name))).Length == 0)
            return Find(name);
        ref var slot = ref Slot(name.Length, name[0], name[name.Length / 2], name[name.Length - 1]);
        return slot?.Text == name ? slot : slot = Find(name);
    }

    public WrittenName Get(ReadOnlySpan<byte> name)
    {
        if (name.IsEmpty)
            return Find("");
        ref var slot = ref Slot(name.Length, name[0], name[name.Length / 2], name[name.Length - 1]);
        if (slot is not null && name.SequenceEqual(slot.Utf8))
            return slot;
        return slot = MarkupRules.CheckText(name) is { } fault
            ? throw fault.ToException()
            : Find(Encoding.UTF8.GetString(name));
    }

    public WrittenName WithPrefix(WrittenName name, string prefix) =>
        prefix == name.Prefix ? name : Get(XmlNames.Join(prefix, name.LocalName));

    private ref WrittenName? Slot(int length, int first, int middle, int last) =>
        ref _recent[(length + (first * 3) + (middle * 11) + (last * 29)) & 127];

    private WrittenName Find(string name)
    {
        if (_byText.TryGetValue(name, out var known))
            return known;
        if (!XmlNames.TrySplit(name, out string prefix, out string localName))
            throw WritingErrors.NotAName(name, "QName").ToException();
        check(name);
        if (_byText.Count == MostKept)
            _byText.Clear();
        return _byText[name] = new WrittenName(name, prefix, localName, Encoding.UTF8.GetBytes(name));
    }
}
