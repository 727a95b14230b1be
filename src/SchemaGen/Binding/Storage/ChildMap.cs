using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Tree;
using SchemaGen.Validation.Content;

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
        var children = owner.Xml.Elements().ToList().ConvertAll(child => (Child: child, Places: Candidates(child)));
        if (type.Schema.Rules.Is11)
            KeepAttributed(children);

        var interleaved = children.FindAll(entry => entry.Places is [{ Open: OpenContentMode.Interleave }]);
        children.RemoveAll(entry => entry.Places is [] or [{ Open: OpenContentMode.Interleave }]);
        var chosen = PositionMatcher.Match(type.Layout.Content, children.ConvertAll(entry => entry.Places), out _);
        var members = new Dictionary<DomElement, Member>();
        for (int i = 0; i < children.Count; i++)
            members.Add(children[i].Child, chosen[i].Member);
        interleaved.ForEach(entry => members[entry.Child] = entry.Places[0].Member);
        _members = members;
        Volatile.Write(ref _version, owner.Xml.Version);
        return members;
    }

    /// <summary>
    /// In XML Schema 1.1 an element, a wildcard and the open content may all admit a child, and the first that has room
    /// takes it. The validator's matcher tells which that is.
    /// </summary>
    private void KeepAttributed(List<(DomElement Child, Position[] Places)> children)
    {
        var rules = type.Schema.Rules;
        var matcher = rules.RuleOf(type.Layout.Type).Content!;
        var state = default(MatchState);
        for (int i = 0; i < children.Count; i++)
        {
            var (child, places) = children[i];
            var wildcard = matcher.Match(ref state, rules.SymbolOf(child.NameEntry), child.NameEntry)?.Wildcard;
            var fitting = Array.FindAll(places, place => place.Particle.Term as Wildcard == wildcard);
            children[i] = (child, fitting.Length > 0 ? fitting : places);
        }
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
