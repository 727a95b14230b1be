using System.Runtime.CompilerServices;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>The open elements, and the counts of siblings that their paths need.</summary>
internal sealed class ElementStack
{
    private const int MostCountsReused = 8 * 1024;

    // Serials go on from one document to the next, so the counts that a thread reuses need no clearing.
    [ThreadStatic]
    private static (SiblingCount[]? Counts, long Serial) _spare;

    private readonly Dictionary<string, int>? _ids;

    // By name id: the last parent that had a child of that name, and how many.
    // When the name also occurs deeper in that parent, the count is put aside until the deeper parent ends.
    private SiblingCount[] _counts;
    private Aside[] _asides = [];
    private int _asideCount;
    private long _serial;

    /// <param name="namesHaveIds">
    /// All names come from one table, as a reader's do. A tree's may come from many, or none.
    /// </param>
    public ElementStack(bool namesHaveIds)
    {
        _ids = namesHaveIds ? null : [];
        _counts = _spare.Counts ?? new SiblingCount[64];
        _serial = _spare.Serial + 1;
        _spare = default;
        Top = new OpenElement(null) { Serial = _serial };
    }

    /// <summary>The innermost open element, or a placeholder of depth 0 outside the root.</summary>
    public OpenElement Top { get; private set; }

    /// <summary>The path of the first element, where that is not a document's root.</summary>
    public NodePath? RootPath { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OpenElement Push(NameEntry name, bool repeats, ElementRule? rule, TypeRule type)
    {
        var parent = Top;
        var element = parent.Child ??= new OpenElement(parent);
        long position = CountChild(name);
        element.Serial = ++_serial;
        element.Mode = (ContentMode)type.Kind;
        element.Position = repeats || position > 1 ? position : 0;
        element.Match.Slot = element.Match.Run = 0;
        element.Children = 0;
        element.HasTextFault = false;
        element.Recovery = null;
        element.Path = null;

        // Siblings are often alike, and each store of a reference has a write barrier.
        if (element.Name != name || element.Element != rule || element.Type != type)
        {
            element.Name = name;
            element.Element = rule;
            element.Type = type;
        }
        return Top = element;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pop()
    {
        if (_asideCount > 0)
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
            open.Path = (open.Depth == 1 ? RootPath : null)
                ?? new NodePath(open.Parent!.Path, open.Name.QualifiedName, open.Position);
            if (open == element)
                return open.Path;
        }
    }

    /// <summary>
    /// Leaves the counts to the thread's next document. No element may be pushed or counted afterwards.
    /// </summary>
    public void Release()
    {
        if (_counts.Length is > 0 and <= MostCountsReused)
            _spare = (_counts, _serial);
        _counts = [];
    }

    private int IdOf(NameEntry name) =>
        _ids!.TryGetValue(name.QualifiedName, out int id) ? id : _ids[name.QualifiedName] = _ids.Count;

    private void PutAside(int name)
    {
        if (_asideCount == _asides.Length)
            Array.Resize(ref _asides, Math.Max(_asideCount * 2, 8));
        _asides[_asideCount++] = new Aside { Name = name, UntilDepth = Top.Depth, Count = _counts[name] };
    }

    private void RestoreCounts()
    {
        for (; _asideCount > 0 && _asides[_asideCount - 1].UntilDepth == Top.Depth; _asideCount--)
            _counts[_asides[_asideCount - 1].Name] = _asides[_asideCount - 1].Count;
    }

    private struct Aside
    {
        public int Name;
        public int UntilDepth;
        public SiblingCount Count;
    }

    private struct SiblingCount
    {
        public long Parent;
        public long Count;
        public int Depth;
    }
}
