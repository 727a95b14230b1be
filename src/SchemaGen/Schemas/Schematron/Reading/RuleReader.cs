using SchemaGen.Diagnostics;
using SchemaGen.Schemas.Schematron.Model;
using SchemaGen.Text;
using SchemaGen.Tree;
using static SchemaGen.Schemas.Schematron.Reading.RuleMarkup;

namespace SchemaGen.Schemas.Schematron.Reading;

/// <summary>Reads rules, with the content of those that they extend, and their assertions.</summary>
internal sealed class RuleReader(
    RuleMarkup markup, RuleFiles files, QueryReader queries, InstructionReader instructions)
{
    private static readonly string[] SeverityAttributes = ["severity", "flag", "role"];

    private readonly Dictionary<(DomElement? Pattern, string Id), DomElement> _extensible = [];
    private readonly Dictionary<(string Kind, string Id), DomElement> _notes = [];
    private readonly HashSet<DomElement> _open = [];

    /// <summary>
    /// Makes a rule known to <c>extends</c>. A pattern's own rules come first, but published schemas extend those of
    /// others too.
    /// </summary>
    public void Define(DomElement rule, DomElement pattern)
    {
        if ((IsAbstract(rule) ? markup.Require(rule, "id") : null) is not { } id)
            return;
        _extensible.TryAdd((pattern, id), rule);
        _extensible.TryAdd((null, id), rule);
    }

    /// <summary>Makes the content of <c>diagnostics</c> or <c>properties</c> known to assertions.</summary>
    public void DefineNotes(DomElement list, string kind)
    {
        foreach (var child in files.ChildrenOf(list))
        {
            if (!IsSchematron(child, kind))
                markup.Reject(child, list, kind);
            else if (markup.Require(child, "id") is { } id)
                _notes.TryAdd((kind, id), child);
        }
    }

    public SchematronRule Read(DomElement rule, DomElement pattern)
    {
        markup.Refuse(rule, "visit-each");
        var draft = new Draft(rule, pattern);
        AddContent(rule, draft);
        var context = queries.Require(rule, "context");
        return new SchematronRule(LabelsOf(rule), context, [.. draft.Variables], [.. draft.Assertions], rule.Location);
    }

    private static RuleLabels LabelsOf(DomElement element) =>
        new(Token(element, "id"), Token(element, "role"), Token(element, "flag"), Token(element, "see"));

    // The standard gives these words no meaning. The first that has one in common use decides.
    private static XmlDiagnosticSeverity? SeverityOf(DomElement element) => SeverityAttributes
        .SelectMany(attribute => Words(element.GetAttribute(attribute)))
        .Select(word => word.ToUpperInvariant() switch
        {
            "FATAL" or "ERROR" => XmlDiagnosticSeverity.Error,
            "WARNING" or "WARN" or "CAUTION" => XmlDiagnosticSeverity.Warning,
            "INFORMATION" or "INFORMATIONAL" or "INFO" or "HINT" => XmlDiagnosticSeverity.Information,
            _ => (XmlDiagnosticSeverity?)null,
        })
        .FirstOrDefault(severity => severity is not null);

    private void AddContent(DomElement rule, Draft draft)
    {
        var names = new HashSet<ExpandedName>();
        foreach (var child in files.ChildrenOf(rule))
        {
            if (IsAssertion(child))
            {
                draft.Assertions.Add(ReadAssertion(child, draft));
            }
            else if (DeclarationReader.IsVariable(child))
            {
                var variable = instructions.ReadVariable(child);
                draft.Variables.Add(variable);
                if (!names.Add(variable.Name) && child.NamespaceUri == RuleMarkup.Schematron)
                    markup.Error(child, SchematronErrors.Duplicate("variable", variable.Text ?? ""));
            }
            else if (IsSchematron(child, "extends"))
            {
                Extend(child, draft);
            }
            else
            {
                markup.Reject(child, rule, "assert", "report", "let", "extends");
            }
        }
    }

    private void Extend(DomElement extension, Draft draft)
    {
        if (extension.Attribute("href") is not null)
        {
            files.Follow(extension, target => AddContent(target, draft));
            return;
        }

        if (markup.Require(extension, "rule") is not { } id)
            return;
        if (!_extensible.TryGetValue((draft.Pattern, id), out var rule)
            && !_extensible.TryGetValue((null, id), out rule))
        {
            markup.Log.Spend(20L * _extensible.Count, extension.Location);
            markup.Error(
                extension, SchematronErrors.Undefined("abstract rule", id, _extensible.Keys.Select(key => key.Id)));
            return;
        }

        if (!_open.Add(rule))
        {
            markup.Error(extension, SchematronErrors.Circular("abstract rule", id));
            return;
        }

        using (markup.Descend(extension))
            AddContent(rule, draft);
        _open.Remove(rule);
    }

    private SchematronAssertion ReadAssertion(DomElement element, Draft draft)
    {
        markup.Log.Spend(element.Attributes.Sum(attribute => 2L * attribute.ValueUtf8.Length), element.Location);
        return new(element.LocalName == "report", LabelsOf(element), queries.Require(element, "test"), element.Location)
        {
            Severity = SeverityOf(element) ?? draft.Severity,
            VariablesBefore = draft.Variables.Count,
            Subject = queries.Find(element, "subject") ?? queries.Find(draft.Rule, "subject"),
            Message = instructions.ReadBody(element, isMessage: true),
            Notes =
                [.. ReadNotes(element, "diagnostics", "diagnostic"), .. ReadNotes(element, "properties", "property")],
        };
    }

    // A note is read for each assertion that refers to it, since it sees that one's variables and parameters.
    private IEnumerable<AssertionNote> ReadNotes(DomElement assertion, string attribute, string kind)
    {
        foreach (string id in Words(assertion.GetAttribute(attribute)))
        {
            markup.Count(assertion);
            if (_notes.TryGetValue((kind, id), out var note))
            {
                var content = instructions.ReadBody(note, isMessage: true);
                yield return new AssertionNote(
                    kind == "property", id, note.Language, Token(note, "role"), Token(note, "scheme"), content);
            }
            else
            {
                markup.Warn(PlaceOf(assertion, attribute), SchematronErrors.Undefined(kind, id, []));
            }
        }
    }

    private sealed record Draft(DomElement Rule, DomElement Pattern)
    {
        public XmlDiagnosticSeverity Severity { get; } = SeverityOf(Rule) ?? XmlDiagnosticSeverity.Error;

        public List<XsltInstruction> Variables { get; } = [];

        public List<SchematronAssertion> Assertions { get; } = [];
    }
}
