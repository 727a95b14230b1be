using SchemaGen.Diagnostics;
using SchemaGen.Parsing;
using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Validation.Engine;

namespace SchemaGen.Validation.Conditions;

/// <summary>
/// Chooses among an element's type alternatives by its own attributes and those that it inherits
/// (Structures 1.1, 3.12.4).
/// </summary>
internal sealed class TypeSelector(ValidationRun run)
{
    // The elements that have passed attributes on. Those that have ended are dropped when the next one starts.
    private readonly Stack<(OpenElement Element, long Serial, InheritedAttribute[] Attributes)> _ancestors = new();
    private readonly Func<IEnumerable<KeyValuePair<string, string>>> _bindings = run.Source.Bindings;
    private IConditionTree? _tree;

    /// <summary>
    /// Gives an element that has just started its type. False when it has none by which it can be judged.
    /// </summary>
    public bool Apply(OpenElement element, AttributeList attributes)
    {
        var rule = element.Element!;
        var tag = new StartTag(element.Name, attributes, InheritedBy(element), _bindings);
        var chosen = tag.Select(rule.Declaration.Alternatives, ref _tree);
        if (_tree?.Limit is { } limit)
        {
            run.Abandon(limit, rule.Declaration);
            return false;
        }

        if (chosen is not null && Version11Types.IsError(chosen.Type))
        {
            run.Report(
                Version11ValidityErrors.ErrorAlternative(element.Name.QualifiedName, chosen.Test),
                run.Source.Mark,
                chosen);
            return false;
        }

        element.Type = chosen is null ? rule.Type : rule.Rules.RuleOf(chosen.Type);
        return true;
    }

    /// <summary>Keeps the inheritable attributes of an element that has just started.</summary>
    public void PassOn(OpenElement element, AttributeList attributes)
    {
        var inherited = InheritedBy(element);
        var passed = InheritedAttribute.PassedOn(element.Type, attributes, inherited, run.Schemas);
        if (passed != inherited)
            _ancestors.Push((element, element.Serial, passed));
    }

    private InheritedAttribute[] InheritedBy(OpenElement element)
    {
        while (_ancestors.Count > 0)
        {
            var (ancestor, serial, attributes) = _ancestors.Peek();
            if (ancestor.Depth < element.Depth && ancestor.Serial == serial)
                return attributes;
            _ancestors.Pop();
        }

        return run.Source.Inherited;
    }
}
