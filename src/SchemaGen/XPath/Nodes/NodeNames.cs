using System.Runtime.CompilerServices;
using SchemaGen.Text;

namespace SchemaGen.XPath.Nodes;

/// <summary>A name that compiled expressions look for. Its id is dense among the keys of one owner.</summary>
internal sealed class NameKey(object owner, int id, ExpandedName name)
{
    public readonly object Owner = owner;
    public readonly int Id = id;
    public readonly ExpandedName Name = name;
}

/// <summary>
/// Numbers the names of trees: each spelling, and each expanded name. Ids start at 1 and never change. The documents
/// of one <see cref="NameTable"/> share an instance, so a stream of similar documents hashes no name. Safe to share.
/// </summary>
internal sealed class NodeNames
{
    private const int MostOwners = 8;

    private static readonly ConditionalWeakTable<NameTable, NodeNames> ByTable = new();

    private readonly Dictionary<ExpandedName, int> _ids = [];
    private readonly Dictionary<(string Name, string Uri), int> _spellingIds = [];
    private readonly KeyMap?[] _maps = new KeyMap?[MostOwners];
    private Spelled[] _spellings = new Spelled[32];
    private Spelled?[] _byEntryId = [];
    private KeyMap _recent = new(null, []);
    private int _nextMap;

    /// <summary>One more than the highest id of an expanded name.</summary>
    public int Count => _ids.Count + 1;

    public NameEntry this[int spelling] => _spellings[spelling].Entry;

    public static NodeNames Of(NameTable table) => ByTable.GetValue(table, static _ => new NodeNames());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IdOf(NameKey key)
    {
        var map = _recent;
        int[] ids = map.Ids;
        return map.Owner == key.Owner && (uint)key.Id < (uint)ids.Length && ids[key.Id] is not 0 and int id
            ? id
            : Bind(key);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spelled Intern(NameEntry entry)
    {
        var known = _byEntryId;
        return (uint)entry.Id < (uint)known.Length && known[entry.Id] is { } found && found.Entry == entry
            ? found
            : Add(entry);
    }

    private Spelled Add(NameEntry entry)
    {
        lock (_ids)
        {
            if (!_spellingIds.TryGetValue((entry.QualifiedName, entry.NamespaceUri), out int spelling))
            {
                spelling = _spellingIds.Count + 1;
                _spellingIds.Add((entry.QualifiedName, entry.NamespaceUri), spelling);
                if (spelling == _spellings.Length)
                    Array.Resize(ref _spellings, spelling * 2);
                _spellings[spelling] = new Spelled(entry, spelling, IdOf(entry.Expanded));
            }

            var spelled = _spellings[spelling];
            if (entry.Id < 0)
                return spelled;
            if (entry.Id >= _byEntryId.Length)
                Array.Resize(ref _byEntryId, (entry.Id * 2) + 32);
            return _byEntryId[entry.Id] = spelled.Entry == entry ? spelled : new Spelled(entry, spelling, spelled.Name);
        }
    }

    private int IdOf(ExpandedName name)
    {
        if (!_ids.TryGetValue(name, out int id))
            _ids.Add(name, id = Count);
        return id;
    }

    private int Bind(NameKey key)
    {
        lock (_ids)
        {
            int slot = 0;
            while (slot < MostOwners && _maps[slot]?.Owner != key.Owner)
                slot++;
            if (slot == MostOwners)
            {
                slot = _nextMap;
                _nextMap = (slot + 1) % MostOwners;
                _maps[slot] = new KeyMap(key.Owner, []);
            }

            int[] ids = _maps[slot]!.Ids;
            if (key.Id >= ids.Length)
            {
                Array.Resize(ref ids, (key.Id * 2) + 8);
                _maps[slot] = new KeyMap(key.Owner, ids);
            }

            if (ids[key.Id] == 0)
                ids[key.Id] = IdOf(key.Name);
            _recent = _maps[slot]!;
            return ids[key.Id];
        }
    }

    /// <summary>The ids of a name as it is written, and of its expanded name.</summary>
    internal sealed class Spelled(NameEntry entry, int spelling, int name)
    {
        public readonly NameEntry Entry = entry;
        public readonly int Spelling = spelling;
        public readonly int Name = name;
    }

    private sealed class KeyMap(object? owner, int[] ids)
    {
        public readonly object? Owner = owner;
        public readonly int[] Ids = ids;
    }
}
