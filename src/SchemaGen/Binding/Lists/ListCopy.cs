using SchemaGen.Binding.Content;
using SchemaGen.Binding.Storage;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Lists;

/// <summary>
/// The nodes of one list member, kept so that indexing is cheap. They are good until someone else changes the parent.
/// </summary>
internal sealed class ListCopy(BoundMember member, DomElement parent) : Remembered
{
    private NodeList _nodes = null!;
    private int _stamp;
    private bool _isEnumerated;

    public override object Key => member;

    public bool IsFresh => Volatile.Read(ref _stamp) == parent.Version + 1;

    /// <summary>Only while <see cref="IsFresh"/>.</summary>
    public NodeList Nodes => _nodes;

    /// <summary>Lets two lists of one parent grow in turn without each searching all the children every time.</summary>
    public DomElement? LastAdded { get; set; }

    public NodeList Refresh(NodeList nodes)
    {
        _nodes = nodes;
        Volatile.Write(ref _stamp, parent.Version + 1);
        return nodes;
    }

    /// <summary>The present nodes are being enumerated, so the next change must leave them alone.</summary>
    public void Share() => _isEnumerated = true;

    /// <summary>Follows an edit that was made while the copy was fresh.</summary>
    public void Follow(Action<NodeList> change)
    {
        var nodes = _isEnumerated ? new NodeList([.. _nodes]) : _nodes;
        _isEnumerated = false;
        change(nodes);
        Refresh(nodes);
    }
}
