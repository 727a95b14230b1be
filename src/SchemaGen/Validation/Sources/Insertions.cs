using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Planning;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Content;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Answers "which elements may be inserted here?" by trying each of them in the parent's content model.
/// </summary>
internal static class Insertions
{
    public static IReadOnlyList<ParticleTerm> At(SchemaSet set, DomElement parent, DomNode? before)
    {
        if (before is not null && before.Parent != parent)
            throw new ArgumentException("The node is not a child of that element.", nameof(before));
        if (TreeValidation.JudgeOf(
            set, parent ?? throw new ArgumentNullException(nameof(parent))).Type is not { Content: { } content } type)
        {
            return [];
        }

        var names = parent.Elements().Select(child => child.NameEntry).ToList();
        int earlier = parent.Nodes().TakeWhile(node => node != before).Count(node => node is DomElement);
        var later = names.GetRange(earlier, names.Count - earlier);

        // A child that is out of place already does not move the model on.
        var here = default(MatchState);
        foreach (var name in names.Take(earlier))
            content.Match(ref here, type.Rules.SymbolOf(name), name);

        // Where later children are out of order as they stand, they rule nothing out:
        // several elements may be missing before them.
        bool mustFit = Takes(type, here.Copy(), later);
        var fitting = content.Expected(ref here).Where(slot => !mustFit || Fits(type, here.Copy(), slot, later));
        return [.. fitting.SelectMany(slot => TermsOf(slot, type.Rules)).Distinct()];
    }

    private static bool Fits(TypeRule type, MatchState state, ContentSlot slot, List<NameEntry> later) =>
        type.Content!.TryTake(ref state, slot) && Takes(type, state, later);

    private static bool Takes(TypeRule type, MatchState state, List<NameEntry> names) =>
        names.TrueForAll(name => type.Content!.Match(ref state, type.Rules.SymbolOf(name), name) is not null);

    // A DTD's ANY admits exactly its declared elements.
    private static IEnumerable<ParticleTerm> TermsOf(ContentSlot slot, RuleSet rules) => slot.Element is { } declared
        ? AutomatonBuilder.WithSubstitutes(declared).Where(element => !element.IsAbstract)
        : rules.IsDtd ? rules.Plan.Model.Elements : [slot.Wildcard!];
}
