namespace SchemaGen.XPath.Nodes;

/// <summary>
/// The child elements of a wide parent by name, so that a step from the parent of a thousand invoice lines to its
/// one currency does not pass them all.
/// </summary>
internal sealed class ChildGroups
{
    /// <summary>A parent with more child elements than this is wide.</summary>
    public const int MostScanned = 12;

    private Group[] _groups = new Group[64];
    private int _count;

    /// <summary>Also links each child to the next of its name.</summary>
    public ChildGroups(NodeRecord[] records, int parent)
    {
        for (int child = records[parent].FirstElement; child != 0; child = records[child].NextElement)
        {
            ref var group = ref Find(records[child].Name);
            if (group.Name != 0)
            {
                records[group.Last].NextNamesake = child;
                group.Last = child;
                continue;
            }

            group = new Group { Name = records[child].Name, First = child, Last = child };
            if (++_count * 2 > _groups.Length)
                Grow();
        }
    }

    /// <summary>The first child of a name, or 0.</summary>
    public int First(int name) => Find(name).First;

    private ref Group Find(int name)
    {
        var groups = _groups;
        int slot = (int)(((uint)name * 0x9E3779B9u) >> 8) & (groups.Length - 1);
        while (groups[slot].Name != name && groups[slot].Name != 0)
            slot = (slot + 1) & (groups.Length - 1);
        return ref groups[slot];
    }

    private void Grow()
    {
        var old = _groups;
        _groups = new Group[old.Length * 2];
        foreach (var group in old)
        {
            if (group.Name != 0)
                Find(group.Name) = group;
        }
    }

    private struct Group
    {
        public int Name;
        public int First;
        public int Last;
    }
}
