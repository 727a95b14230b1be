using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Content;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>What judges an element. With no type, nothing does.</summary>
internal readonly record struct Judge(ElementRule? Rule, TypeRule? Type, bool Repeats = false)
{
    public static Judge By(ElementRule? rule, bool repeats = false) => new(rule, rule?.Type, repeats);
}

/// <summary>Chooses what judges the first element of a run, and reports it when nothing can.</summary>
internal interface IRootChooser
{
    Judge Choose(ValidationRun run, NameEntry name, AttributeList attributes);
}

/// <summary>
/// Finds what judges an element that its parent's content model does not simply declare:
/// a root, a wildcard's match, or a child out of place.
/// </summary>
internal sealed class ChildFinder(ValidationRun run, IRootChooser roots)
{
    public Judge Find(
        OpenElement parent, ContentSlot? slot, NameEntry name, AttributeList attributes, TextValidator text)
    {
        if (parent.Depth == 0)
            return roots.Choose(run, name, attributes);
        if (parent.Mode is not (ContentMode.Elements or ContentMode.Mixed))
        {
            RefuseChild(parent, name, text);
            return default;
        }

        var rules = parent.Type.Rules;
        int symbol = rules.SymbolOf(name);
        if (slot is null && SubstituteFromAnotherSet(parent, name) is { Type: not null } substitute)
            return substitute;

        bool misplaced = slot is null;
        slot ??= (parent.Recovery ??= new ContentRecovery()).Refuse(run, parent, name, symbol);
        if (slot is null)
            return Judge.By(run.Schemas.FindElement(name, rules));
        if (slot.Wildcard is not { } wildcard)
            return Judge.By(slot.RuleFor(symbol, rules), slot.Repeats);
        if (wildcard.Processing == WildcardProcessing.Skip)
            return default;
        if (run.Schemas.FindElement(name, rules) is { } global)
            return Judge.By(global, slot.Repeats);

        // Structures 1.1, 3.3.4.6: the type that the parent declares for this name elsewhere holds here too.
        if (wildcard.Processing == WildcardProcessing.Lax
            && parent.Type.Version11?.DeclaredForChild(name.Expanded) is { } declared)
        {
            return new Judge(null, rules.RuleOf(declared), slot.Repeats);
        }

        // Structures 3.3.4: with no declaration an element is assessed against anyType, or
        // against the type that it names.
        if (wildcard.Processing == WildcardProcessing.Lax || (!run.IsDtd && InstanceAttributes.NamesType(attributes)))
            return new Judge(null, rules.AnyType, slot.Repeats);
        if (!misplaced)
            ReportUndeclared(name, rules, wildcard);
        return default;
    }

    /// <summary>cvc-complex-type.5 of XML Schema 1.1, for an element that a wildcard took.</summary>
    public void CheckAgainstDeclared(OpenElement element)
    {
        var parent = element.Parent!.Type;
        var type = element.Type.Definition;
        if (parent.Version11?.DeclaredForChild(element.Name.Expanded) is not { } declared || type.DerivesFrom(declared))
            return;

        var fault = Version11ValidityErrors.InconsistentType(
            element.Name.QualifiedName, type.DisplayName, declared.DisplayName);
        run.Report(fault, run.Source.Mark, parent.Definition);
    }

    // cvc-complex-type.2.4
    public void ReportIncomplete(OpenElement element)
    {
        if (element.Recovery?.ExcusesEnd(element) == true || (element.HasTextFault && element.Children == 0))
            return;

        var content = element.Type.Content!;
        var missing = content.AllMissing(ref element.Match, ValidityErrors.MostMissingNamed + 1)
            .ConvertAll(Expectations.Describe);
        string rule = run.Rule("cvc-complex-type.2.4", "Element Valid");
        var fault = ValidityErrors.MissingElements(element.Name.QualifiedName, missing, content.IsOrdered, rule);
        run.Report(fault, run.Source.Mark, element.Type.Definition);
        run.Spend(missing.Sum(names => names.Count + (content.Slots.Length / Expectations.SlotsPerEffort)));
    }

    // A combined set may add members to a substitution group whose head it has only imported.
    private Judge SubstituteFromAnotherSet(OpenElement parent, NameEntry name)
    {
        var rules = parent.Type.Rules;
        if (run.Schemas.Parts.Length == 1
            || run.Schemas.FindElement(name, rules) is not { } member
            || member.Rules == rules)
        {
            return default;
        }

        foreach (var head in member.Declaration.AllHeads())
        {
            int symbol = rules.Plan.SymbolOf(head.Name);
            var trial = parent.Match.Copy();
            if (member.Rules.RuleOf(head).HasSubstitute(member)
                && parent.Type.Content!.Match(ref trial, symbol, name) is { Element.IsGlobal: true } slot)
            {
                parent.Match = trial;
                return Judge.By(member, slot.Repeats);
            }
        }

        return default;
    }

    private void ReportUndeclared(NameEntry name, RuleSet rules, Wildcard wildcard)
    {
        var allowed = run.Schemas.Elements.Where(element => wildcard.Allows(element.Name.NamespaceUri)).ToList();
        var (_, hint) = Expectations.Suggest(rules.NameOf(name), allowed.ConvertAll(element => element.Name));
        var fault = ValidityErrors.UndeclaredElement(
            name.QualifiedName,
            run.IsDtd ? null : name.NamespaceUri,
            hint,
            run.Rule("cvc-complex-type.2.4", "Element Valid"));
        run.Report(fault, run.Source.Mark, wildcard);
        run.Spend(rules.Plan.ElementCount / Expectations.SlotsPerEffort);
    }

    private void RefuseChild(OpenElement parent, NameEntry name, TextValidator text)
    {
        string element = parent.Name.QualifiedName;
        var fault = parent.Mode switch
        {
            ContentMode.Empty => ValidityErrors.NotEmpty(
                element,
                $"the element {Wording.Quote(name.QualifiedName)}",
                run.Rule("cvc-complex-type.2.1", "Element Valid")),
            ContentMode.Value => ValidityErrors.ChildInValue(
                element,
                name.QualifiedName,
                run.Rule(
                    parent.Type.Definition is SimpleTypeDefinition ? "cvc-type.3.1.2" : "cvc-complex-type.2.2",
                    "Element Valid")),
            ContentMode.FixedText => ValidityErrors.ChildInValue(element, name.QualifiedName, "cvc-elt.5.2.2.1"),
            ContentMode.Nil => ValidityErrors.NilWithContent(element),
            _ => null,
        };
        if (fault is not null)
            text.Refuse(parent, fault, run.Source.Mark);
    }
}
