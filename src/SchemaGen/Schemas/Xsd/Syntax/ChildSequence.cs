namespace SchemaGen.Schemas.Xsd.Syntax;

/// <summary>Follows the children of one element through the slots of its rule.</summary>
internal sealed class ChildSequence(ChildSlot[] slots)
{
    private int _slot;
    private bool _isFilled;

    /// <summary>The first required slot that is still empty.</summary>
    public ChildSlot? Missing =>
        Array.FindIndex(slots, _isFilled ? _slot + 1 : _slot, slot => slot.IsRequired) is >= 0 and var index
            ? slots[index]
            : null;

    /// <summary>Moves past a child, or stays put when it is not allowed here.</summary>
    public bool TryAccept(string tag)
    {
        for (int i = FirstOpen(); i < slots.Length; i++)
        {
            if (Array.IndexOf(slots[i].Tags, tag) >= 0)
            {
                // A type with derived content declares its attributes inside the derivation.
                (_slot, _isFilled) = tag is "simpleContent" or "complexContent" ? (slots.Length, false) : (i, true);
                return true;
            }

            if (MustFill(i))
                break;
        }

        return false;
    }

    public List<string> Expected()
    {
        var tags = new List<string>();
        for (int i = FirstOpen(); i < slots.Length; i++)
        {
            tags.AddRange(slots[i].Tags.Except(tags).ToArray());
            if (MustFill(i))
                break;
        }

        return tags;
    }

    private int FirstOpen() => _isFilled && !slots[_slot].Repeats ? _slot + 1 : _slot;

    private bool MustFill(int slot) => slots[slot].IsRequired && !(slot == _slot && _isFilled);
}
