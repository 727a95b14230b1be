using SchemaGen.Tree.Namespaces;

namespace SchemaGen.Binding.Drafts;

/// <summary>
/// The pass before a draft is written, which finds the prefixes that its top should declare.
/// Validation can do the walking.
/// </summary>
internal sealed class PrefixSurvey
{
    private readonly SharedPrefixes _shared = new();
    private bool _hasWalked;

    /// <summary>The writer goes on with it, so that prefixes are preferred in the same order.</summary>
    public TagScope Scope { get; } = new();

    /// <summary>A walker that the caller must read to its end.</summary>
    public DraftWalker Walk(Draft top)
    {
        _hasWalked = true;
        return new DraftWalker(top, Scope) { Shared = _shared };
    }

    public SharedPrefixes Finish(Draft top)
    {
        if (!_hasWalked)
        {
            for (var walker = Walk(top); walker.Read();)
                continue;
        }

        return _shared;
    }
}
