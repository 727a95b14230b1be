using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;
using SchemaGen.Binding.Storage;
using SchemaGen.Schemas.Model;

namespace SchemaGen.Binding.Drafts;

/// <summary>
/// Reads and sets the members of a draft. It serves the usual cases and reports no fault: where it answers false or
/// <see cref="Lookup.Unknown"/> it has changed nothing, and the nodes take over.
/// </summary>
internal static class DraftMembers
{
    public static Lookup FindText(Draft draft, BoundMember member, out ReadOnlySpan<byte> text)
    {
        bool isSet = draft.TryFind(member.Number, out var entry);
        text = isSet ? entry.Text : default;
        if (member.Kind == MemberKind.Attribute)
        {
            text = isSet ? text : member.Value.Default;
            return isSet || member.Value.Default is not null ? Lookup.Found : Lookup.Absent;
        }

        if (member.Kind == MemberKind.Element && !isSet)
            return Lookup.Absent;
        if (isSet && entry.Item == Draft.Nil)
            return Lookup.Nil;

        // An empty element may take a default.
        bool isCertain = !text.IsEmpty || (!member.InDraft.Key.IsNone && ConstraintOf(draft, member) is null);
        return isCertain ? Lookup.Found : Lookup.Unknown;
    }

    /// <summary>A child's <see cref="Draft"/>, or a <see cref="DraftList"/>; null if the member is absent.</summary>
    public static object? FindItem(Draft draft, int member) => draft.TryFind(member, out var entry) ? entry.Item : null;

    public static bool TrySet<T>(Draft draft, BoundMember member, ValueCodec<T> codec, T value)
    {
        if (!HasRoom(draft, member))
            return false;

        Span<byte> room = stackalloc byte[Draft.LongestText];
        if (!member.Value.TrySpell(codec, value, ConstraintOf(draft, member), room, out var text))
            return false;
        draft.Put(member.InDraft.Key, text);
        return true;
    }

    public static bool TrySetNil(Draft draft, BoundMember member)
    {
        if (!HasRoom(draft, member) || !member.Declarations[0].IsNillable)
            return false;
        draft.PutItem(member.InDraft.Key, Draft.Nil);
        return true;
    }

    public static bool TrySetChild(Draft draft, BoundMember member, TypedElement child)
    {
        if (FindItem(draft, member.Number) is Draft old)
            return old.Owner == child;
        if (!HasRoom(draft, member) || DraftAdoption.Adopt(member, child, draft) is not { } adopted)
            return false;
        adopted.Parent = draft;
        draft.PutItem(member.InDraft.Key, adopted);
        return true;
    }

    /// <summary>
    /// Removes an attribute or a plain child.
    /// A child that is an object must get its node, to learn what it needs once it is alone.
    /// </summary>
    public static bool TryRemove(Draft draft, BoundMember member)
    {
        if (member.Kind is not (MemberKind.Attribute or MemberKind.Element))
            return false;
        if (!draft.TryFind(member.Number, out var entry))
            return true;
        if (entry.Item is Draft)
            return false;
        draft.Remove(entry);
        return true;
    }

    /// <summary>The item of a list of values; null if the nodes must take it.</summary>
    public static object? ItemOf<T>(BoundMember member, ValueCodec<T> codec, Nillable<T> value)
    {
        if (value.IsNil)
            return member.Declarations[0].IsNillable ? Draft.Nil : null;

        Span<byte> room = stackalloc byte[Draft.LongestText];
        return member.Value.TrySpell(codec, value.Value, member.Value.Constraint, room, out var text)
            ? text.ToArray()
            : null;
    }

    /// <summary>Adds to a list, for which the draft <see cref="HasRoom"/>.</summary>
    public static void Append(Draft draft, BoundMember member, object item)
    {
        if (FindItem(draft, member.Number) is not DraftList list)
            draft.PutItem(member.InDraft.Key, list = []);
        if (item is Draft child)
            child.Parent = draft;
        list.Add(item);
    }

    /// <summary>Whether the draft can hold the member, and nothing has to give way to it.</summary>
    public static bool HasRoom(Draft draft, BoundMember member)
    {
        if (member.InDraft.Key.IsNone)
            return false;
        if (member.Kind != MemberKind.Element)
            return true;
        if (draft.IsValidated)
            return false;
        if (member.InDraft.Alternatives is not { } alternatives)
            return true;

        for (var entry = draft.Entries; entry.MoveNext();)
        {
            if (entry.Key.Rank != DraftKey.AttributeRank && alternatives[entry.Key.Member])
                return false;
        }

        return true;
    }

    private static ValueConstraint? ConstraintOf(Draft draft, BoundMember member) =>
        member.Kind is MemberKind.Value or MemberKind.Text
            ? draft.Binding.Declaration?.ValueConstraint
            : member.Value.Constraint;
}
