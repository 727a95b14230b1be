using System.Runtime.CompilerServices;
using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Text;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Engine;

/// <summary>Judges the attributes of a start tag against its element's type (cvc-complex-type.3, 4 and 5).</summary>
internal sealed class AttributeValidator(ValidationRun run, ValueValidator values)
{
    private const int MostToSearch = 32;

    // An attribute that a refused one was probably meant to be is not reported as missing too.
    private (long Element, ExpandedName Name) _suggested;
    private long _elementWithWildId;

    public static bool IsWritten(AttributeRule rule, RuleSet rules, AttributeList attributes)
    {
        for (int i = 0; i < attributes.Count; i++)
        {
            if (rules.NameOf(attributes.NameAt(i)) == rule.Declaration.Name)
                return true;
        }

        return false;
    }

    /// <summary>
    /// True when there is nothing to report or to remember, which needs no open element. False says nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreFine(TypeRule type, AttributeList attributes) =>
        attributes.Count == 0 ? type.RequiredAttributes == 0 : AllAreFine(type, attributes);

    public void Validate(OpenElement element, AttributeList attributes)
    {
        var type = element.Type;
        int required = 0;
        for (int i = 0; i < attributes.Count; i++)
        {
            ref readonly var entry = ref type.AttributeIndex.Find(type.Rules.SymbolOf(attributes.NameAt(i)));
            if (entry.Rule is null)
            {
                ValidateUndeclared(element, attributes, i);
                continue;
            }

            required += entry.Required;
            if (!entry.IsFine(attributes.ValueAt(i), run.Prefixes))
                CheckFully(entry.Rule, attributes, i);
        }

        if (required < type.RequiredAttributes || type.HasReferringDefaults)
            CheckAbsent(element, attributes);
    }

    private bool AllAreFine(TypeRule type, AttributeList attributes)
    {
        int required = 0;
        for (int i = 0; i < attributes.Count; i++)
        {
            ref readonly var entry = ref type.AttributeIndex.Find(type.Rules.SymbolOf(attributes.NameAt(i)));
            if (entry.Rule is null && attributes.NameAt(i).IsNamespaceDeclaration && !run.IsDtd)
                continue;
            if (entry.Rule is null || !entry.IsFine(attributes.ValueAt(i), run.Prefixes))
                return false;
            required += entry.Required;
        }

        return required == type.RequiredAttributes;
    }

    private void CheckFully(AttributeRule rule, AttributeList attributes, int index) => values.Check(
        SiteOf(rule, attributes.NameAt(index).QualifiedName),
        attributes.ValueAt(index),
        run.Prefixes,
        attributes.MarkAt(index),
        attributes.IsDefaultedAt(index) && run.IsDtd);

    private static ValueSite SiteOf(AttributeRule rule, string name) =>
        new(rule.Value, rule.Constraint, rule.Default, rule.Declaration, name);

    private void ValidateUndeclared(OpenElement element, AttributeList attributes, int index)
    {
        var name = attributes.NameAt(index);
        if (!run.IsDtd && (name.IsNamespaceDeclaration || InstanceAttributes.IsOne(name)))
            return;

        if (element.Type.AttributeWildcard is not { } wildcard || !element.Type.WildcardAdmits(name))
        {
            ReportUnexpected(element, attributes, index);
        }
        else if (wildcard.Processing != WildcardProcessing.Skip
            && run.Schemas.FindAttribute(name, element.Type.Rules) is { } rule)
        {
            if (!rule.IsPlain || !rule.Value.Accepts(attributes.ValueAt(index), run.Prefixes))
                CheckFully(rule, attributes, index);
            if (element.Type.Version11 is { } version11)
                CheckAgainstDeclared(version11, rule, attributes, index);
            else if (rule.Value.IsId)
                CheckWildId(element, attributes, index);
        }
        else if (wildcard.Processing == WildcardProcessing.Strict && run.Source.IsAddedByInclusion(name))
        {
            ReportUnexpected(element, attributes, index);
        }
        else if (wildcard.Processing == WildcardProcessing.Strict)
        {
            run.Report(
                ValidityErrors.UndeclaredAttribute(name.QualifiedName, name.NamespaceUri),
                attributes.MarkAt(index),
                wildcard,
                name.QualifiedName);
        }
    }

