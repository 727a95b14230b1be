using SchemaGen.Datatypes.Lexical;
using SchemaGen.Text;

namespace SchemaGen.Datatypes.Checking;

/// <summary>Checks list types, whose lengths count items and whose patterns see the whole collapsed text.</summary>
internal sealed class ListChecker(Datatype type)
    : ValueChecker(type, seesInnerWhitespace: type.Effective.PatternSteps.Length > 0)
{
    private readonly ValueChecker _item = type.ItemType!.Checker;
    private readonly int _shortest = type.Effective.Shortest;
    private readonly int _longest = type.Effective.Longest;

    public override int Measure(ReadOnlySpan<byte> text)
    {
        int count = 0;
        for (var items = new ListItems(text); items.MoveNext();)
            count++;
        return count;
    }

    protected override Breach CheckValue(ReadOnlySpan<byte> text, IPrefixResolver prefixes)
    {
        int count = 0;
        foreach (var item in new ListItems(text))
        {
            if (_item.Check(item, prefixes) != Breach.None)
                return Breach.Item;
            count++;
        }

        return count >= _shortest && count <= _longest ? Breach.None : Breach.Length;
    }

    protected override void AppendValueKey(ReadOnlySpan<byte> text, IPrefixResolver prefixes, ByteBuffer key)
    {
        // Structures 1.1, 3.11.4: a list of one item equals that item.
        if (Type.Is11 && Measure(text) == 1)
        {
            _item.Resolve(text, prefixes)?.AppendKey(text, prefixes, key);
            return;
        }

        key.Append(KeyParts.ListStart);
        foreach (var item in new ListItems(text))
            _item.Resolve(item, prefixes)?.AppendKey(item, prefixes, key);
        key.Append(KeyParts.End);
    }
}
