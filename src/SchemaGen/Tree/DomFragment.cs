using SchemaGen.Tree.Editing;

namespace SchemaGen.Tree;

/// <summary>A list of nodes without an element around them. Inserting it moves its children, and leaves it empty.</summary>
public sealed class DomFragment : DomContainer
{
    /// <summary>Makes a fragment of the given nodes, which are moved if they have a parent.</summary>
    public DomFragment(params DomNode[] nodes)
    {
        foreach (var node in nodes ?? throw new ArgumentNullException(nameof(nodes)))
            ChildEditor.Insert(this, node, null);
    }

    /// <inheritdoc/>
    public override DomNodeKind Kind => DomNodeKind.Fragment;
}
