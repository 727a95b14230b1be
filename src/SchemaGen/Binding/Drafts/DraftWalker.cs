using System.Runtime.CompilerServices;
using SchemaGen.Binding.Content;
using SchemaGen.Text;
using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

/// <summary>
/// Gives the elements of a draft in document order, without recursion.
/// An element with children has a start and an end; any other comes once, with its text.
/// </summary>
/// <param name="top">Where it begins.</param>
/// <param name="scope">
/// Settles the prefixes as saving does. Without one, names keep the prefixes that they prefer.
/// </param>
internal sealed class DraftWalker(Draft top, TagScope? scope = null) : IPrefixResolver
{
    private Level[] _levels = new Level[8];
    private int _count;
    private bool _hasBegun;
    private bool _leavesScope;

    // The text: an entry's, or else that of a list's item.
    private DraftEntry _entry;
    private byte[]? _itemText;
    private bool _hasEntry;

    /// <summary>Counts the declarations of the tags below the top.</summary>
    public SharedPrefixes? Shared { get; init; }

    public bool IsEnd { get; private set; }

    /// <summary>Whether this is a start that children and an end will follow.</summary>
    public bool HasChildren { get; private set; }

    /// <summary>The number of elements of the draft around this one.</summary>
    public int Depth => HasChildren ? _count - 1 : _count;

    public NameEntry Name { get; private set; } = null!;

    /// <summary>Null for a plain value, and at an end.</summary>
    public Draft? Draft { get; private set; }

    /// <summary>Of a plain value: its member, and the draft and the list that it is in.</summary>
    public (BoundMember Member, Draft Parent, DraftList? List) Place
    {
        get
        {
            ref var level = ref _levels[_count - 1];
            return (level.Members[level.Entry.Key.Member], level.Entry.Draft, level.List);
        }
    }

    public bool IsNil { get; private set; }

    public ReadOnlySpan<byte> Text => _hasEntry ? _entry.Text : _itemText;

    /// <summary>Null where the tag changes no prefix, and its attributes keep the names that they have.</summary>
    public TagScope? Tag { get; private set; }

    /// <summary>Enters a draft's tag.</summary>
    public static void Enter(TagScope scope, Draft draft)
    {
        scope.AttributeNames.Clear();
        for (var attribute = draft.Entries; attribute.MoveToNextAttribute();)
            scope.AttributeNames.Add(draft.AttributeName(attribute.Key));
        scope.EnterNew(draft.Binding.Name, draft.Pins);
    }

    public bool Read()
    {
        if (_leavesScope)
        {
            scope!.Leave();
            _leavesScope = false;
        }

        if (_count == 0)
            return Begin();

        ref var level = ref _levels[_count - 1];
        if (level.List is null || level.Index == level.List.Count)
        {
            if (!level.Entry.MoveNext())
                return End(level);

            object? item = level.Entry.Item;
            if (item is not DraftList list)
                return item is Draft child ? Start(child) : Leaf(ref level, item, isInList: false);
            level.List = list;
            level.Index = 0;
        }

        object next = level.List[level.Index++];
        return next is Draft listed ? Start(listed) : Leaf(ref level, next, isInList: true);
    }

    /// <summary>The written name of the start tag's attribute, which is the one at this index.</summary>
    public NameEntry AttributeName(in DraftEntry attribute, int index) =>
        Tag?.AttributeNames[index] ?? Draft!.AttributeName(attribute.Key);

    /// <summary>The written name of <c>xsi:nil</c>, where <see cref="IsNil"/>.</summary>
    public NameEntry NilName() => Tag?.AttributeNames[0] ?? XsiAttributes.NilName;

    /// <summary>
    /// Without a scope it knows the prefix of <c>xsi:type</c>, which is the only one that a value of a draft can use.
    /// </summary>
    public string? LookupNamespace(string prefix)
    {
        if (scope is not null)
            return scope.Bindings.LookupNamespace(prefix);
        foreach (var pin in Draft?.Pins ?? [])
        {
            if (pin.Prefix == prefix)
                return pin.Uri;
        }

        return PrefixBindings.None.LookupNamespace(prefix);
    }

    private bool Begin()
    {
        bool isFirst = !_hasBegun;
        _hasBegun = true;
        return isFirst && Start(top);
    }

    private bool Start(Draft draft)
    {
        var binding = draft.Binding;
        Draft = draft;
        IsEnd = false;
        IsNil = false;
        HasChildren = draft.HasChildren;

        // The top is always entered, since it may be given the declarations that its descendants share.
        if (!KeepsPrefix(
            binding.Name, hasOthers: draft.Pins is not null || draft.HasQualifiedAttributes || draft == top))
        {
            Enter(scope!, draft);
            Tag = scope;
            Name = scope!.Name;
            if (draft != top)
                Shared?.Count(scope);
        }

        var entry = draft.Entries;
        while (entry.MoveToNextAttribute())
            continue;

        _itemText = null;
        _hasEntry = !HasChildren && entry.MoveNext();
        if (_hasEntry)
            _entry = entry;
        if (HasChildren)
            Push(entry, binding.Members);
        else
            _leavesScope = Tag is not null;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Leaf(ref Level level, object? item, bool isInList)
    {
        Draft = null;
        IsEnd = false;
        HasChildren = false;
        IsNil = item == Draft.Nil;
        _hasEntry = !isInList;
        if (isInList)
            _itemText = item as byte[];
        else
            (_entry, level.List) = (level.Entry, null);

        var name = level.Members[level.Entry.Key.Member].ElementName;
        if (!KeepsPrefix(name, hasOthers: IsNil))
            EnterLeaf(name);
        return true;
    }

    private void EnterLeaf(NameEntry name)
    {
        scope!.AttributeNames.Clear();
        if (IsNil)
            scope.AttributeNames.Add(XsiAttributes.NilName);
        scope.EnterNew(name, null);
        Tag = scope;
        Name = scope.Name;
        _leavesScope = true;
        Shared?.Count(scope);
    }

    private bool End(in Level level)
    {
        Draft = null;
        IsEnd = true;
        HasChildren = false;
        Name = level.Name;
        _leavesScope = level.IsInScope;
        _count--;
        return true;
    }

    /// <summary>
    /// Takes the name as it is, and says whether that will do. Most tags need nothing from the scope.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool KeepsPrefix(NameEntry name, bool hasOthers)
    {
        Name = name;
        Tag = null;
        if (scope is null || hasOthers)
            return scope is null;

        // A survey learns nothing from one more leaf that declares a prefix which is known to be shared.
        string? uri = scope.Bindings.LookupNamespace(name.Prefix);
        return uri is null
            ? !HasChildren && Shared?.Has(new(name.Prefix, name.NamespaceUri)) == true
            : uri == name.NamespaceUri;
    }

    private void Push(in DraftEntry entry, BoundMember[] members)
    {
        if (_count == _levels.Length)
            Array.Resize(ref _levels, _count * 2);
        ref var level = ref _levels[_count++];
        level.Entry = entry;
        level.Members = members;
        level.Name = Name;
        level.IsInScope = Tag is not null;
        level.List = null;
    }

    /// <summary>An open element, and the way through its children.</summary>
    private struct Level
    {
        public DraftEntry Entry;
        public BoundMember[] Members;
        public NameEntry Name;
        public bool IsInScope;
        public DraftList? List;
        public int Index;
    }
}
