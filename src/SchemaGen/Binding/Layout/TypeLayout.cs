using SchemaGen.Datatypes;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;

namespace SchemaGen.Binding.Layout;

/// <summary>
/// The members of a type, numbered. The generator and the runtime each make this from the model, so generated code
/// needs to hold only a member's number. The numbering is therefore a promise to code that is already compiled:
/// inherited members come first, then the value or text, the ordered list, the elements and their wildcard in the
/// schema's order, the attributes and theirs.
/// </summary>
internal sealed class TypeLayout
{
    private readonly List<Member> _members = [];

    /// <summary>Lays out a type, given the layout of <see cref="BaseOf"/> it.</summary>
    public TypeLayout(TypeDefinition type, TypeLayout? inherited)
    {
        Type = type;
        var complex = type as ComplexTypeDefinition;
        Content = new ContentTree(complex?.Particle, complex?.OpenContent);
        _members.AddRange(inherited?.Members ?? []);
        InheritedCount = _members.Count;

        if (ValueType is not null && !Has(MemberKind.Value))
            _members.Add(new Member(MemberKind.Value, _members.Count) { ValueType = ValueType, IsRequired = true });
        if (complex is null)
            return;

        if (IsMixed && !Has(MemberKind.Text))
        {
            _members.Add(new Member(MemberKind.Text, _members.Count)
            {
                ValueType = BuiltInTypes.Of(BuiltInKind.String),
                IsRequired = true,
            });
        }

        var extended = type.Derivation == DerivationMethods.Extension ? inherited?.Content.Leaves ?? [] : [];
        var kept = extended is [.., { Open: not null }] ? [.. extended.Take(extended.Count - 1)] : extended;
        for (int i = 0; i < kept.Count; i++)
            Content.Leaves[i].Member = kept[i].Member;
        var groups = Content.Leaves
            .Skip(kept.Count)
            .GroupBy(leaf => (leaf.Particle.Term as ElementDeclaration)?.Name.ToString())
            .ToList();

        var ordered = OrderedLeaves(groups);
        if (ordered.Count > 0 && !Has(MemberKind.Items))
            _members.Add(new Member(MemberKind.Items, _members.Count) { IsList = true });
        AddElements(groups, [.. kept.Select(leaf => leaf.Member)]);
        AddAttributes(complex);
        Ordered = [.. ordered.Select(leaf => leaf.Member), .. inherited?.Ordered ?? []];
    }

    public TypeDefinition Type { get; }

    public ContentTree Content { get; }

    public IReadOnlyList<Member> Members => _members;

    public int InheritedCount { get; }

    /// <summary>The members whose order among each other only the ordered list can show.</summary>
    public HashSet<Member> Ordered { get; } = [];

    /// <summary>The type of the element's own value; null unless its content is simple.</summary>
    public SimpleTypeDefinition? ValueType => Type as SimpleTypeDefinition ?? ((ComplexTypeDefinition)Type).ValueType;

    public bool IsMixed => Type is ComplexTypeDefinition { ContentKind: ContentKind.Mixed };

    /// <summary>The type whose class the class of this one derives from; null for none.</summary>
    public static ComplexTypeDefinition? BaseOf(TypeDefinition type) =>
        type.BaseType is ComplexTypeDefinition { BaseType: not null } complex ? complex : null;

    /// <summary>
    /// A DTD declares namespace declarations as attributes; they belong to the tree, not to the class.
    /// </summary>
    public static bool DeclaresNamespace(ExpandedName attribute) =>
        attribute.LocalName == "xmlns" || attribute.LocalName.StartsWith("xmlns:", StringComparison.Ordinal);

    /// <summary>
    /// Whether a type alternative may give the element attributes or children that its declared type lacks.
    /// </summary>
    public static bool HasComplexAlternative(ElementDeclaration element) =>
        element.Alternatives.Any(alternative => alternative.Type is ComplexTypeDefinition);

    private static bool NeedsObject(ElementDeclaration element) =>
        element.Substitutes.Count > 0 || HasComplexAlternative(element);

    private static bool IsPlainValue(ElementDeclaration element) =>
        element.Type is SimpleTypeDefinition && !NeedsObject(element);

    private static bool ComeTogether(List<Position> leaves) =>
        leaves.Skip(1).Where((leaf, i) => ContentTree.CanFollow(leaves[i], leaf)).Any();

    private static Position? OutermostLoop(Position leaf)
    {
        var loop = leaf.Loop;
        while (loop?.Parent?.Loop is { } outer)
            loop = outer;
        return loop;
    }

