using SchemaGen.Schemas.Model;
using SchemaGen.Schemas.Model.Conditions;
using SchemaGen.Text;
using SchemaGen.Tree;
using SchemaGen.Validation.Conditions;
using SchemaGen.Validation.Engine;
using SchemaGen.Validation.Rules;

namespace SchemaGen.Validation.Sources;

/// <summary>
/// Finds the declaration of an inner element from the names of its ancestors.
/// Their siblings need not be valid: in one content model, one name has one type (cos-element-consistent).
/// </summary>
internal static class PlaceInSchema
{
    public static Judge Of(DomElement element, SchemaScope schemas) =>
        element.ParentElement is { } parent
            ? Child(DescendTo(parent, schemas).Type, element.NameEntry, schemas)
            : default;

    /// <summary>The attributes that the children of an element inherit.</summary>
    public static InheritedAttribute[] PassedOnBy(DomElement element, SchemaScope schemas) =>
        DescendTo(element, schemas).Inherited;

    private static (TypeRule? Type, InheritedAttribute[] Inherited) DescendTo(DomElement element, SchemaScope schemas)
    {
        TypeRule? type = null;
        InheritedAttribute[] inherited = [];
        foreach (var ancestor in element.Ancestors().OfType<DomElement>().Reverse().Append(element))
        {
            var judge = Child(type, ancestor.NameEntry, schemas);
            type = NamedType(ancestor, schemas) ?? SelectedType(ancestor, judge, inherited);
            if (type?.Version11 is { PassesAttributesOn: true })
                inherited = InheritedAttribute.PassedOn(type, StartTag.AttributesOf(ancestor), inherited, schemas);
        }

        return (type, inherited);
    }

    private static TypeRule? SelectedType(DomElement element, Judge judge, InheritedAttribute[] inherited)
    {
        if (judge.Rule is not { Declaration.Alternatives: { Count: > 0 } alternatives } rule)
            return judge.Type;

        IConditionTree? tree = null;
        return StartTag.Of(element, inherited).Select(alternatives, ref tree) is { } chosen
            ? rule.Rules.RuleOf(chosen.Type)
            : judge.Type;
    }

    private static Judge Child(TypeRule? parent, NameEntry name, SchemaScope schemas)
    {
        int symbol = parent?.Rules.SymbolOf(name) ?? -1;
        var slots = parent?.Content?.Slots.Where(slot => slot.Admits(symbol, name, parent.Rules)).ToList() ?? [];
        var rule = slots.Find(slot => slot.Element is not null)?.RuleFor(symbol, parent!.Rules)
            ?? schemas.FindElement(name, parent?.Rules);
        return rule is null && slots.Exists(slot => slot.Wildcard!.Processing != WildcardProcessing.Strict)
            ? new Judge(null, parent!.Rules.AnyType)
            : Judge.By(rule);
    }

    private static TypeRule? NamedType(DomElement element, SchemaScope schemas) =>
        schemas.Parts.Length > 0
            && XmlNames.TrySplit(
                element.GetAttribute(new ExpandedName(XmlNamespaces.Xsi, "type"))?.Trim(),
                out string prefix,
                out string local)
            ? schemas.FindType(new ExpandedName(element.LookupNamespace(prefix), local), schemas.Parts[0])
            : null;
}
