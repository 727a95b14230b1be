using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Content;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Prediction;

/// <summary>What an element needs besides a check of its attributes.</summary>
internal enum TagContent : byte
{
    /// <summary>A check of its text.</summary>
    Value,

    /// <summary>A match of its children.</summary>
    Elements,

    /// <summary>That it has no content.</summary>
    Empty,

    /// <summary>Nothing, not even for its attributes: a skip wildcard takes it.</summary>
    Skipped,

    /// <summary>Something that only the driver does.</summary>
    Other,
}

/// <summary>
/// A name as a document writes it, in one slot of a content model, with all that follows from the two.
/// </summary>
internal sealed class KnownTag
{
    public readonly NameEntry Name;
    public readonly ContentSlot Slot;

    /// <summary>Null in the slot of a wildcard.</summary>
    public readonly ElementRule? Rule;

    public readonly TagContent Content;

    /// <summary>The state of its parent's content model once it has come.</summary>
    public readonly int State;

    /// <summary>A start tag without attributes needs nothing from the driver.</summary>
    public readonly bool MayBeBare;

    /// <summary>Any text is a good value for it.</summary>
    public readonly bool AcceptsAnyText;

    /// <summary>The generated check of its value, whose no is not final.</summary>
    public readonly ValueCheck? Check;

    /// <summary>
    /// Its parent's model counts or remembers children, so the matcher has the last word on whether it may come.
    /// </summary>
    public readonly bool NeedsMatcher;

    /// <summary>Its type has element content, which may be left out.</summary>
    public readonly bool MayBeChildless;

    /// <summary>The same name in another slot.</summary>
    public KnownTag? Homonym;

    /// <summary>The guesses for its children, once it has had some.</summary>
    public TagGuesses[]? Children;

    public KnownTag(NameEntry name, TypeRule parent, ContentSlot slot, ElementRule? rule)
    {
        Name = name;
        Slot = slot;
        Rule = rule;
        NeedsMatcher = parent.Content is not AutomatonMatcher { Counts: false };
        State = slot.State;
        if (rule is null)
        {
            Content = slot.Wildcard?.Processing == WildcardProcessing.Skip ? TagContent.Skipped : TagContent.Other;
            MayBeBare = AcceptsAnyText = Content == TagContent.Skipped;
            return;
        }

        Content = ContentOf(rule);
        MayBeBare = Content != TagContent.Other && rule.Type.RequiredAttributes == 0;
        AcceptsAnyText = rule.LeafValue is { AcceptsAll: true };
        Check = rule.LeafValue?.Generated;

        var start = default(MatchState);
        MayBeChildless = Content == TagContent.Elements && rule.Type.IsComplete(ref start);
    }

    private static TagContent ContentOf(ElementRule rule)
    {
        if (rule.LeafValue is not null)
            return TagContent.Value;
        if (!rule.IsPlain || rule.Scope is not null || rule.Type.HasReferringDefaults || DeclaresXsi(rule.Type))
            return TagContent.Other;

        return rule.Type.Kind switch
        {
            ContentKind.ElementOnly => TagContent.Elements,
            ContentKind.Empty => TagContent.Empty,
            _ => TagContent.Other,
        };
    }

    // An xsi attribute keeps its meaning where a schema declares it too.
    private static bool DeclaresXsi(TypeRule type) =>
        Array.Exists(type.Attributes, attribute => attribute.Declaration.Name.NamespaceUri == XmlNamespaces.Xsi);
}