    // A restriction may name a substitute where its base has the head.
    private static bool Covers(Member member, ElementDeclaration element, bool isList) =>
        member.Element is { } head
        && (member.IsList || !isList)
        && (head.Name == element.Name
            ? element.Type.DerivesFrom(head.Type) && (member.ValueType is null || !NeedsObject(element))
            : head.Substitutes.Contains(element));

    private bool Has(MemberKind kind) => _members.Exists(member => member.Kind == kind);

    // Repeated groups of several terms, and everything between two places of one name.
    private IReadOnlyCollection<Position> OrderedLeaves(List<IGrouping<string?, Position>> groups)
    {
        var leaves = Content.Leaves;
        if (IsMixed)
            return leaves;

        var ordered = leaves.GroupBy(OutermostLoop)
            .Where(loop => loop.Key is not null && loop.Count() > 1)
            .SelectMany(loop => loop)
            .ToHashSet();
        var ends = new Dictionary<Position, int>();
        foreach (var places in groups.Where(group => group.Count() > 1).Select(group => group.ToList()))
        {
            if (ComeTogether(places))
                (ends[places[0]], ends[places[places.Count - 1]]) = (1, -1);
        }

        int open = 0;
        foreach (var leaf in leaves)
        {
            if ((open += ends.GetValueOrDefault(leaf)) > 0 || ends.ContainsKey(leaf))
                ordered.Add(leaf);
        }

        return ordered;
    }

    private void AddElements(List<IGrouping<string?, Position>> groups, HashSet<Member> taken)
    {
        var free = _members.Where(member => member.Element is not null && !taken.Contains(member)).ToList();
        var freeByName = free.ToLookup(member => member.Element!.Name.ToString());
        var heads = free.FindAll(member => member.Element!.Substitutes.Count > 0);
        foreach (var leaves in groups.Select(group => group.ToList()))
        {
            if (leaves[0].Particle.Term is ElementDeclaration element)
            {
                Assign(leaves, element, [.. freeByName[element.Name.ToString()].Union(heads)]);
                continue;
            }

            var any = _members.Find(member => member.Kind == MemberKind.AnyElements)
                ?? Add(new Member(MemberKind.AnyElements, _members.Count) { IsList = true });
            leaves.ForEach(leaf => leaf.Member = any);
        }
    }

    /// <summary>
    /// Gives the places of one name to inherited members as far as those go, and the rest to a new one.
    /// </summary>
    private void Assign(List<Position> leaves, ElementDeclaration element, List<Member> inherited)
    {
        bool isList = leaves.Exists(leaf => leaf.Loop is not null) || ComeTogether(leaves);
        var member = inherited.Find(candidate => Covers(candidate, element, isList));
        if (member is null
            && leaves[0].Loop is null
            && inherited.Find(candidate => Covers(candidate, element, isList: false)) is { } single)
        {
            leaves[0].Member = single;
            Assign(leaves.GetRange(1, leaves.Count - 1), element, inherited.FindAll(candidate => candidate != single));
            return;
        }

        member ??= Add(new Member(MemberKind.Element, _members.Count)
        {
            Particle = leaves[0].Particle,
            ValueType = IsPlainValue(element) ? (SimpleTypeDefinition)element.Type : null,
            IsList = isList,
            IsRequired = ContentTree.Requires(leaves),
            IsNillable = leaves.Exists(leaf => ((ElementDeclaration)leaf.Particle.Term).IsNillable),
        });
        leaves.ForEach(leaf => leaf.Member = member);
    }

    private void AddAttributes(ComplexTypeDefinition type)
    {
        var known = new HashSet<ExpandedName>();
        foreach (var member in _members.Where(member => member.Attribute is not null))
            known.Add(member.Attribute!.Declaration.Name);
        foreach (var use in type.Attributes.Where(use =>
            !DeclaresNamespace(use.Declaration.Name) && known.Add(use.Declaration.Name)))
        {
            // The schema of xml:lang makes it a union only to allow the empty string.
            bool isLanguage = use.Declaration.Name == new ExpandedName(XmlNamespaces.Xml, "lang");
            var valueType = isLanguage ? BuiltInTypes.Of(BuiltInKind.Token) : use.Declaration.Type;
            Add(new Member(MemberKind.Attribute, _members.Count)
            {
                Attribute = use,
                ValueType = valueType,
                IsRequired = use.IsRequired,
            });
        }

        if (type.AttributeWildcard is not null && !Has(MemberKind.AnyAttributes))
            Add(new Member(MemberKind.AnyAttributes, _members.Count) { IsList = true });
    }

    private Member Add(Member member)
    {
        _members.Add(member);
        return member;
    }
}