    // cvc-complex-type.5 of XML Schema 1.1
    private void CheckAgainstDeclared(Version11Rule type, AttributeRule rule, AttributeList attributes, int index)
    {
        var name = attributes.NameAt(index);
        var found = rule.Declaration.Type;
        if (type.DeclaredForAttribute(name.Expanded) is not { } declared || found.DerivesFrom(declared))
            return;

        var fault = Version11ValidityErrors.InconsistentType(
            name.QualifiedName, found.DisplayName, declared.DisplayName);
        run.Report(fault, attributes.MarkAt(index), rule.Declaration, name.QualifiedName);
    }

    private void CheckWildId(OpenElement element, AttributeList attributes, int index)
    {
        string name = attributes.NameAt(index).QualifiedName;
        if (_elementWithWildId == element.Serial
            || Array.Exists(element.Type.Attributes, declared => declared.Value.IsId))
        {
            run.Report(
                IdentityErrors.SeveralIds(name, element.Name.QualifiedName),
                attributes.MarkAt(index),
                element.Type.Definition,
                name);
        }

        _elementWithWildId = element.Serial;
    }

    private void ReportUnexpected(OpenElement element, AttributeList attributes, int index)
    {
        if (run.IsFull)
            return;

        var type = element.Type;
        var name = attributes.NameAt(index);
        var written = NamesIn(attributes, type.Rules);
        var absent = type.Attributes
            .Where(rule => !written.Contains(rule.Declaration.Name))
            .ToList()
            .ConvertAll(rule => rule.Declaration.Name);
        var allowed = absent.ConvertAll(declared => Wording.Quote(declared.LocalName));
        if (type.AttributeWildcard is { } wildcard && (wildcard.IsNegated || wildcard.Namespaces.Count > 0))
            allowed.Add(Expectations.Describe(wildcard, "attribute"));

        var (meant, hint) = Expectations.Suggest(type.Rules.NameOf(name), absent);
        if (meant is not null)
            _suggested = (element.Serial, meant.Value);

        string rule = run.Rule(
            type.Definition is SimpleTypeDefinition ? "cvc-type.3.1.1" : "cvc-complex-type.3.2",
            "Attribute Value Type");
        string owner = element.Name.QualifiedName;
        var fault = meant switch
        {
            _ when run.Source.IsAddedByInclusion(name) =>
                ValidityErrors.AddedByInclusion(name.QualifiedName, owner, rule),
            { } right when !run.IsDtd && right.LocalName == name.LocalName =>
                ValidityErrors.AttributeInWrongNamespace(
                    name.QualifiedName, owner, name.NamespaceUri, right.NamespaceUri, rule),
            _ => ValidityErrors.UnexpectedAttribute(name.QualifiedName, owner, allowed, hint, rule),
        };
        run.Report(fault, attributes.MarkAt(index), type.Definition, name.QualifiedName);
        run.Spend(absent.Count + (attributes.Count / Expectations.SlotsPerEffort));
    }

    private static HashSet<ExpandedName> NamesIn(AttributeList attributes, RuleSet rules)
    {
        var names = new HashSet<ExpandedName>();
        for (int i = 0; i < attributes.Count; i++)
            names.Add(rules.NameOf(attributes.NameAt(i)));
        return names;
    }

    private void CheckAbsent(OpenElement element, AttributeList attributes)
    {
        var written = attributes.Count > MostToSearch ? NamesIn(attributes, element.Type.Rules) : null;
        foreach (var rule in element.Type.Attributes)
        {
            bool refers = rule.Default is not null && rule.Value.HasReferences;
            if ((!rule.IsRequired && !refers)
                || (written?.Contains(rule.Declaration.Name) ?? IsWritten(rule, element.Type.Rules, attributes)))
            {
                continue;
            }

            var name = rule.Declaration.Name;
            if (!rule.IsRequired)
            {
                values.Check(
                    SiteOf(rule, name.LocalName),
                    rule.Default,
                    rule.Constraint!.Prefixes,
                    run.Source.Mark,
                    isDefault: true);
            }
            else if (_suggested != (element.Serial, name))
            {
                string described = Wording.Quote(name.LocalName)
                    + (name.NamespaceUri.Length == 0 ? "" : " " + ValidityErrors.InNamespace(name.NamespaceUri));
                var fault = ValidityErrors.MissingAttribute(
                    described, element.Name.QualifiedName, run.Rule("cvc-complex-type.4", "Required Attribute"));
                run.Report(fault, run.Source.Mark, rule.Declaration);
            }
        }
    }
}
