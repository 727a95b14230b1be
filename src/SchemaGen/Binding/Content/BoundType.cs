using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Binding.Content;

/// <summary>A type's layout, ready to match the names of a document.</summary>
internal sealed class BoundType
{
    private readonly Dictionary<int, Position[]> _positions = [];
    private readonly Position[] _wildcards;

    public BoundType(SchemaBinding schema, TypeLayout layout)
    {
        Schema = schema;
        Layout = layout;
        var leaves = layout.Content.Leaves.ToLookup(leaf => leaf.Member);
        Members = [.. layout.Members.Select(member => new BoundMember(this, member, [.. leaves[member]]))];
        _wildcards = [.. layout.Content.Leaves.Where(leaf => leaf.Particle.Term is Wildcard)];

        foreach (var leaf in layout.Content.Leaves)
        {
            foreach (var element in BoundMember.DeclarationsAt(leaf))
            {
                int symbol = schema.Rules.Plan.SymbolOf(element.Name);
                Position[] known = _positions.GetValueOrDefault(symbol) ?? Admitting(element.Name, isSibling: true);
                _positions[symbol] = [.. known, leaf];
                IsIrregular |= known.Length > 0;
                IsAmbiguous |= known.Length > 0 && known[known.Length - 1].Member != leaf.Member;
            }
        }

        IsIrregular |= _wildcards.Length > 1;
        foreach (var member in Members)
            member.IsFoundByName = member.Kind is MemberKind.Element or MemberKind.AnyElements && !IsAmbiguous;
    }

    public SchemaBinding Schema { get; }

    public TypeLayout Layout { get; }

    public BoundMember[] Members { get; }

    public MemberIndex Index => field ??= new(this);

    /// <summary>The attributes for which there is no choice, and which a new element therefore has.</summary>
    public BoundMember[] FixedAttributes => field ??=
        Array.FindAll(
            Members,
            member => member.Use is { IsRequired: true, ValueConstraint.IsFixed: true } && !member.Value.HasQNames);

    /// <summary>The bytes with which a draft begins: enough for a few short values.</summary>
    public int DraftCapacity => Layout.ValueType is null ? 24 * Math.Min(Members.Length, 4) : 40;

    /// <summary>Whether some name has several places in the content model.</summary>
    public bool IsIrregular { get; }

    /// <summary>Whether some name belongs to two members, so that only its neighbours tell which.</summary>
    public bool IsAmbiguous { get; }

    /// <summary>Where a child of this name may stand; empty for nowhere.</summary>
    public Position[] PositionsOf(NameEntry name) =>
        _positions.GetValueOrDefault(Schema.Rules.SymbolOf(name))
        ?? Admitting(Schema.Rules.NameOf(name), isSibling: false);

    /// <summary>The declaration of a child of this name: the content model's, or else the set's.</summary>
    public ElementBinding? BindingOf(NameEntry name)
    {
        int symbol = Schema.Rules.SymbolOf(name);
        if (!_positions.TryGetValue(symbol, out var positions))
            return Schema.Global(name);
        return Members[positions[positions.Length - 1].Member.Index].BindingOf(symbol);
    }

    /// <summary>Whether a child of this name is a wildcard's, in a type that is not ambiguous.</summary>
    public bool IsWild(NameEntry name)
    {
        if (Index.Declares(Schema.Rules.SymbolOf(name)))
            return false;
        foreach (var leaf in _wildcards)
        {
            var wildcard = (Wildcard)leaf.Particle.Term;
            if (wildcard.HasExclusions
                ? Admits(wildcard, name.Expanded, isSibling: false)
                : wildcard.Allows(Schema.Rules.IsDtd ? "" : name.NamespaceUri))
            {
                return true;
            }
        }

        return false;
    }

    private Position[] Admitting(ExpandedName name, bool isSibling) =>
        Array.FindAll(_wildcards, leaf => Admits((Wildcard)leaf.Particle.Term, name, isSibling));

    private bool Admits(Wildcard wildcard, ExpandedName name, bool isSibling) =>
        wildcard.AllowsName(name)
        && !(wildcard.ExcludesSiblings && isSibling)
        && !(wildcard.ExcludesDefined && Schema.Rules.GlobalElement(Schema.Rules.Plan.SymbolOf(name)) is not null);
}
