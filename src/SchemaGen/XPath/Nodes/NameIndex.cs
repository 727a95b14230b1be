namespace SchemaGen.XPath.Nodes;

/// <summary>The elements and the attributes of a tree, grouped by name, each group in document order.</summary>
internal sealed class NameIndex
{
    // The group of a name's elements is 2 * id, and that of its attributes the next.
    private readonly int[] _starts;
    private readonly int[] _nodes;

    public NameIndex(ReadOnlySpan<NodeRecord> records, int nameCount)
    {
        int[] starts = new int[(2 * nameCount) + 2];
        foreach (ref readonly var record in records)
        {
            if (record.Kind is NodeKind.Element or NodeKind.Attribute)
                starts[GroupOf(record) + 2]++;
        }

        for (int i = 1; i < starts.Length; i++)
            starts[i] += starts[i - 1];

        // Filling moves each start one place down, to where it belongs.
        int[] nodes = new int[starts[starts.Length - 1]];
        for (int i = 0; i < records.Length; i++)
        {
            if (records[i].Kind is NodeKind.Element or NodeKind.Attribute)
                nodes[starts[GroupOf(records[i]) + 1]++] = i;
        }

        _starts = starts;
        _nodes = nodes;
    }

    /// <summary>The place of the first node that is not before <paramref name="node"/>.</summary>
    public static int LowerBound(ReadOnlySpan<int> nodes, int node)
    {
        int low = 0;
        for (int high = nodes.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (nodes[middle] < node)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    public ReadOnlySpan<int> Find(int name, bool isAttribute)
    {
        int group = (2 * name) + (isAttribute ? 1 : 0);
        int[] starts = _starts;
        return group + 1 < starts.Length ? new(_nodes, starts[group], starts[group + 1] - starts[group]) : default;
    }

    private static int GroupOf(in NodeRecord record) => (2 * record.Name) + (record.Kind == NodeKind.Attribute ? 1 : 0);
}
