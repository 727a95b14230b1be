using SchemaGen.Binding.Content;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Storage;

/// <summary>Something that a typed element keeps for one of its members, in a chain with the others.</summary>
internal abstract class Remembered
{
    public abstract object Key { get; }

    public Remembered? Next { get; set; }
}

/// <summary>
/// The result of a search that had to pass many children, so that reading the member in a loop over them stays linear.
/// </summary>
internal sealed class FarChild(BoundMember member) : Remembered
{
    /// <summary>How many children a search may pass before its result is worth keeping.</summary>
    public const int Distance = 64;

    private int _stamp;

    public override object Key => member;

    /// <summary>Null when the member is absent.</summary>
    public DomElement? Element { get; private set; }

    public bool IsFresh(DomElement parent) => Volatile.Read(ref _stamp) == parent.Version + 1;

    public void Note(DomElement parent, DomElement? element)
    {
        Element = element;
        Volatile.Write(ref _stamp, parent.Version + 1);
    }
}

/// <summary>
/// What typed objects remember about the children of a node.
/// Readers on several threads may fill it at once: what loses the race is merely made again.
/// </summary>
internal readonly struct ChildCache(DomElement element)
{
    public Remembered? Find(object key)
    {
        var item = (Remembered?)element.WrapperNotes;
        while (item is not null && item.Key != key)
            item = item.Next;
        return item;
    }

    public T Keep<T>(T item)
        where T : Remembered
    {
        item.Next = (Remembered?)element.WrapperNotes;
        Volatile.Write(ref element.WrapperNotes, item);
        return item;
    }
}
