using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Tree;

namespace SchemaGen.Binding.Storage;

/// <summary>Says which member each child belongs to, in a type where one name may belong to two.</summary>
internal sealed class ChildMap(TypedElement owner, BoundType type) : Remembered
{
    // While content is incomplete its order may not tell, so a child stays with the member that it was assigned to.
    private readonly Dictionary<DomElement, Member> _assigned = [];
    private Dictionary<DomElement, Member>? _members;
    private int _version;

    public override object Key => type;

    private Dictionary<DomElement, Member> Members =>
        Volatile.Read(ref _version) == owner.Xml.Version && _members is { } known ? known : Match();

    public static ChildMap Of(TypedElement owner) =>
        (ChildMap?)owner.Cache.Find(owner.Binding!.Bound) ?? owner.Cache.Keep(new ChildMap(owner, owner.Binding.Bound));

    public Member? MemberOf(DomElement child) => Members.GetValueOrDefault(child);

    /// <summary>Makes an edit that adds or removes one child, without matching all the others again.</summary>
    public void Change(DomElement child, Member? member, Action edit)
    {
        var members = Members;
        edit();
        _version = owner.Xml.Version;
        members.Remove(child);
        _assigned.Remove(child);
        if (member is not null)
            _assigned[child] = members[child] = member;
    }

    private Dictionary<DomElement, Member> Match()
    {
        var children = owner.Xml.Elements()
            .Select(child => (Child: child, Places: Candidates(child)))
            .Where(entry => entry.Places.Length > 0)
            .ToList();
        var chosen = PositionMatcher.Match(type.Layout.Content, children.ConvertAll(entry => entry.Places), out _);
        var members = _members = Enumerable.Range(0, children.Count).ToDictionary(i => children[i].Child, i => chosen[i].Member);
        Volatile.Write(ref _version, owner.Xml.Version);
        return members;
    }

    private Position[] Candidates(DomElement child)
    {
        var all = type.PositionsOf(child.NameEntry);
        if (!_assigned.TryGetValue(child, out var member))
            return all;
        var own = Array.FindAll(all, place => place.Member == member);
        return own.Length > 0 ? own : all;
    }
}
