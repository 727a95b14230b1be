using System.Collections.Concurrent;
using SchemaGen.Binding.Content;
using SchemaGen.Binding.Layout;

namespace SchemaGen.Binding.Drafts;

/// <summary>What is worked out once for setting one member of a type in drafts.</summary>
internal sealed class DraftPlace
{
    public DraftPlace(BoundMember member)
    {
        Key = DraftKey.Of(member);
        if (!Key.IsNone && member.Positions is [{ HasRivals: true }])
        {
            Alternatives = Array.ConvertAll(
                member.Type.Members, other => Placement.AreRivals(member.Positions, other.Positions));
        }
    }

    public DraftKey Key { get; }

    /// <summary>
    /// By their numbers, whether members are in another branch of a choice; null for a member that is in no choice.
    /// </summary>
    public bool[]? Alternatives { get; }

    /// <summary>What each kind of object becomes here.</summary>
    public ConcurrentDictionary<ElementBinding, DraftFit> Fits => field ??= new();

    /// <summary>Nearly always the one that is needed next.</summary>
    public DraftFit? LastFit { get; set; }
}
