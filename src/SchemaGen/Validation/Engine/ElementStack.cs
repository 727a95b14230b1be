using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.Validation.Engine;

/// <summary>The open elements, and the counts of siblings that their paths need.</summary>
/// <param name="namesHaveIds">All names come from one table, as a reader's do. A tree's may come from many, or none.</param>
internal sealed class ElementStack(bool namesHaveIds)
{
    private readonly Dictionary<string, int>? _ids = namesHaveIds ? null : [];

    // By name id: the last parent that had a child of that name, and how many. When the name also occurs deeper in that parent,
    // the count is put aside until the deeper parent ends.
    private SiblingCount[] _counts = new SiblingCount[64];
    private List<(int Name, SiblingCount Count, OpenElement Until)>? _asides;
    private long _serial;

    /// <summary>The innermost open element, or a stand-in of depth 0 outside the root.</summary>
    public OpenElement Top { get; private set; } = new(null);

    /// <summary>The path of the first element, where that is not a document's root.</summary>
    public NodePath? RootPath { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OpenElement Push(NameEntry name, bool repeats)
    {
        var parent = Top;
        var element = parent.Child ??= new OpenElement(parent);
        long position = CountChild(name);
        element.Serial = ++_serial;
        element.Name = name;
        element.Position = repeats || position > 1 ? position : 0;
        element.Match.Slot = element.Match.Run = 0;
        element.Children = 0;
        element.HasTextFault = false;
        element.Recovery = null;
        element.Path = null;
        return Top = element;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pop()
    {
        if (_asides is { Count: > 0 })
            RestoreCounts();
        Top = Top.Parent!;
    }

    /// <summary>Counts a child of the innermost element, and gives its place among those of its name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CountChild(NameEntry name)
    {
        int id = _ids is null ? name.Id : IdOf(name);
        if (id >= _counts.Length)
            Array.Resize(ref _counts, id * 2);

        var parent = Top;
        ref var count = ref _counts[id];
        if (count.Parent == parent.Serial)
            return ++count.Count;
        if (count.Depth < parent.Depth && count.Depth > 0)
            PutAside(id);
        count = new SiblingCount { Parent = parent.Serial, Depth = parent.Depth, Count = 1 };
        return 1;
    }

    /// <summary>Null outside the root.</summary>
    public NodePath? PathOf(OpenElement element)
    {
        if (element.Path is not null || element.Depth == 0)
            return element.Path;

        var open = element;
        while (open.Parent is { Depth: > 0, Path: null })
            open = open.Parent;
        for (; ; open = open.Child!)
        {
            open.Path = (open.Depth == 1 ? RootPath : null) ?? new NodePath(open.Parent!.Path, open.Name.QualifiedName, open.Position);
            if (open == element)
                return open.Path;
        }
    }

    private int IdOf(NameEntry name) => _ids!.TryGetValue(name.QualifiedName, out int id) ? id : _ids[name.QualifiedName] = _ids.Count;

    private void PutAside(int name) => (_asides ??= []).Add((name, _counts[name], Top));

    private void RestoreCounts()
    {
        var asides = _asides!;
        while (asides.Count > 0 && asides[asides.Count - 1] is var (name, count, until) && until == Top)
        {
            _counts[name] = count;
            asides.RemoveAt(asides.Count - 1);
        }
    }

    private struct SiblingCount
    {
        public long Parent;
        public long Count;
        public int Depth;
    }
}
