using SchemaGen.Parsing;
using SchemaGen.Text;
using SchemaGen.Validation;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Binding.Drafts;

/// <summary>Shows the validator the events that a draft's nodes would give.</summary>
internal sealed class DraftValidation : EventSource, IRootChooser
{
    private static readonly ValidationOptions FirstError = new() { MaxErrors = 1 };

    private readonly DraftWalker _walker;
    private readonly Judge _judge;

    private DraftValidation(Draft top, Judge judge, PrefixSurvey? survey)
    {
        _walker = survey?.Walk(top) ?? new DraftWalker(top);
        _judge = judge;
    }

    public override Bookmark Mark => default;

    public override IPrefixResolver Prefixes => _walker;

    /// <summary>
    /// True if validation has nothing to say.
    /// Otherwise the nodes must be validated, since diagnostics need their paths.
    /// </summary>
    /// <param name="top">The draft.</param>
    /// <param name="binding">What it is validated as.</param>
    /// <param name="isDocument">Whether each IDREF must have its ID within the draft.</param>
    /// <param name="survey">Is shown the draft in the same pass, for a save that follows.</param>
    public static bool IsValid(Draft top, ElementBinding binding, bool isDocument, PrefixSurvey? survey = null)
    {
        var set = binding.Schema.Set;
        var rules = binding.Schema.Rules;
        if (set.HasRules)
            return false;

        var judge = binding.Declaration is { } declaration
            ? Judge.By(rules.RuleOf(declaration))
            : new Judge(null, rules.RuleOf(binding.Type));
        var source = new DraftValidation(top, judge, survey);
        var driver = new ValidationDriver(new ValidationRun(set.Xsds, FirstError, source), source);
        if (!Feed(driver, source._walker, new AttributeList(), annotates: true))
            return false;
        if (isDocument)
            driver.Ids?.ResolveReferences(null);
        return driver.Run.ToResult().Diagnostics.Count == 0;
    }

    /// <summary>
    /// Gives the driver all that a walker has. False if a plain child has another annotation than a draft can remember.
    /// </summary>
    public static bool Feed(ValidationDriver driver, DraftWalker walker, AttributeList attributes, bool annotates)
    {
        while (walker.Read())
        {
            if (walker.IsEnd)
            {
                driver.EndElement();
                continue;
            }

            FillAttributes(walker, attributes);
            var held = driver.StartOrHold(walker.Name, attributes);
            if (annotates && !TryAnnotate(walker, held?.Info ?? driver.Current?.Info))
                return false;

            if (held is null && !walker.HasChildren)
                driver.EndLeaf(walker.Text);
            else if (!walker.HasChildren)
                driver.EndHeld(walker.Name, held!, walker.Text);
            else if (held is not null)
                driver.OpenHeld(walker.Name, held);
        }

        return true;
    }

    public Judge Choose(ValidationRun run, NameEntry name, AttributeList attributes) => _judge;

    private static bool TryAnnotate(DraftWalker walker, ElementSchemaInfo? info)
    {
        if (walker.Draft is not { } draft)
            return info == walker.Place.Member.ElementInfo;
        draft.Annotation = info;
        draft.IsValidated = true;
        return true;
    }

    private static void FillAttributes(DraftWalker walker, AttributeList attributes)
    {
        if (attributes.Count > 0)
            attributes.Clear();
        if (walker.IsNil)
            attributes.Add(walker.NilName(), "true"u8, default);
        if (walker.Draft is not { } draft)
            return;
        for (var attribute = draft.Entries; attribute.MoveToNextAttribute();)
            attributes.Add(walker.AttributeName(attribute, attributes.Count), attribute.Text, default);
    }
}
