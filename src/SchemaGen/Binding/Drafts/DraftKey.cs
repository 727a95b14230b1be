using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Tree.Editing;

namespace SchemaGen.Binding.Drafts;

/// <summary>Whose an entry of a draft is, and where it goes.</summary>
/// <param name="Member">The member's number.</param>
/// <param name="Rank">Entries are sorted by it. Those of one rank stay in the order in which they were set.</param>
internal readonly record struct DraftKey(ushort Member, ushort Rank)
{
    public const ushort AttributeRank = 0;
    public const ushort ValueRank = ushort.MaxValue;

    // The numbers from here on are those of the attributes that any element may have.
    private const ushort FirstXsi = ushort.MaxValue - 3;

    /// <summary>For a member that only nodes can hold.</summary>
    public static DraftKey None => new(ushort.MaxValue, AttributeRank);

    public static DraftKey Type => new(FirstXsi, AttributeRank);

    public static DraftKey SchemaLocation => new(FirstXsi + 1, AttributeRank);

    public static DraftKey NoNamespaceSchemaLocation => new(FirstXsi + 2, AttributeRank);

    public bool IsNone => Member == ushort.MaxValue;

    /// <summary>Null for a member's key.</summary>
    public NameEntry? XsiName => Member switch
    {
        < FirstXsi => null,
        FirstXsi => XsiAttributes.TypeName,
        FirstXsi + 1 => XsiAttributes.SchemaLocationName,
        _ => XsiAttributes.NoNamespaceSchemaLocationName,
    };

    /// <summary>
    /// Drafts hold the members whose place follows from the schema alone, and whose values need no prefixes.
    /// </summary>
    public static DraftKey Of(BoundMember member)
    {
        var layout = member.Type.Layout;
        if (layout.Members.Count + layout.Content.Leaves.Count >= FirstXsi)
            return None;
        if (member.Member.ValueType is not null && member.Value.HasQNames)
            return None;

        ushort number = (ushort)member.Number;
        return member.Kind switch
        {
            MemberKind.Attribute when IsPlainAttribute(member) => new(number, AttributeRank),
            MemberKind.Value or MemberKind.Text when IsOwnValue(member) => new(number, ValueRank),
            MemberKind.Element when HasOnePlace(member) => new(number, RankOf(member.Positions[0], layout.Content)),
            _ => None,
        };
    }

    /// <summary>
    /// False for the elements that the tree treats apart:
    /// a signature keeps its whitespace, and a schema's values are QNames.
    /// </summary>
    public static bool AllowsName(ExpandedName name) =>
        name.NamespaceUri != XmlNamespaces.Xsd && !LayoutRules.IsSignature(name);

    private static bool IsPlainAttribute(BoundMember member) =>
        member.Use is { } use
        && use.ValueConstraint == member.Constraint
        && use.Declaration.Name != new ExpandedName(XmlNamespaces.Xml, "space");

    // A restriction of mixed content may have simple content or none, and still has its base's member for text.
    private static bool IsOwnValue(BoundMember member) =>
        member.Kind == MemberKind.Text
            ? member.Type.Layout.IsMixed
            : !member.Type.Members.Any(other => other.Kind == MemberKind.Text);

    private static bool HasOnePlace(BoundMember member)
    {
        var type = member.Type;
        if (type.IsIrregular || type.Layout.IsMixed || type.Layout.Ordered.Contains(member.Member))
            return false;
        if (member.Positions is not [var place] || (member.Member.IsList && AllGroupOf(place) is not null))
            return false;
        return member.Member.ValueType is null || (member.Declarations is [var only] && AllowsName(only.Name));
    }

    // The members of an all-group may come in any order, so they share the rank of the first.
    private static ushort RankOf(Position leaf, ContentTree content)
    {
        var group = AllGroupOf(leaf);
        int index = 0;
        while (content.Leaves[index] != leaf && (group is null || AllGroupOf(content.Leaves[index]) != group))
            index++;
        return (ushort)(index + 1);
    }

    private static Position? AllGroupOf(Position leaf)
    {
        var group = leaf.Parent;
        while (group?.Parent is { Compositor: Compositor.All } outer)
            group = outer;
        return group is { Compositor: Compositor.All } ? group : null;
    }
}
